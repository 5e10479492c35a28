package org.sylvasar.inversion.rvog;

import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.inversion.volume.CanopySolver;
import org.sylvasar.inversion.volume.VolumeFit;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Complex;

/** The inversion of Cloude and Papathanassiou (2003) as it stands: line, ground, then height and extinction. */
public final class ThreeStages implements BiConsumer<PairRun, Estimates> {
    private static final int NEAREST_STEPS = 3;

    private final LineFit lineFit = LineFit.fastest(false);
    private final Lines lines = new Lines();
    private final CanopySolver solver;
    private final double openCoherence;

    public ThreeStages(HeightParameters parameters) {
        solver = new CanopySolver(parameters);
        openCoherence = parameters.openCoherence();
    }

    /** The first two stages. They leave each canopy's coherence, and its errors, with the solver. */
    public static void findCanopies(
            PairRun run, LineFit lineFit, Lines lines, double openCoherence, CanopySolver solver, int[] flags) {
        int length = run.length();
        Canopies canopies = solver.canopies;
        lineFit.fit(run, lines);
        Mask.markCover(run, lines, openCoherence, flags);
        Mask.markLines(run, lines, flags);
        lineFit.canopy(lines, lines.groundRad, run.sight().kzRadPerM, canopies.magnitude, canopies.phaseRad, length);
        solver.takeLosses(lines.weakestNoise, run.pair().decorrelation().systemCoherence(), length);
        System.arraycopy(lines.groundVariance, 0, canopies.groundVariance, 0, length);
        System.arraycopy(run.looks(), 0, canopies.looks, 0, length);
    }

    @Override
    public void accept(PairRun run, Estimates out) {
        findCanopies(run, lineFit, lines, openCoherence, solver, out.flags);
        solver.solve(run, CanopySolver.NO_PRIOR_DB_PER_M, lines.speckled, out);
        Canopies c = solver.canopies;
        for (int i = 0; i < run.length() && solver.solvesExtinction(); i++) {
            if (c.ratio[i] == 0) {
                double topRad = nearestTransparent(Complex.phasor(c.phaseRad[i]).times(c.magnitude[i]), c.topRad[i]);
                out.set(Quantity.HEIGHT, i, topRad / Math.abs(run.sight().kzRadPerM[i]));
            }
        }
        System.arraycopy(lines.groundRad, 0, out.of(Quantity.GROUND_PHASE), 0, run.length());
    }

    /** For a coherence that no canopy reaches, the top of the one that lies nearest in the plane, not the likeliest. */
    private static double nearestTransparent(Complex measured, double guessRad) {
        double top = guessRad;
        for (int step = 0; step < NEAREST_STEPS; step++) {
            Complex model = RandomVolume.coherence(top, 0);
            Complex slope = Complex.phasor(top).minus(model).times(1 / top);
            top = Math.clamp(
                    top + measured.minus(model).over(slope).re(), VolumeFit.LOWEST_TOP_RAD, VolumeFit.HIGHEST_TOP_RAD);
        }
        return top;
    }
}
