package org.sylvasar.simulation.scatter.job;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.Labelled;
import org.sylvasar.raster.text.YamlMap;
import org.sylvasar.raster.text.YamlValue;
import org.sylvasar.simulation.scatter.ground.Ground;
import org.sylvasar.simulation.scatter.tree.Permittivities;

/**
 * Every effective setting of a job of {@code kind: scatter}.
 *
 * @param reciprocal whether the cylinder approximation is averaged with that of the reversed look
 * @param directions the name of a table of looks
 */
public record ScatterJob(
        Method solver,
        List<Double> frequenciesGhz,
        Permittivities permittivity,
        TreeSource cylinders,
        @Nullable Ground ground,
        boolean reciprocal,
        @Nullable String directions,
        List<Cut> cuts,
        @Nullable Sphere sphere,
        @Nullable Rotation rotation) {

    private static final int MOST_FREQUENCIES = 50;
    private static final int MOST_CUTS = 12;

    public enum Method implements Labelled {
        ICA;

        public String description() {
            return "the infinite cylinder approximation";
        }
    }

    public static ScatterJob read(YamlMap job) {
        job.allow(
                "kind",
                "version",
                "solver",
                "frequency_ghz",
                "permittivity",
                "cylinders",
                "ground",
                "reciprocal",
                "directions",
                "cuts",
                "sphere",
                "rotation");
        Ground ground = job.map("ground").map(Materials::ground).orElse(null);
        boolean overGround = ground != null;
        ScatterJob read = new ScatterJob(
                job.choice("solver", Method.class).orElse(Method.ICA),
                oneOrMore(job.require("frequency_ghz"), MOST_FREQUENCIES, value -> value.number(0.01, 100)),
                Materials.byPart(job.require("permittivity")),
                TreeSource.read(job.require("cylinders")),
                ground,
                job.flag("reciprocal").orElse(false),
                job.text("directions").orElse(null),
                job.get("cuts")
                        .map(cuts -> oneOrMore(cuts, MOST_CUTS, cut -> Cut.read(cut.map(), overGround)))
                        .orElse(List.of()),
                job.map("sphere").map(sphere -> Sphere.read(sphere, overGround)).orElse(null),
                job.map("rotation").map(Rotation::read).orElse(null));
        if (read.directions == null && read.cuts.isEmpty() && read.sphere == null && read.rotation == null) {
            throw job.refusal("asks for nothing: give directions, cuts, sphere or rotation");
        }
        return read;
    }

    private static <T> List<T> oneOrMore(YamlValue value, int most, Function<YamlValue, T> reader) {
        List<YamlValue> values = value.isList() ? value.list() : List.of(value);
        if (values.isEmpty() || values.size() > most) {
            throw value.refusal("has " + values.size() + " entries, but needs 1 to " + most);
        }
        return values.stream().map(reader).distinct().toList();
    }
}
