package org.sylvasar.worker.job;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;

/** How a worker treats its jobs. */
@ConfigMapping(prefix = "sylva.worker")
public interface WorkerSettings {
    /** Holds one job's inputs and outputs for each stage. Several processes may share it. */
    @WithDefault("${java.io.tmpdir}/sylva-scratch")
    Path scratch();

    /** Room in the scratch folder for copies of files, which spare the next stage in this process a download. */
    @WithDefault("0")
    MemorySize cache();

    /** Tries before a job is parked. Errors and deaths of the worker count alike. */
    @WithDefault("5")
    int attempts();

    /** The pause after the first failure. It doubles with each further one. */
    @WithDefault("2s")
    Duration backoff();

    /** A job whose worker has been silent for this long is taken over. */
    @WithDefault("15s")
    Duration lease();

    /** How long a running job may go on after SIGTERM, before it is handed back. */
    @WithDefault("20s")
    Duration grace();
}
