package org.sylvasar.ingest.service;

import java.nio.file.Path;
import org.sylvasar.contracts.event.CloudEvent;
import org.sylvasar.worker.Bench;

/** Plays the ingest service's consumer. */
public final class IngestWorker {
    private IngestWorker() {}

    public static void work(Bench bench, Path scratch) {
        for (CloudEvent record : bench.outbox.drain()) {
            bench.loop(scratch).handle(new IngestTask(bench.store, bench.uploads), record, "here");
        }
    }
}
