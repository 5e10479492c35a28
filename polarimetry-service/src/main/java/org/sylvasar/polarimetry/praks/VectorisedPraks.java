package org.sylvasar.polarimetry.praks;

import static org.sylvasar.raster.lanes.Floats.LANES;
import static org.sylvasar.raster.lanes.Floats.all;
import static org.sylvasar.raster.lanes.Floats.load;

import jdk.incubator.vector.FloatVector;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.Normalised;
import org.sylvasar.polarimetry.method.Pixels;
import org.sylvasar.polarimetry.method.VectorisedInvariants;
import org.sylvasar.sar.matrix.Functions;
import org.sylvasar.sar.matrix.MatrixPlanes;

final class VectorisedPraks implements Kernel {
    private final Normalised normalised = new Normalised(3);
    private final VectorisedInvariants invariants = new VectorisedInvariants();

    @Override
    public void apply(Pixels pixels, float[][] layers) {
        int length = pixels.length();
        MatrixPlanes n = normalised.of(pixels);
        for (int k = 0; k < 3; k++) {
            System.arraycopy(n.re(k, k), 0, layers[Praks.SURFACE + k], 0, length);
        }
        invariants.compute(n, Praks.ENTROPY_SHIFT, length);
        norms(layers, length);
        entropy(invariants.determinant(), layers[Praks.ENTROPY], length);
    }

    private void norms(float[][] layers, int length) {
        float[] power23 = invariants.power(0);
        float[] power13 = invariants.power(1);
        float[] power12 = invariants.power(2);
        for (int i = 0; i < length; i += LANES) {
            FloatVector a = load(layers[Praks.SURFACE], i);
            FloatVector b = load(layers[Praks.EVEN], i);
            FloatVector c = load(layers[Praks.CROSS], i);
            FloatVector offDiagonal =
                    load(power23, i).add(load(power13, i)).add(load(power12, i)).mul(2);
            FloatVector diagonal = a.fma(a, b.fma(b, c.mul(c)));
            FloatVector predominance = diagonal.add(offDiagonal).min(1);
            predominance.intoArray(layers[Praks.PREDOMINANCE], i);
            predominance.fma(all(-1.5f), all(1.5f)).intoArray(layers[Praks.DIVERSITY], i);
            offDiagonal.div(diagonal).intoArray(layers[Praks.OFF_DIAGONAL], i);
        }
    }

    private static void entropy(float[] determinant, float[] entropy, int length) {
        for (int i = 0; i < length; i += LANES) {
            load(determinant, i).max(Float.MIN_NORMAL).intoArray(entropy, i);
        }
        Functions.FASTEST.log(entropy, entropy, length);
        for (int i = 0; i < length; i += LANES) {
            load(entropy, i)
                    .fma(all((float) Praks.ENTROPY_SLOPE), all((float) Praks.ENTROPY_OFFSET))
                    .max(0)
                    .min(1)
                    .intoArray(entropy, i);
        }
    }
}
