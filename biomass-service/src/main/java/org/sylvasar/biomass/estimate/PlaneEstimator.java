package org.sylvasar.biomass.estimate;

import org.sylvasar.biomass.calibration.Model;

/** An {@link Estimator} over planes of pixels. Many threads may share one. */
public interface PlaneEstimator {
    /**
     * Fills the first {@code pixels} of the three output planes. All are NaN where there is no estimate; {@code sigma}
     * is NaN also where the error of an input is.
     *
     * @param inputs a plane for each of the model's layers
     * @param inputSigmas their standard deviations
     * @param sigma the whole error
     * @param modelSigma the model's share of it
     */
    void estimate(
            int pixels, float[][] inputs, float[][] inputSigmas, float[] biomass, float[] sigma, float[] modelSigma);

    static PlaneEstimator of(Model model) {
        Estimator estimator = new Estimator(model);
        return model.form().layers().size() == 1 ? new TabulatedEstimator(estimator) : new PlainEstimator(estimator);
    }
}
