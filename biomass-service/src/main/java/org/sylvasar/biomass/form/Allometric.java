package org.sylvasar.biomass.form;

import java.util.List;

/** The power law between height and biomass (Soja 2014, eq. 4.5). */
final class Allometric extends LogLinear {
    @Override
    public String name() {
        return "allometric";
    }

    @Override
    public String formula() {
        return "B = a · height^b";
    }

    @Override
    public List<String> coefficients() {
        return List.of("a", "b");
    }

    @Override
    public List<String> layers() {
        return List.of("height");
    }

    @Override
    double[] regressors(double[] inputs) {
        return new double[] {1, Math.log10(Math.max(0, inputs[0]))};
    }

    @Override
    boolean constantIsFactor() {
        return true;
    }
}
