package org.sylvasar.biomass.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sylvasar.biomass.form.Forms;
import org.sylvasar.biomass.reference.Reading;
import org.sylvasar.biomass.training.TrainingJob;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;
import org.sylvasar.contracts.Settings;
import org.sylvasar.contracts.delivery.FileNames;
import org.sylvasar.contracts.scene.Band;
import org.sylvasar.contracts.scene.Radiometry;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.worker.http.RequestBodies;

/**
 * The query of a training request, whose parameters are the options of {@code sylva train}.
 *
 * @param file the name of the file in the body; its ending tells a GIS file from a table
 * @param scenes the product ids of each acquisition; none when the body is a table that holds everything
 */
record TrainingQuery(TrainingJob job, Reading reading, String file, List<List<String>> scenes) {
    private static final List<String> REPEATABLE = List.of("column", "unit", "fix", "free", "layer", "products");
    private static final double LARGEST = 1e6;

    static TrainingQuery parse(String name, Map<String, List<String>> query) {
        Map<String, String> single = new HashMap<>();
        query.forEach((key, values) -> single.put(key, values.getLast()));
        Settings settings = new Settings(single);
        REPEATABLE.forEach(settings::text);
        Function<String, List<String>> all = key -> query.getOrDefault(key, List.of());
        Function<String, List<String>> listed = key -> all.apply(key).stream()
                .flatMap(value -> Stream.of(value.split(",")))
                .toList();
        Map<String, Double> fixed = new HashMap<>();
        RequestBodies.settings(all.apply("fix"))
                .forEach((coefficient, value) -> fixed.put(
                        coefficient,
                        Decimals.parse(value)
                                .orElseThrow(
                                        () -> new InvalidInputException("fix", "'" + value + "' is not a number"))));
        TrainingQuery parsed = new TrainingQuery(
                new TrainingJob(
                        settings.text("model")
                                .orElseThrow(() -> new InvalidInputException(
                                        "the request", "needs 'model', one of " + String.join(", ", Forms.names()))),
                        name,
                        listed.apply("layer"),
                        fixed,
                        listed.apply("free"),
                        settings.text("place").orElse(null),
                        settings.text("band")
                                .map(band -> Names.choose("band", band, List.of(Band.values()), Band::name))
                                .orElse(null),
                        settings.choice("radiometry", Radiometry.class).orElse(null),
                        settings.number("saturation", 0, LARGEST).orElse(null)),
                new Reading(
                        RequestBodies.settings(all.apply("column")),
                        RequestBodies.settings(all.apply("unit")),
                        settings.number("radius", 0, LARGEST).orElse(null),
                        settings.number("buffer", 0, LARGEST).orElse(null),
                        settings.number("cell", 0, LARGEST).orElse(null),
                        settings.wholeNumber("epsg", 1, (int) LARGEST).orElse(null),
                        settings.wholeNumber("raster-epsg", 1, (int) LARGEST).orElse(null),
                        settings.text("encoding").orElse(null),
                        settings.text("sheet").orElse(null),
                        settings.choice("half", Reading.Half.class).orElse(null)),
                FileNames.baseName(FileNames.checked(settings.text("file").orElse("plots.csv"))),
                all.apply("products").stream()
                        .map(ids -> List.of(ids.split(",")))
                        .toList());
        settings.refuseUnknownKeys();
        return parsed;
    }
}
