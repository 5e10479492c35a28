package org.sylvasar.raster.source;

import java.util.Arrays;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;

/** The same real number everywhere. */
public record ConstantReader(double value) implements RasterReader {

    @Override
    public void read(Region region, float[] values) {
        Arrays.fill(values, 0, region.pixels(), (float) value);
    }

    @Override
    public void read(Region region, double[] values) {
        Arrays.fill(values, 0, region.pixels(), value);
    }

    @Override
    public void readComplex(Region region, float[] real, float[] imaginary) {
        read(region, real);
        Arrays.fill(imaginary, 0, region.pixels(), 0);
    }

    @Override
    public void close() {}
}
