package org.sylvasar.polarimetry.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** Every n-th matrix of a scene, few enough to hold whole. Threads may offer different runs at once. */
public final class Thumbnail {
    private final Input input;
    private final int stride;
    private final Grid grid;
    private final MatrixPlanes matrices;

    /** Keeps every {@code stride}-th pixel of {@code offered}. */
    public Thumbnail(Input input, int dimension, Grid offered, int stride) {
        this.input = input;
        this.stride = stride;
        grid = offered.every(stride);
        matrices = new MatrixPlanes(dimension, pixels());
    }

    public static int strideFor(Grid grid, int longestSide) {
        return Math.ceilDiv(Math.max(grid.rows(), grid.cols()), longestSide);
    }

    public void offer(Run run) {
        Region pixels = run.pixels();
        if (pixels.top() % stride == 0) {
            int firstCol = Math.ceilDiv(pixels.left(), stride);
            int start = grid.whole().index(pixels.top() / stride, firstCol);
            for (int k = 0; k < matrices.planeCount(); k++) {
                pick(
                        run.matrices().plane(k),
                        firstCol * stride - pixels.left(),
                        run.length(),
                        matrices.plane(k),
                        start);
            }
        }
    }

    private void pick(float[] from, int first, int end, float[] to, int start) {
        for (int i = first, at = start; i < end; i += stride, at++) {
            to[at] = from[i];
        }
    }

    public int pixels() {
        return grid.whole().pixels();
    }

    /** Row by row; NaN where there is no data. */
    public MatrixPlanes matrices() {
        return matrices;
    }

    /** A method's layers at these pixels. */
    public List<Preview> layersOf(Method method) {
        float[][] layers = new float[method.layers(input).size()][pixels()];
        Pixels evaluator = new Pixels(input);
        MatrixPlanes run = new MatrixPlanes(matrices.dimension(), Run.LONGEST);
        for (int start = 0; start < pixels(); start += Run.LONGEST) {
            int length = Math.min(Run.LONGEST, pixels() - start);
            for (int k = 0; k < run.planeCount(); k++) {
                System.arraycopy(matrices.plane(k), start, run.plane(k), 0, length);
            }
            float[][] computed = evaluator.load(run, length).layersOf(method);
            for (int k = 0; k < layers.length; k++) {
                System.arraycopy(computed[k], 0, layers[k], start, length);
            }
        }
        Arrays.stream(layers).forEach(this::blankMissing);
        return Stream.of(layers)
                .map(values -> new Preview(grid.rows(), grid.cols(), values))
                .toList();
    }

    private void blankMissing(float[] values) {
        float[] power = matrices.re(0, 0);
        for (int i = 0; i < values.length; i++) {
            if (Float.isNaN(power[i])) {
                values[i] = Float.NaN;
            }
        }
    }
}
