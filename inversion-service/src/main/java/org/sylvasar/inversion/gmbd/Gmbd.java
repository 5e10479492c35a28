package org.sylvasar.inversion.gmbd;

import java.util.List;
import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.line.Whitened;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.rvog.ThreeStages;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.inversion.volume.CanopySolver;
import org.sylvasar.sar.matrix.Complex;

/**
 * The general model-based decomposition of Minh et al. (2014), for forest on slopes: a surface, a double bounce and a
 * canopy, each with an orientation of its own, fitted from the line's solution.
 *
 * <p>Minh's height (29) is the canopy's phase centre. That is the phase height here, and the height comes from the
 * canopy's coherence as in the random volume: projected on the best line through the fitted ground.
 */
public final class Gmbd implements BiConsumer<PairRun, Estimates> {
    /** The layers of its own. */
    public static final List<Quantity> QUANTITIES = List.of(
            Quantity.GMBD_SURFACE,
            Quantity.GMBD_DOUBLE,
            Quantity.GMBD_VOLUME,
            Quantity.SURFACE_ORIENTATION,
            Quantity.DOUBLE_ORIENTATION,
            Quantity.CANOPY_ORIENTATION,
            Quantity.CANOPY_RANDOMNESS,
            Quantity.CANOPY_FILL,
            Quantity.GMBD_RESIDUAL);

    /** Each of the 15 free residuals has a variance of at most 1/L; this is twice their sum. */
    private static final double WORST_COST = 30;

    private final LineFit lineFit = LineFit.fastest(true);
    private final Lines lines = new Lines();
    private final BoundedLeastSquares leastSquares = new BoundedLeastSquares();
    private final CanopySolver solver;
    private final double openCoherence;

    public Gmbd(HeightParameters parameters) {
        solver = new CanopySolver(parameters);
        openCoherence = parameters.openCoherence();
    }

    @Override
    public void accept(PairRun run, Estimates out) {
        ThreeStages.findCanopies(run, lineFit, lines, openCoherence, solver, out.flags);
        for (int i = 0; i < run.length(); i++) {
            if (!Mask.isBlind(out.flags[i]) && Float.isFinite(solver.canopies.magnitude[i])) {
                decompose(run, i, out);
            }
        }
        Canopies c = solver.canopies;
        lineFit.canopy(lines, lines.groundRad, run.sight().kzRadPerM, c.magnitude, c.phaseRad, run.length());
        solver.takeLosses(lines.weakestNoise, run.pair().decorrelation().systemCoherence(), run.length());
        System.arraycopy(lines.groundRad, 0, out.of(Quantity.GROUND_PHASE), 0, run.length());
        solver.solve(run, CanopySolver.USUAL_SPREAD_DB_PER_M, lines.speckled, out);
        for (int i = 0; i < run.length(); i++) {
            double heightM = out.of(Quantity.HEIGHT)[i];
            // Minh's (30).
            out.set(Quantity.CANOPY_FILL, i, Math.clamp((2.7 * Math.log(heightM) - 0.1) / heightM, 0, 1));
        }
    }

    private void decompose(PairRun run, int i, Estimates out) {
        Canopies c = solver.canopies;
        double sense = Math.signum(run.sight().kzRadPerM[i]);
        double temporal = solver.knownTemporal();
        Decomposition problem = new Decomposition(new Whitened(run, i));
        double[] x = problem.firstGuess(
                lines.groundRad[i], Complex.phasor(sense * c.phaseRad[i]).times(c.magnitude[i] * temporal));
        double cost = leastSquares.minimise(problem, x);
        if ((out.flags[i] & Quality.NON_FOREST.mask()) == 0) {
            Complex ground = Complex.phasor(x[Mechanisms.GROUND_PHASE]);
            Complex canopy = new Complex(x[Mechanisms.CANOPY_RE], x[Mechanisms.CANOPY_IM]).times(ground);
            lines.groundRad[i] = (float) ground.phaseRad();
            lines.volumeRe[i] = (float) canopy.re();
            lines.volumeIm[i] = (float) canopy.im();
        }
        out.flags[i] |= cost * run.looks()[i] > WORST_COST ? Quality.POOR_FIT.mask() : 0;
        out.set(Quantity.GMBD_RESIDUAL, i, Math.sqrt(cost / Decomposition.RESIDUALS));
        report(x, problem.span() / run.pair().decorrelation().systemCoherence(), i, out);
    }

    private static void report(double[] x, double span, int i, Estimates out) {
        // Past α = 45° the two mechanisms have changed places.
        boolean swapped = Math.cos(2 * x[Mechanisms.ALPHA]) < 0;
        double first = x[Mechanisms.SURFACE_ORIENTATION];
        double second = x[Mechanisms.DOUBLE_ORIENTATION];
        out.set(Quantity.GMBD_SURFACE, i, span * x[swapped ? Mechanisms.DOUBLE : Mechanisms.SURFACE]);
        out.set(Quantity.GMBD_DOUBLE, i, span * x[swapped ? Mechanisms.SURFACE : Mechanisms.DOUBLE]);
        out.set(Quantity.GMBD_VOLUME, i, span * x[Mechanisms.VOLUME]);
        // A quarter turn of a ground mechanism is undone by half a turn of φ.
        out.set(Quantity.SURFACE_ORIENTATION, i, Math.IEEEremainder(Math.toDegrees(swapped ? second : first), 90));
        out.set(Quantity.DOUBLE_ORIENTATION, i, Math.IEEEremainder(Math.toDegrees(swapped ? first : second), 90));
        out.set(
                Quantity.CANOPY_ORIENTATION,
                i,
                Math.IEEEremainder(Math.toDegrees(x[Mechanisms.CANOPY_ORIENTATION]), 180));
        out.set(Quantity.CANOPY_RANDOMNESS, i, Mechanisms.randomnessRad(x[Mechanisms.ALIGNMENT]));
    }
}
