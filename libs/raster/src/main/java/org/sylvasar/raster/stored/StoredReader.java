package org.sylvasar.raster.stored;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.SampleType;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;

/** Turns a file's stored samples into planes. */
public final class StoredReader implements RasterReader {
    private final SampleRuns runs;
    private final SampleType type;
    private final boolean complex;
    /** NaN, which equals nothing, when no value is to be replaced. */
    private final double noData;

    public StoredReader(SampleRuns runs, SampleType type, boolean complex, @Nullable Double noData) {
        this.runs = runs;
        this.type = type;
        this.complex = complex;
        // A complex zero is a valid sample whatever the file declares: only all channels together can rule it out.
        if (noData == null || (complex && noData == 0)) {
            this.noData = Double.NaN;
        } else {
            this.noData = type == SampleType.FLOAT32 ? noData.floatValue() : noData.doubleValue();
        }
    }

    @Override
    public void read(Region region, float[] values) {
        runs.visit(region, run -> Numbers.toFloats(type, run, 0, values));
        if (!Double.isNaN(noData)) {
            float marker = (float) noData;
            int pixels = region.pixels();
            for (int i = 0; i < pixels; i++) {
                if (values[i] == marker) {
                    values[i] = Float.NaN;
                }
            }
        }
    }

    @Override
    public void read(Region region, double[] values) {
        runs.visit(region, run -> Numbers.toDoubles(type, run, values));
        int pixels = region.pixels();
        for (int i = 0; i < pixels; i++) {
            if (values[i] == noData) {
                values[i] = Double.NaN;
            }
        }
    }

    @Override
    public void readComplex(Region region, float[] real, float[] imaginary) {
        if (!complex) {
            read(region, real);
            Arrays.fill(imaginary, 0, region.pixels(), 0);
            return;
        }
        runs.visit(region, run -> Numbers.toComplex(type, run, real, imaginary));
        if (!Double.isNaN(noData)) {
            blankComplex(region.pixels(), real, imaginary);
        }
    }

    /** Writers put the marker either in both parts or in the real part alone. */
    private void blankComplex(int pixels, float[] real, float[] imaginary) {
        float marker = (float) noData;
        for (int i = 0; i < pixels; i++) {
            if (real[i] == marker && (imaginary[i] == marker || imaginary[i] == 0)) {
                real[i] = Float.NaN;
                imaginary[i] = Float.NaN;
            }
        }
    }

    @Override
    public void close() {
        runs.close();
    }
}
