package org.sylvasar.raster.source;

import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;

/** Another raster times a real factor. */
public record ScaledReader(RasterReader source, double factor) implements RasterReader {

    @Override
    public void read(Region region, float[] values) {
        source.read(region, values);
        scale(values, region.pixels());
    }

    @Override
    public void read(Region region, double[] values) {
        source.read(region, values);
        int pixels = region.pixels();
        for (int i = 0; i < pixels; i++) {
            values[i] *= factor;
        }
    }

    @Override
    public void readComplex(Region region, float[] real, float[] imaginary) {
        source.readComplex(region, real, imaginary);
        scale(real, region.pixels());
        scale(imaginary, region.pixels());
    }

    private void scale(float[] values, int pixels) {
        for (int i = 0; i < pixels; i++) {
            values[i] = (float) (values[i] * factor);
        }
    }

    @Override
    public void close() {
        source.close();
    }
}
