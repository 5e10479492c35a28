package org.sylvasar.sar.covariance;

import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;
import org.sylvasar.sar.matrix.Lanes;

/** Reads a raster of the input grid, such as kz or incidence, at the pixels of a run. Each thread has its own. */
public final class RunReader {
    private final RasterReader raster;
    private final int step;
    private final float[] values = Lanes.plane(Run.LONGEST);

    public RunReader(RasterReader raster, int step) {
        this.raster = raster;
        this.step = step;
    }

    /** A padded plane, valid until the next call. */
    public float[] at(Run run) {
        Region pixels = run.pixels();
        raster.read(new Region(pixels.top() * step, pixels.left() * step, 1, (pixels.cols() - 1) * step + 1), values);
        if (step > 1) {
            for (int i = 1; i < pixels.cols(); i++) {
                values[i] = values[i * step];
            }
        }
        return values;
    }
}
