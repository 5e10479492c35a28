package org.sylvasar.ingest.service;

import io.quarkus.runtime.configuration.MemorySize;
import java.math.BigInteger;
import java.nio.file.Path;
import org.sylvasar.contracts.event.CloudEvent;
import org.sylvasar.ingest.service.pairing.Matchmaker;
import org.sylvasar.worker.Bench;
import org.sylvasar.worker.upload.Uploads;

/** Plays the ingest service's consumer. */
public final class IngestWorker {
    private IngestWorker() {}

    public static void work(Bench bench, Path scratch) {
        Uploads uploads = new Uploads(
                bench.store, bench.submissions, new Bench.Limits(new MemorySize(BigInteger.valueOf(1L << 30)), 100));
        for (CloudEvent record : bench.outbox.drain()) {
            bench.loop(scratch)
                    .handle(
                            new IngestTask(bench.store, uploads, new Matchmaker(bench.store, bench.submissions)),
                            record,
                            "here");
        }
    }
}
