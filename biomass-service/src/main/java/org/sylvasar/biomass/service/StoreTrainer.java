package org.sylvasar.biomass.service;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.sylvasar.biomass.reference.Survey;
import org.sylvasar.biomass.training.Trained;
import org.sylvasar.biomass.training.Trainer;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.stands.product.Layers;
import org.sylvasar.worker.http.Problems;
import org.sylvasar.worker.job.Scratch;
import org.sylvasar.worker.store.BucketFiles;
import org.sylvasar.worker.store.ObjectStore;
import org.sylvasar.worker.store.ProductStore;

/** Trains on an uploaded file and on products in the bucket. */
@Singleton
final class StoreTrainer {
    private static final long LARGEST_FILE_BYTES = 1L << 30;
    private static final String PRODUCT_ID = "[a-z]+-[0-9a-f]{1,64}";

    private final ObjectStore store;
    private final ProductStore products;
    private final Scratch scratch;

    StoreTrainer(ObjectStore store, ProductStore products, Scratch scratch) {
        this.store = store;
        this.products = products;
        this.scratch = scratch;
    }

    Trained train(TrainingQuery query, InputStream body) {
        Path folder = scratch.create();
        List<Layers> scenes = new ArrayList<>();
        try {
            InputFile file = receive(body, query.file(), Files.createDirectory(folder.resolve("body")));
            for (List<String> ids : query.scenes()) {
                Path own = folder.resolve("scene-" + scenes.size());
                scenes.add(Layers.ofProducts(
                        ids.getFirst(),
                        ids.stream().distinct().map(id -> files(id, own)).toList()));
            }
            return Trainer.train(
                    query.job(),
                    scenes.isEmpty()
                            ? Survey.ofTable(file, query.reading())
                            : Survey.ofProducts(scenes, file, query.reading()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot receive " + query.file(), e);
        } finally {
            scenes.forEach(Layers::close);
            scratch.remove(folder);
        }
    }

    private static InputFile receive(InputStream body, String name, Path folder) throws IOException {
        if (Files.copy(
                        BoundedInputStream.builder()
                                .setInputStream(body)
                                .setMaxCount(LARGEST_FILE_BYTES + 1)
                                .get(),
                        folder.resolve(name))
                > LARGEST_FILE_BYTES) {
            throw Problems.tooLarge(name, "is larger than the limit of " + LARGEST_FILE_BYTES + " bytes");
        }
        return InputFiles.in(folder).get(name);
    }

    private InputFiles files(String id, Path folder) {
        if (!id.matches(PRODUCT_ID) || products.item(id).isEmpty()) {
            throw new InvalidInputException(
                    id,
                    "is not a product of this system; train on your own machine, and store the model with 'sylva models --add'");
        }
        return new BucketFiles(store, products.files(id), folder.resolve(id));
    }
}
