package org.sylvasar.inversion.rvog;

import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.inversion.volume.CanopySolver;
import org.sylvasar.sar.matrix.Complex;

/**
 * Height without iteration, after the FinSAR campaign's paper. The line leaves the unit circle at the ground with an angle
 * of kz·h/N to the tangent, whatever the ground's share of any polarisation. The paper leaves out the tangent's π/2.
 */
public final class RvogFast implements BiConsumer<PairRun, Estimates> {
    private final LineFit lineFit = LineFit.fastest(true);
    private final Lines lines = new Lines();
    private final CanopySolver solver;
    private final double openCoherence;

    public RvogFast(HeightParameters parameters) {
        solver = new CanopySolver(parameters);
        openCoherence = parameters.openCoherence();
    }

    @Override
    public void accept(PairRun run, Estimates out) {
        ThreeStages.findCanopies(run, lineFit, lines, openCoherence, solver, out.flags);
        Canopies c = solver.canopies;
        for (int i = 0; i < run.length(); i++) {
            double kz = Math.abs(run.sight().kzRadPerM[i]);
            double magnitude = Math.min(c.magnitude[i], 1);
            double phase = c.phaseRad[i];
            double magnitudeSigma = Math.sqrt(c.magnitudeVariance(i, magnitude * magnitude));
            double phaseSigma = Math.sqrt(c.phaseVariance(i, magnitude * magnitude));
            Complex unit = Complex.phasor(phase);
            Complex canopy = unit.times(magnitude);
            double byMagnitude = slope(canopy, unit.times(magnitudeSigma));
            double byPhase = slope(canopy, canopy.timesI().times(Math.min(phaseSigma, 1)));
            out.set(Quantity.HEIGHT, i, ChordTable.topRad(canopy) / kz);
            out.set(Quantity.HEIGHT_SIGMA, i, Math.sqrt(byMagnitude * byMagnitude + byPhase * byPhase) / kz);
            out.set(Quantity.PHASE_HEIGHT, i, phase / kz);
            out.set(Quantity.GROUND_PHASE, i, lines.groundRad[i]);
            out.set(Quantity.COHERENCE, i, magnitude * solver.knownTemporal());
        }
    }

    private static double slope(Complex canopy, Complex error) {
        return (ChordTable.topRad(canopy.plus(error)) - ChordTable.topRad(canopy.minus(error))) / 2;
    }
}
