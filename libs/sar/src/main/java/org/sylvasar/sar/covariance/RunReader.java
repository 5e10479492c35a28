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
        read(raster, run.pixels(), step, values);
        return values;
    }

    /** Fills the start of a plane with the raster's values at a run of the output grid. */
    public static void read(BiConsumer<Region, float[]> raster, Region run, int step, float[] values) {
        raster.accept(new Region(run.top() * step, run.left() * step, 1, (run.cols() - 1) * step + 1), values);
        Lanes.thinOut(values, 0, step, run.cols());
    }
}
