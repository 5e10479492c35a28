package org.sylvasar.sar.covariance;

import java.util.function.BiConsumer;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.matrix.Arithmetic;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** Multiplies each sample by a factor of its own, before averaging. Where the factor is NaN the sample is invalid. */
public final class ScaledRows implements MatrixRows {
    private final MatrixRows source;
    private final BiConsumer<Region, float[]> factors;
    private final float[] factor = Lanes.plane(LONGEST_RUN);

    public ScaledRows(MatrixRows source, BiConsumer<Region, float[]> factors) {
        this.source = source;
        this.factors = factors;
    }

    @Override
    public int dimension() {
        return source.dimension();
    }

    @Override
    public Region image() {
        return source.image();
    }

    @Override
    public void read(Region run, MatrixPlanes matrices, float[] valid) {
        source.read(run, matrices, valid);
        factors.accept(run, factor);
        for (int k = 0; k < matrices.planeCount(); k++) {
            Arithmetic.FASTEST.multiply(matrices.plane(k), factor, matrices.plane(k), run.cols());
        }
        for (int i = 0; i < run.cols(); i++) {
            if (Float.isNaN(factor[i])) {
                Validity.drop(matrices, valid, i);
            }
        }
    }
}
