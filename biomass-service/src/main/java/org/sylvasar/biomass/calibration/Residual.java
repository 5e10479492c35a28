package org.sylvasar.biomass.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * How far true biomass scatters around a model, as one standard deviation: a constant part and one in proportion to
 * the estimate, added in squares.
 */
public record Residual(@JsonProperty("absolute_t_per_ha") double absolute, double relative) {
    public double variance(double biomass) {
        return absolute * absolute + relative * relative * biomass * biomass;
    }
}
