package org.sylvasar.sar.covariance;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.raster.Region;
import org.sylvasar.sar.matrix.Arithmetic;
import org.sylvasar.sar.matrix.Lanes;

/**
 * The plain mean of a window's valid samples. Every window is summed afresh, down and then across: a running sum would
 * make a pixel depend on where its block began, and let one bright target's rounding error trail along the row.
 */
public final class Boxcar implements SpeckleFilter {
    private final Window window;
    private final int step;
    private final WindowRows rows;
    private final Run run;
    private final float[][] terms;
    private final float[] columnSums = Lanes.plane(MatrixRows.LONGEST_RUN);
    private final float[] scale = Lanes.plane(Run.LONGEST);

    public Boxcar(MatrixRows source, Window window, int step) {
        this.window = window;
        this.step = step;
        rows = new WindowRows(source, window, step);
        run = new Run(source.dimension());
        terms = new float[window.rows()][];
    }

    @Override
    public void estimate(Region block, Consumer<Run> consumer) {
        rows.slide(block, pixels -> {
            run.moveTo(pixels);
            countSamples();
            for (int plane = 0; plane < run.matrices().planeCount(); plane++) {
                for (int k = 0; k < rows.input().rows(); k++) {
                    terms[k] = rows.matrices(rows.input().top() + k).plane(plane);
                }
                sumWindows(run.matrices().plane(plane));
 keepCentres(run.matrices().plane(plane));
            }
            consumer.accept(run);
        });
    }

    private void countSamples() {
        int span = rows.span(run.length());
        for (int k = 0; k < rows.input().rows(); k++) {
            terms[k] = rows.valid(rows.input().top() + k);
        }
        float[] samples = run.samples();
        System.arraycopy(rows.valid(run.pixels().top() * step), window.left() - rows.margin(), scale, 0, span);
        sumWindows(samples);
        for (int i = 0; i < span; i++) {
            // An invalid centre counts no samples, and 0/0 then makes its matrix NaN.
            scale[i] = scale[i] / samples[i];
        }
        keepCentres(samples);
    }

    private void sumWindows(float[] result) {
int span = rows.span(run.length());
        Region input = rows.input();
        Arithmetic.FASTEST.sum(terms, input.rows(), columnSums, rows.margin(), input.cols());
        Arrays.fill(columnSums, 0, rows.margin(), 0);
        Arrays.fill(columnSums, rows.margin() + input.cols(), span + window.cols() - 1, 0);
        Arithmetic.FASTEST.slidingSum(columnSums, window.cols(), scale, result, span);
    }

    private void keepCentres(float[] values) {
        if (step > 1) {
            for (int i = 1; i < run.length(); i++) {
                values[i] = values[i * step];
            }
        }
    }
}
