package org.sylvasar.polarimetry.power;

import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.Pixels;
import org.sylvasar.sar.matrix.Arithmetic;

/** Layers that are linear in the matrix. Each has one weight per plane of the matrix. */
final class WeightedSums implements Kernel {
    private final float[][] weights;
    private final float[][] planes;

    WeightedSums(float[][] weights) {
        this.weights = weights;
        planes = new float[weights[0].length][];
    }

    @Override
    public void apply(Pixels pixels, float[][] layers) {
        for (int k = 0; k < planes.length; k++) {
            planes[k] = pixels.matrices().plane(k);
        }
        for (int k = 0; k < layers.length; k++) {
            Arithmetic.FASTEST.combine(weights[k], planes, layers[k], pixels.length());
        }
    }
}
