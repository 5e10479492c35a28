package org.sylvasar.sar.covariance;

import java.util.function.BiConsumer;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;

/** Reads a raster of the input grid, such as kz or incidence, at the pixels of a run. Each thread has its own. */
public final class RunReader {
    private final BiConsumer<Region, float[]> raster;
    private final int step;
    private final float[] values = Lanes.plane(Run.LONGEST);

    public RunReader(RasterReader raster, int step) {
        this(step, raster::read);
    }

    /** For values that are computed rather than stored. */
    public RunReader(int step, BiConsumer<Region, float[]> raster) {
        this.raster = raster;
        this.step = step;
    }

    /** A padded plane, valid until the next call. */
    public float[] at(Run run) {
        Region pixels = run.pixels();
        raster.accept(new Region(pixels.top() * step, pixels.left() * step, 1, (pixels.cols() - 1) * step + 1), values);
        run.keepEvery(step, values);
        return values;
    }
}
