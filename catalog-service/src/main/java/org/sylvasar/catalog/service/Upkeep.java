package org.sylvasar.catalog.service;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.sylvasar.worker.job.Chores;
import org.sylvasar.worker.upkeep.Backlog;
import org.sylvasar.worker.upkeep.Janitor;
import org.sylvasar.worker.upkeep.UpkeepSettings;

/** Runs the chores that concern the bucket as a whole. */
@Startup
@Singleton
final class Upkeep {
    private static final Duration IDLE_BACKLOG = Duration.ofSeconds(30);
    private static final Duration BUSY_BACKLOG = Duration.ofSeconds(1);

    private final Chores.Nudge release;

    Upkeep(Chores chores, Backlog backlog, Janitor janitor, UpkeepSettings settings) {
        release =
                chores.startPaced("reprocessing", IDLE_BACKLOG, () -> backlog.release() ? BUSY_BACKLOG : IDLE_BACKLOG);
        chores.start("clean-up", settings.period(), () -> janitor.sweep(Instant.now()));
    }

    void backlogGrew() {
        release.nudge();
    }
}
