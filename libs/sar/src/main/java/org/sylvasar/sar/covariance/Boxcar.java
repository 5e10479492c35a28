package org.sylvasar.sar.covariance;

import java.util.function.Consumer;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.matrix.Arithmetic;

/**
 * The plain mean of a window's valid samples. Every window is summed afresh, down and then across: a running sum would
 * make a pixel depend on where its block began, and let one bright target's rounding error trail along the row.
 */
public final class Boxcar implements SpeckleFilter {
    private final Window window;
    private final WindowRows rows;
    private final Run run;
    private final float[][] terms;
    private final float[] columnSums = Lanes.plane(MatrixRows.LONGEST_RUN);
    private final float[] scale = Lanes.plane(Run.LONGEST);

    public Boxcar(MatrixRows source, Window window, int step) {
        this.window = window;
        rows = new WindowRows(source, window, step);
        run = new Run(source.dimension());
        terms = new float[window.rows()][];
    }

    @Override
    public void estimate(Region block, Consumer<Run> consumer) {
        rows.slide(block, run, this::average, consumer);
    }

    private void average() {
        for (int k = 0; k < terms.length; k++) {
            terms[k] = rows.valid(k);
        }
        // An invalid centre counts no samples, and 0/0 then makes its matrix NaN.
        System.arraycopy(rows.valid(window.above()), window.left(), scale, 0, rows.centres());
        sumWindows(run.samples());
        Arithmetic.FASTEST.divide(scale, run.samples(), scale, rows.centres());
        for (int plane = 0; plane < run.matrices().planeCount(); plane++) {
            for (int k = 0; k < terms.length; k++) {
                terms[k] = rows.matrices(k).plane(plane);
            }
            sumWindows(run.matrices().plane(plane));
        }
    }

    private void sumWindows(float[] result) {
        Arithmetic.FASTEST.sum(terms, terms.length, columnSums, rows.width());
        Arithmetic.FASTEST.slidingSum(columnSums, window.cols(), scale, result, rows.centres());
    }
}
