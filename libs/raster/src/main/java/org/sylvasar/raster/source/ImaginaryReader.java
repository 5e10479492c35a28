package org.sylvasar.raster.source;

import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;

/** The imaginary part of a complex raster. */
public record ImaginaryReader(RasterReader source) implements RealReader {

    @Override
    public void read(Region region, float[] values) {
        source.readComplex(region, new float[region.pixels()], values);
    }

    @Override
    public void read(Region region, double[] values) {
        float[] parts = new float[region.pixels()];
        read(region, parts);
        for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i];
        }
    }

    @Override
    public void close() {
        source.close();
    }
}
