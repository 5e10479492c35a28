package org.sylvasar.inversion.rvog;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Estimator;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.inversion.volume.CanopySolver;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;

/**
 * The random volume over ground, refined by its {@link Neighbours}. Each pixel is solved on its own first, and again once
 * the row a window below has been. That is done at every input pixel, so that a step only thins the result out.
 */
public final class Rvog implements Estimator {
    /** With the widest window on both sides, this fits one run. */
    private static final int TILE_COLS = Run.LONGEST / 2;

    private static final int FIRST_STEPS = 2;
    private static final int FINAL_STEPS = 3;

    /** A pixel that keeps less than this share of its looks is flagged. */
    private static final float LEAST_LOOKS_KEPT = 0.25f;

    private static final List<Quantity> WRITTEN = List.of(
            Quantity.HEIGHT,
            Quantity.HEIGHT_SIGMA,
            Quantity.EXTINCTION,
            Quantity.TEMPORAL_COHERENCE,
            Quantity.PHASE_HEIGHT,
            Quantity.GROUND_PHASE,
            Quantity.COHERENCE);

    private final Pair pair;
    private final int step;
    private final double openCoherence;
    private final int rowsApart;
    private final PairRun run;
    private final LineFit lineFit = LineFit.fastest(true);
    private final Neighbours neighbours = Neighbours.fastest();
    private final CanopySolver solver;
    private final Row[] rows;
    private final Row.Clues[] clues;
    private final Row.Clues none = new Row.Clues();
    private final Estimates estimates = new Estimates();

    public Rvog(Pair pair, int step, HeightParameters parameters) {
        this.pair = pair;
        this.step = step;
        openCoherence = parameters.openCoherence();
        rowsApart = pair.window().rows();
        run = new PairRun(pair, 1);
        solver = new CanopySolver(parameters);
        rows = new Row[rowsApart + 1];
        clues = new Row.Clues[2 * rowsApart + 1];
        Arrays.setAll(rows, _ -> new Row());
        Arrays.setAll(clues, _ -> new Row.Clues());
    }

    @Override
    public void estimate(Region block, BiConsumer<Region, Estimates> consumer) {
        int widest = Math.max(1, TILE_COLS / step);
        for (int left = block.left(); left < block.right(); left += widest) {
            estimateTile(new Region(block.top(), left, block.rows(), Math.min(widest, block.right() - left)), consumer);
        }
    }

    private void estimateTile(Region tile, BiConsumer<Region, Estimates> consumer) {
        int colsApart = pair.window().cols();
        Region input = new Region(
                        tile.top() * step - rowsApart,
                        tile.left() * step - colsApart,
                        (tile.rows() - 1) * step + 1 + 2 * rowsApart,
                        (tile.cols() - 1) * step + 1 + 2 * colsApart)
                .intersect(pair.image());
        run.slide(input, () -> {
            int line = run.pixels().top();
            int phase = line % step;
            if (phase == 0 || phase == rowsApart % step || (line + rowsApart) % step == 0) {
                solveAlone(rows[line % rows.length], clues[line % clues.length]);
            }
            finish(line - rowsApart, tile, input, consumer);
        });
        for (int line = input.bottom() - rowsApart; line < input.bottom(); line++) {
            finish(line, tile, input, consumer);
        }
    }

    private void solveAlone(Row row, Row.Clues told) {
        int length = run.length();
        Canopies canopies = solver.canopies;
        row.keep(run);
        Mask.markWindows(run, row.flags);
        ThreeStages.findCanopies(run, lineFit, row.lines, openCoherence, solver, row.flags);
        solver.start(row.ratioPerDb, CanopySolver.USUAL_SPREAD_DB_PER_M, row.lines.speckled, length);
        solver.improve(FIRST_STEPS, length);
        System.arraycopy(canopies.topRad, 0, row.topRad, 0, length);
        System.arraycopy(canopies.ratio, 0, row.ratio, 0, length);
        told.take(row, canopies, solver.solvesExtinction(), length);
    }

    /** Hands on a row of the input, if the tile has it. */
    private void finish(int line, Region tile, Region input, BiConsumer<Region, Estimates> consumer) {
        if (line < tile.top() * step || line > (tile.bottom() - 1) * step || line % step != 0) {
            return;
        }
        Neighbours.Around around = new Neighbours.Around(
                cluesOf(line - rowsApart, input),
                cluesOf(line, input),
                cluesOf(line + rowsApart, input),
                pair.window().cols());
        solveAgain(rows[line % rows.length], around, input.cols());
        thinOut(tile.left() * step - input.left(), tile.cols());
        consumer.accept(new Region(line / step, tile.left(), 1, tile.cols()), estimates);
    }

    private Row.Clues cluesOf(int line, Region input) {
        return line < input.top() || line >= input.bottom() ? none : clues[line % clues.length];
    }

    private void solveAgain(Row row, Neighbours.Around around, int length) {
        Canopies canopies = solver.canopies;
        float[] groundRad = estimates.of(Quantity.GROUND_PHASE);
        neighbours.pool(row, around, canopies, groundRad, length);
        lineFit.canopy(row.lines, groundRad, row.kzRadPerM, canopies.magnitude, canopies.phaseRad, length);
        solver.takeLosses(row.lines.weakestNoise, pair.decorrelation().systemCoherence(), length);
        if (!solver.solvesExtinction()) {
            solver.start(row.ratioPerDb, 0, row.lines.speckled, length);
        }
        System.arraycopy(row.topRad, 0, canopies.topRad, 0, length);
        System.arraycopy(row.ratio, 0, canopies.ratio, 0, length);
        solver.improve(FINAL_STEPS, length);
        solver.settle(row.lines.speckled, row.flags, length);
        for (int i = 0; i < length; i++) {
            boolean scattered = canopies.looks[i] < LEAST_LOOKS_KEPT * row.looks[i];
            estimates.flags[i] = row.flags[i] | (scattered ? Quality.POOR_FIT.mask() : 0);
        }
        solver.report(row.kzRadPerM, row.ratioPerDb, estimates, length);
    }

    /** Drops the halo, and the pixels between the steps. */
    private void thinOut(int first, int count) {
        for (Quantity quantity : WRITTEN) {
            Lanes.thinOut(estimates.of(quantity), first, step, count);
        }
        for (int i = 0; i < count; i++) {
            estimates.flags[i] = estimates.flags[first + i * step];
        }
    }
}
