package org.sylvasar.biomass.reference;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;

/** The units that a role's numbers may come in, each with its conversion to the unit of the products. */
final class Units {
    private static final double METRES_PER_FOOT = 0.3048;
    private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();
    private static final Map<String, DoubleUnaryOperator> LENGTH = Map.of(
            "m",
            SAME,
            "dm",
            value -> value / 10,
            "cm",
            value -> value / 100,
            "mm",
            value -> value / 1000,
            "ft",
            value -> value * METRES_PER_FOOT);
    private static final Map<String, DoubleUnaryOperator> BIOMASS = Map.of(
            "t/ha",
            SAME,
            "Mg/ha",
            SAME,
            "kg/ha",
            value -> value / 1000,
            "kg/m2",
            value -> value * 10,
            "g/m2",
            value -> value / 100);
    private static final Map<String, DoubleUnaryOperator> SHARE =
            Map.of("1", SAME, "%", value -> value / 100, "percent", value -> value / 100);
    private static final Map<String, DoubleUnaryOperator> ANGLE =
            Map.of("deg", SAME, "degree", SAME, "rad", Math::toDegrees);
    private static final Map<String, DoubleUnaryOperator> POWER =
            Map.of("linear", SAME, "dB", value -> Math.pow(10, value / 10));

    private Units() {}

    static Map<String, DoubleUnaryOperator> of(String role) {
        return new TreeMap<>(
                switch (role) {
                    case "height", "phase-height", "radius" -> LENGTH;
                    case "biomass", "carbon" -> BIOMASS;
                    case "canopy-density", "coherence" -> SHARE;
                    case "slope", "alpha" -> ANGLE;
                    case "kz" -> Map.of("rad/m", SAME);
                    default -> POWER;
                });
    }

    /** Also in spellings such as "Mg ha-1" and "kg/m²". */
    static Optional<DoubleUnaryOperator> find(String role, String unit) {
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .strip()
                .replaceFirst("[ .]?ha\\^?-1$", "/ha")
                .replaceFirst("[ .]?m\\^?-2$", "/m2")
                .replaceAll("[ ^]", "");
        return of(role).entrySet().stream()
                .filter(known -> known.getKey().equalsIgnoreCase(plain))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The conversion that {@code --unit} asks for, if it names this role. */
    static Optional<DoubleUnaryOperator> asked(String role, Reading reading) {
        return Optional.ofNullable(reading.units().get(role))
                .map(unit -> find(role, unit)
                        .orElseThrow(() -> new InvalidInputException(
                                "--unit " + role, Names.unknown("unit", unit, of(role).keySet()))));
    }
}
