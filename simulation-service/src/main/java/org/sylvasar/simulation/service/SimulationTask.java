package org.sylvasar.simulation.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.DeliveryRef;
import org.sylvasar.contracts.event.Event;
import org.sylvasar.contracts.event.Result;
import org.sylvasar.contracts.event.SimulationRequested;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.contracts.event.Submitted;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.simulation.Simulation;
import org.sylvasar.worker.job.Job;
import org.sylvasar.worker.job.Task;
import org.sylvasar.worker.ledger.Submissions;
import org.sylvasar.worker.store.BucketFiles;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;
import org.sylvasar.worker.store.ProductStore;

/** Runs a job file, and in a closed loop submits the simulated delivery from where it lies in the product. */
@Singleton
final class SimulationTask implements Task {
    private static final String JOB_FILE = "job.yaml";
    private static final String DELIVERY_FOLDER = "delivery/";

    private final ObjectStore store;
    private final Documents documents;
    private final ProductStore products;
    private final Submissions submissions;

    SimulationTask(ObjectStore store, Submissions submissions) {
        this.store = store;
        this.documents = new Documents(store);
        this.products = new ProductStore(store);
        this.submissions = submissions;
    }

    @Override
    public Stage stage() {
        return Stage.SIMULATION;
    }

    @Override
    public boolean isDue(Event event) {
        return event.stage() == Stage.SIMULATION
                && (event instanceof Submitted || event instanceof SimulationRequested);
    }

    @Override
    public Result perform(Job job) {
        if (job.trigger() instanceof SimulationRequested request && !store.exists(Keys.submission(job.id()))) {
            register(request);
        }
        Submission submission = documents.get(Keys.submission(job.id()), Submission.class);
        if (submission.stage() != Stage.SIMULATION) {
            throw new InvalidInputException(job.id(), "is the id of a delivery; choose another for the job");
        }
        Recipe recipe = Simulation.plan(
                submission.entry(),
                new BucketFiles(store, submission.files(), job.scratch().resolve("inputs")));
        if (submission.goal() == Submission.Goal.DRY_RUN) {
            return new Result.Planned(recipe.summary(), recipe.layers());
        }
        Result.Made made = products.findOrMake(recipe, job.scratch().resolve("product"), job.progress());
        if (submission.goal() == Submission.Goal.CLOSED_LOOP) {
            submitDelivery(submission, deliveryFiles(made));
        }
        return made;
    }

    /** Before the job's outcome is stored, so that whoever sees the job done also finds its delivery. */
    private void submitDelivery(Submission job, Map<String, StoredFile> files) {
        if (files.isEmpty()) {
            throw new InvalidInputException(job.entry(), "makes no delivery; a closed loop needs 'kind: scene'");
        }
        String id = job.delivery().id();
        submissions.submit(new Submission(
                new DeliveryRef(DeliveryRef.simulatedBy(id), Instant.now()),
                Stage.INGEST,
                job.name(),
                new Submission.Origin(Submission.Route.SIMULATION, id),
                Submission.Goal.PRODUCTS,
                "",
                files,
                job.settings(),
                List.of()));
    }

    private Map<String, StoredFile> deliveryFiles(Result.Made made) {
        Map<String, StoredFile> files = new TreeMap<>();
        products.files(made.productId()).forEach((name, file) -> {
            if (name.startsWith(DELIVERY_FOLDER)) {
                files.put(name.substring(DELIVERY_FOLDER.length()), file);
            }
        });
        return files;
    }

    private void register(SimulationRequested request) {
        String id = request.delivery().id();
        Map<String, StoredFile> files = new TreeMap<>(Objects.requireNonNullElse(request.files(), Map.of()));
        files.put(
                JOB_FILE, store.write(Keys.inputs(id) + JOB_FILE, request.job().getBytes(UTF_8), "application/yaml"));
        Submission.Origin origin = new Submission.Origin(Submission.Route.TOPIC, null);
        documents.putOnce(
                Keys.submission(id),
                new Submission(
                        request.delivery(),
                        Stage.SIMULATION,
                        id,
                        origin,
                        Submission.Goal.PRODUCTS,
                        JOB_FILE,
                        files,
                        Map.of(),
                        List.of()));
    }
}
