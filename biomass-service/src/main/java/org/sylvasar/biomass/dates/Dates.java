package org.sylvasar.biomass.dates;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.biomass.Renamed;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Json;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.stac.AssetBand;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.stands.product.Facts;
import org.sylvasar.stands.product.Layers;

/** Products of one area and one quantity, with their errors. Results lie on the grid of the first. */
record Dates(List<Layers> list) {
    private static final int ALGORITHM_VERSION = 1;

    Dates {
        Layers first = list.getFirst();
        Set<String> seen = new HashSet<>();
        for (Layers date : list) {
            if (!List.of("biomass", "height").contains(date.main()) || !date.has(Layers.sigmaOf(date.main()))) {
                throw new InvalidInputException(date.name(), "is not a product of biomass or height with its error");
            }
            if (!date.main().equals(first.main())) {
                throw new InvalidInputException(
                        date.name(),
                        "gives " + date.main() + ", but " + first.name() + " gives " + first.main()
                                + "; choose with --layer");
            }
            if ((date.grid().map() == null || first.grid().map() == null)
                    && !date.grid().equals(first.grid())) {
                throw new InvalidInputException(
                        date.name(),
                        "cannot be laid over " + first.name()
                                + ": both must be on a map, or both in radar geometry and of one size");
            }
            if (!seen.add(date.file(date.main()).sha256())) {
                throw new InvalidInputException(
                        date.name(), "has the same pixels as a product before it, so it is no other date");
            }
        }
    }

    String layer() {
        return list.getFirst().main();
    }

    String unit() {
        return list.getFirst().unit(layer());
    }

    Grid grid() {
        return list.getFirst().grid();
    }

    boolean isBiomass() {
        return layer().equals("biomass");
    }

    /** Of those dates that state one, in the order of the list. */
    List<Instant> times() {
        return facts().flatMap(facts -> facts.acquired().stream()).toList();
    }

    private Stream<Facts> facts() {
        return list.stream().map(date -> date.facts(layer()));
    }

    double carbonFraction() {
        return list.getFirst().facts(layer()).carbonFraction();
    }

    double pixelsPerSample() {
        return facts().mapToDouble(Facts::pixelsPerSample).max().orElseThrow();
    }

    /** Whether all share one model, and so its error. */
    boolean oneModel() {
        return models().size() == 1;
    }

    /** What a mean of these dates states as its model: theirs, or a list where they differ. Heights have none. */
    @Nullable
    JsonNode model() {
        List<JsonNode> models = models();
        if (models.size() > 1) {
            return Json.MAPPER.createArrayNode().addAll(models);
        }
        return models.getFirst().isMissingNode() ? null : models.getFirst();
    }

    private List<JsonNode> models() {
        return facts().map(facts -> facts.parameters().path("model")).distinct().toList();
    }

    /** The flags of the first product's quality layer. */
    Layer quality() {
        List<AssetBand.Flag> flags = list.getFirst().facts(layer()).flags();
        return Layer.quality(flags.isEmpty() ? List.of(AssetBand.Flag.NO_DATA) : flags);
    }

    /** {@code maker} computes {@code layers}, of which the first is the main one. */
    Recipe recipe(String summary, Record parameters, List<Layer> layers, Consumer<ProductFolder> maker) {
        return new Recipe(
                isBiomass() ? ProductKind.BIOMASS : ProductKind.HEIGHT,
                ALGORITHM_VERSION,
                summary,
                parameters,
                null,
                inputs(),
                layers.stream().map(Layer::name).toList(),
                product -> {
                    maker.accept(product);
                    if (product.statistics(layers.getFirst().name()).validPercent() == 0) {
                        throw new InvalidInputException(
                                list.getLast().name(),
                                "has no pixel with a value in common with "
                                        + list.getFirst().name());
                    }
                    describe(product);
                });
    }

    private void describe(ProductFolder product) {
        product.property(Facts.PIXELS_PER_SAMPLE, pixelsPerSample());
        product.property(
                "sylva:derived_from",
                list.stream().map(date -> date.productId(layer())).toList());
        List<Instant> times = times().stream().sorted().toList();
        if (times.size() == list.size()) {
            product.property("start_datetime", times.getFirst().toString());
            product.property("end_datetime", times.getLast().toString());
            product.property("datetime", times.getLast().toString());
            product.property("sylva:datetime_is", "acquisition");
        }
    }

    /** Each under the number of its date. */
    private List<InputFile> inputs() {
        List<InputFile> inputs = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            Layers date = list.get(i);
            String folder = (i + 1) + "/";
            Stream.of(layer(), Layers.sigmaOf(layer()), Layers.modelSigmaOf(layer()))
                    .filter(date::has)
                    .forEach(name -> inputs.add(new Renamed(folder + name + ".tif", date.file(name))));
            date.qualityFile(layer())
                    .ifPresent(file -> inputs.add(new Renamed(folder + Layers.QUALITY + ".tif", file)));
        }
        return inputs;
    }
}
