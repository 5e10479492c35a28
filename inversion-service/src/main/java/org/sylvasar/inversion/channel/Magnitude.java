package org.sylvasar.inversion.channel;

import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.inversion.volume.CanopySolver;
import org.sylvasar.inversion.volume.VolumeFit;
import org.sylvasar.sar.forward.RandomVolume;

/** Height from the coherence's magnitude alone, for a canopy of a given extinction over no ground. At 0 dB/m it is sinc. */
public final class Magnitude implements BiConsumer<PairRun, Estimates> {
    /** Praks's value for boreal forest at X-band. */
    public static final double USUAL_DB_PER_M = 0.1;

    private final VolumeChannel channel;
    private final CanopySolver solver;
    private final boolean removesBias;

    public Magnitude(HeightParameters parameters, double extinctionDbPerM) {
        channel = new VolumeChannel(parameters.openCoherence(), false);
        solver = new CanopySolver(VolumeFit.Evidence.MAGNITUDE, extinctionDbPerM, parameters.temporalCoherence());
        removesBias = parameters.refine();
    }

    @Override
    public void accept(PairRun run, Estimates out) {
        Canopies c = solver.canopies;
        channel.read(run, out.flags);
        for (int i = 0; i < run.length(); i++) {
            float power = channel.magnitude[i] * channel.magnitude[i];
            // Over L looks the measured |γ|² is (1 − |γ|²)²/L too high.
            float bias = removesBias ? channel.lines.speckled[i] * (1 - power) * (1 - power) / run.looks()[i] : 0;
            c.magnitude[i] = (float) Math.sqrt(Math.max(0, power - bias));
            c.looks[i] = run.looks()[i];
        }
        solver.takeLosses(channel.lines.weakestNoise, run.pair().decorrelation().systemCoherence(), run.length());
        solver.solve(run, 0, channel.lines.speckled, out);
        for (int i = 0; i < run.length(); i++) {
            double canopyRad = RandomVolume.coherence(c.topRad[i], c.ratio[i] * c.topRad[i])
                    .phaseRad();
            double groundRad = Math.signum(run.sight().kzRadPerM[i]) * (channel.phaseRad[i] - canopyRad);
            out.set(Quantity.GROUND_PHASE, i, Math.IEEEremainder(groundRad, 2 * Math.PI));
            out.set(Quantity.COHERENCE, i, channel.magnitude[i]);
        }
    }
}
