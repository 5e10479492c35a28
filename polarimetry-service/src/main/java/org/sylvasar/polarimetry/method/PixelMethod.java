package org.sylvasar.polarimetry.method;

import org.sylvasar.raster.lanes.Lanes;

/**
 * A method that is a pure function of one matrix. The plain function is the definition: it is the vector kernel's test
 * oracle, its fallback, and its path for ill-conditioned pixels.
 */
public interface PixelMethod extends Method {

    /** Fills one value per layer, and returns the quality bits. */
    int evaluate(Coherency t, double[] values);

    Kernel vectorKernel();

    default Kernel plainKernel() {
        return (pixels, layers) -> {
            for (int i = 0; i < pixels.length(); i++) {
                evaluate(pixels, i, layers);
            }
        };
    }

    /** Computes one pixel of a run in double precision. */
    default void evaluate(Pixels pixels, int index, float[][] layers) {
        Coherency t = Coherency.at(pixels.matrices(), index);
        if (t.span() > 0) {
            double[] values = new double[layers.length];
            pixels.flags()[index] += (float) evaluate(t, values);
            for (int k = 0; k < values.length; k++) {
                layers[k][index] = (float) values[k];
            }
        }
    }

    @Override
    default Kernel kernel(Input input) {
        return Lanes.VECTORS ? vectorKernel() : plainKernel();
    }
}
