package org.sylvasar.polarimetry.method;

import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.Arithmetic;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** N = T/span for a run. Vector kernels work on it, so that no product of powers leaves float32's range. */
public final class Normalised {
    private final MatrixPlanes matrices;
    private final float[] span = Lanes.plane(Run.LONGEST);
    private final float[][] diagonal;

    public Normalised(int dimension) {
        matrices = new MatrixPlanes(dimension, Run.LONGEST);
        diagonal = new float[dimension][];
    }

    public MatrixPlanes of(Pixels pixels) {
        for (int k = 0; k < diagonal.length; k++) {
            diagonal[k] = pixels.matrices().re(k, k);
        }
        Arithmetic.FASTEST.sum(diagonal, diagonal.length, span, pixels.length());
        for (int k = 0; k < matrices.planeCount(); k++) {
            Arithmetic.FASTEST.divide(pixels.matrices().plane(k), span, matrices.plane(k), pixels.length());
        }
        return matrices;
    }

    /** Of the last run. */
    public float[] span() {
        return span;
    }
}
