package org.sylvasar.sar.forward;

import org.sylvasar.sar.matrix.Complex;

/**
 * The two-level model of Soja et al. (2015): the ground, and a thin canopy with gaps above it.
 *
 * @param canopyDensity the canopy's share of the power, 1/(1 + μ)
 */
public record TwoLevels(double heightM, double canopyDensity) {
    /** With the ground's own phase removed. */
    public Complex coherence(Viewing viewing) {
        return Complex.phasor(viewing.kzRadPerM() * heightM)
                .times(canopyDensity)
                .plus(1 - canopyDensity);
    }
}
