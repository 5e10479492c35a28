package org.sylvasar.inversion.survey;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.block.Blocks;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.sar.covariance.Run;

/**
 * The ground's phase on a coarse grid, unwrapped from its surest cells outwards. It tells each pixel its whole turns,
 * where the ground moves by less than half a turn from cell to cell.
 */
public final class GroundSurface {
    private static final int LONGEST_SIDE = 1024;

    private final int step;
    private final Grid grid;
    private final float[] phaseRad;
    private final float[] variance;

    /** Reads the whole pair once more. */
    public GroundSurface(Pair pair, double openCoherence) {
        Grid image = new Grid(pair.image().rows(), pair.image().cols(), null);
        step = Math.ceilDiv(Math.max(image.rows(), image.cols()), LONGEST_SIDE);
        grid = image.every(step);
        phaseRad = new float[grid.whole().pixels()];
        variance = new float[phaseRad.length];
        Parallel.forEach(Blocks.of(grid.rows(), grid.cols()), () -> {
            PairRun run = new PairRun(pair, step);
            LineFit fit = LineFit.fastest(true);
            Lines lines = new Lines();
            int[] flags = new int[Run.LONGEST];
            return block -> run.slide(block, () -> {
                Mask.markWindows(run, flags);
                fit.fit(run, lines);
                Mask.markCover(run, lines, openCoherence, flags);
                keep(run, lines, flags);
            });
        });
        unwrap();
    }

    private void keep(PairRun run, Lines lines, int[] flags) {
        int first = grid.whole().index(run.pixels().top(), run.pixels().left());
        for (int i = 0; i < run.length(); i++) {
            boolean seen = !Mask.isBlind(flags[i]) && lines.groundVariance[i] >= 0;
            phaseRad[first + i] = seen ? lines.groundRad[i] : Float.NaN;
            // A ground that may have flipped is half a turn off, so it is reached last.
            float doubt = lines.offset[i] < LineFit.CLEAR_OFFSET ? 1 : 0;
            variance[first + i] = seen ? lines.groundVariance[i] + doubt : Float.POSITIVE_INFINITY;
        }
    }

    private void unwrap() {
        Comparator<Integer> surest =
                Comparator.<Integer>comparingDouble(cell -> variance[cell]).thenComparing(cell -> cell);
        PriorityQueue<Integer> border = new PriorityQueue<>(surest);
        boolean[] reached = new boolean[phaseRad.length];
        int start = IntStream.range(0, phaseRad.length).boxed().min(surest).orElseThrow();
        border.add(start);
        reached[start] = true;
        while (!border.isEmpty()) {
            int cell = border.remove();
            int col = cell % grid.cols();
            int[] beside = {
                cell - grid.cols(), cell + grid.cols(), col > 0 ? cell - 1 : -1, col + 1 < grid.cols() ? cell + 1 : -1
            };
            for (int next : beside) {
                if (next >= 0 && next < reached.length && !reached[next]) {
                    reached[next] = true;
                    // A hole takes its neighbour's phase, and so passes it on.
                    phaseRad[next] = Float.isNaN(phaseRad[next])
                            ? phaseRad[cell]
                            : (float) nearest(phaseRad[next], phaseRad[cell]);
                    border.add(next);
                }
            }
        }
    }

    /** The unwrapped phase of a pixel of the input grid. */
    public double unwrap(double wrappedRad, int row, int col) {
        return nearest(wrappedRad, phaseRad[row / step * grid.cols() + col / step]);
    }

    private static double nearest(double wrappedRad, double guideRad) {
        return guideRad + Math.IEEEremainder(wrappedRad - guideRad, 2 * Math.PI);
    }
}
