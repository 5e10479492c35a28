package org.sylvasar.contracts.parameters;

import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.Settings;

/**
 * The {@code biomass.*} keys.
 *
 * @param model a name, or a {@code model.json}; null lets the step choose a built-in one
 * @param carbonFraction tonnes of carbon in a tonne of biomass
 */
public record BiomassParameters(@Nullable String model, double carbonFraction) {
    public static final String MODEL_KEY = "biomass.model";

    public static final double USUAL_CARBON_FRACTION = 0.5;

    static BiomassParameters from(Settings settings) {
        return new BiomassParameters(
                settings.text(MODEL_KEY).orElse(null),
                settings.number("biomass.carbon_fraction", 0, 1).orElse(USUAL_CARBON_FRACTION));
    }
}
