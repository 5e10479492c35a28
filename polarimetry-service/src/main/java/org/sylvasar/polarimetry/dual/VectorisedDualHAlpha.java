package org.sylvasar.polarimetry.dual;

import static org.sylvasar.raster.lanes.Floats.LANES;
import static org.sylvasar.raster.lanes.Floats.all;
import static org.sylvasar.raster.lanes.Floats.load;

import jdk.incubator.vector.FloatVector;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.Normalised;
import org.sylvasar.polarimetry.method.Pixels;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.Functions;
import org.sylvasar.sar.matrix.MatrixPlanes;

final class VectorisedDualHAlpha implements Kernel {
    private final Normalised normalised = new Normalised(2);
    private final float[] differences = Lanes.plane(Run.LONGEST);
    private final float[] angles = Lanes.plane(Run.LONGEST);
    private final float[] weak = Lanes.plane(Run.LONGEST);
    private final float[] logWeak = Lanes.plane(Run.LONGEST);
    private final float[] logStrong = Lanes.plane(Run.LONGEST);

    @Override
    public void apply(Pixels pixels, float[][] layers) {
        int length = pixels.length();
        eigenvalues(normalised.of(pixels), length);
        Functions.FASTEST.atan2(angles, differences, angles, length);
        Functions.FASTEST.log(weak, logWeak, length);
        Functions.FASTEST.log(logStrong, logStrong, length);
        weigh(layers[0], layers[1], length);
    }

    private void eigenvalues(MatrixPlanes n, int length) {
        float[] n11 = n.re(0, 0);
        float[] n22 = n.re(1, 1);
        float[] re12 = n.re(0, 1);
        float[] im12 = n.im(0, 1);
        for (int i = 0; i < length; i += LANES) {
            FloatVector re = load(re12, i);
            FloatVector im = load(im12, i);
            FloatVector halfDifference = load(n11, i).sub(load(n22, i)).mul(0.5f);
            FloatVector coupling = re.fma(re, im.mul(im));
            // The floor is far below rounding, and gives the share a logarithm.
            FloatVector share = all(0.5f)
                    .sub(halfDifference.fma(halfDifference, coupling).sqrt())
                    .max(1e-20f);
            halfDifference.intoArray(differences, i);
            coupling.sqrt().intoArray(angles, i);
            share.intoArray(weak, i);
            all(1).sub(share).intoArray(logStrong, i);
        }
    }

    private void weigh(float[] entropy, float[] alphaDeg, int length) {
        float perNat = (float) (-1 / Math.log(2));
        float halfInDegrees = (float) Math.toDegrees(0.5);
        for (int i = 0; i < length; i += LANES) {
            FloatVector p = load(weak, i);
            FloatVector q = all(1).sub(p);
            p.fma(load(logWeak, i), q.mul(load(logStrong, i)))
                    .mul(perNat)
                    .min(1)
                    .intoArray(entropy, i);
            q.sub(p).fma(load(angles, i).mul(halfInDegrees), p.mul(90)).intoArray(alphaDeg, i);
        }
    }
}
