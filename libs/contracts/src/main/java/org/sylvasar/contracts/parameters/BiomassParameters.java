package org.sylvasar.contracts.parameters;

import org.jspecify.annotations.Nullable;

/**
 * The {@code biomass.*} keys.
 *
 * @param model null lets the step choose a built-in one
 */
public record BiomassParameters(@Nullable String model) {

    static BiomassParameters from(Settings settings) {
        return new BiomassParameters(settings.text("biomass.model").orElse(null));
    }
}
