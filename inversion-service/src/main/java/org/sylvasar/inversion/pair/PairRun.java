package org.sylvasar.inversion.pair;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Boxcar;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.Arithmetic;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** The averaged matrices of a run of a pair's pixels, with their looks and geometry. Each thread has its own. */
public final class PairRun {
    private final Pair pair;
    private final Boxcar boxcar;
    private final Sight sight;
    private final float[] looks = Lanes.plane(Run.LONGEST);
    private @Nullable Run run;

    public PairRun(Pair pair, int step) {
        this.pair = pair;
        boxcar = new Boxcar(pair.rows(), pair.window(), step);
        sight = new Sight(pair.viewings(), step);
    }

    /** Becomes each run of a block of the output grid in turn, from the top down. */
    public void slide(Region block, Runnable atEachRun) {
        float looksPerSample = (float) (pair.looks() / pair.window().pixels());
        boxcar.estimate(block, next -> {
            run = next;
            sight.read(next.pixels());
            Arithmetic.FASTEST.scale(next.samples(), looksPerSample, looks, next.length());
            atEachRun.run();
        });
    }

    public Pair pair() {
        return pair;
    }

    public Region pixels() {
        return Objects.requireNonNull(run).pixels();
    }

    public int length() {
        return pixels().cols();
    }

    /** The reference's channels stacked over the secondary's. NaN where the pixel's own sample is invalid. */
    public MatrixPlanes matrices() {
        return Objects.requireNonNull(run).matrices();
    }

    /** One element of one pixel's matrix, from either side of the diagonal. */
    public Complex element(int row, int col, int pixel) {
        int first = Math.min(row, col);
        int last = Math.max(row, col);
        double imaginary = row == col ? 0 : matrices().im(first, last)[pixel];
        return new Complex(matrices().re(first, last)[pixel], row > col ? -imaginary : imaginary);
    }

    /** The equivalent looks of each window; 0 where the pixel's own sample is invalid. */
    public float[] looks() {
        return looks;
    }

    public Sight sight() {
        return sight;
    }
}
