package org.sylvasar.catalog.map;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a product says about one place.
 *
 * @param row null, like {@code col}, when the place is outside the product
 * @param flags in words; empty when the pixel is beyond doubt
 */
public record PixelReport(@Nullable Integer row, @Nullable Integer col, List<Reading> readings, List<String> flags) {
    static final PixelReport OUTSIDE = new PixelReport(null, null, List.of(), List.of());

    /**
     * One layer's value.
     *
     * @param value null where the pixel could not be estimated
     * @param sigma one standard deviation, where the product has a layer for it
     * @param meaning the name of a class
     */
    public record Reading(
            String layer,
            String title,
            String unit,
            @Nullable Float value,
            @Nullable Float sigma,
            @Nullable String meaning) {}
}
