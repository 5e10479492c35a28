package org.sylvasar.sar.covariance;

import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.Blocks;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** The averaged matrices of neighbouring output pixels in one row. A filter fills the same run again and again. */
public final class Run {
    public static final int LONGEST = Blocks.COLS;

    private final MatrixPlanes matrices;
    private final float[] samples = Lanes.plane(LONGEST);
    private Region pixels = new Region(0, 0, 1, 0);

    Run(int dimension) {
        matrices = new MatrixPlanes(dimension, LONGEST);
    }

    /** NaN where the pixel's own sample is invalid. A consumer may change them in place. */
    public MatrixPlanes matrices() {
        return matrices;
    }

    /** How many valid samples each mean is made of; 0 where the pixel's own sample is invalid. */
    public float[] samples() {
        return samples;
    }

    /** Where the run lies on the output grid. */
    public Region pixels() {
        return pixels;
    }

    public int length() {
        return pixels.cols();
    }

    /** Places a run that was filled at every input column. */
    void settle(Region output, int step) {
        pixels = output;
        Lanes.thinOut(samples, 0, step, length());
        for (int k = 0; k < matrices.planeCount(); k++) {
            Lanes.thinOut(matrices.plane(k), 0, step, length());
        }
    }

    /** Copies one value per pixel of the run to its place in a block's plane. */
    public void store(float[] values, Region block, float[] plane) {
        System.arraycopy(values, 0, plane, block.index(pixels.top(), pixels.left()), length());
    }
}
