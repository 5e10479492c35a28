package org.sylvasar.ingest.service.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.DeliveryRef;
import org.sylvasar.contracts.event.Result;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.ingest.service.IngestWorker;
import org.sylvasar.raster.input.Sha256;
import org.sylvasar.testing.FlownForest;
import org.sylvasar.worker.Bench;
import org.sylvasar.worker.store.Keys;

class MatchmakerTest {
    private final Bench bench = new Bench();
    private final Matchmaker matchmaker = new Matchmaker(bench.store, bench.submissions);

    @TempDir
    private Path folder;

    @Test
    void twoPassesOfTheSameNameBecomeOneAcceptedPairOnceTheirGroupIsQuiet() throws IOException {
        arrive(1, "later");
        matchmaker.match(Instant.MAX);
        arrive(0, "earlier");
        matchmaker.match(Instant.now().minusSeconds(600));
        assertThat(bench.ledger.ids()).hasSize(2);

        matchmaker.match(Instant.MAX);
        IngestWorker.work(bench, folder.resolve("scratch"));
        matchmaker.match(Instant.MAX);

        assertThat(bench.ledger.ids().flatMap(id -> bench.ledger.status(id).stream()))
                .hasSize(3)
                .filteredOn(status -> status.origin().route() == Submission.Route.PAIRING)
                .singleElement()
                .satisfies(pair -> {
                    assertThat(pair.origin().from()).isEqualTo("earlier,later");
                    assertThat(pair.step(Stage.INGEST).result()).isInstanceOf(Result.Accepted.class);
                });
    }

    private void arrive(int pass, String id) throws IOException {
        Path delivery = new FlownForest(20, 20).deliver(pass, folder.resolve(id));
        Map<String, StoredFile> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(delivery)) {
            tree.filter(Files::isRegularFile).forEach(file -> {
                String name = delivery.relativize(file).toString();
                files.put(
                        name,
                        bench.store.write(Keys.inputs(id) + name, file, Sha256.of(file), "application/octet-stream"));
            });
        }
        bench.submissions.submit(new Submission(
                new DeliveryRef(id, Instant.now()),
                Stage.INGEST,
                "pass",
                new Submission.Origin(Submission.Route.UPLOAD, null),
                Submission.Goal.PRODUCTS,
                "",
                files,
                Map.of(),
                List.of()));
        IngestWorker.work(bench, folder.resolve("scratch"));
    }
}
