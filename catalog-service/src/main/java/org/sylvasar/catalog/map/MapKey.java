package org.sylvasar.catalog.map;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layer's legend: a bar for a quantity, or swatches for classes and flags. Colours are as CSS writes them. */
public record MapKey(@Nullable Bar bar, List<Swatch> swatches) {
    /** The {@code stops} are evenly spaced from the style's low end to its high end. */
    public record Bar(Style style, String unit, List<String> stops, List<Double> ticks) {}

    public record Swatch(String colour, String meaning) {}
}
