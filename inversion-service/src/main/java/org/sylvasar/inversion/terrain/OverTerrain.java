package org.sylvasar.inversion.terrain;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.channel.VolumeChannel;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.VolumeFit;

/** A method that takes its ground from the DTM, and so needs one coherence only. Each thread has its own. */
abstract class OverTerrain implements BiConsumer<PairRun, Estimates> {
    final VolumeChannel channel;

    private final double lowestM;

    OverTerrain(HeightParameters parameters) {
        channel = new VolumeChannel(parameters.openCoherence(), true);
        lowestM = parameters.lowestM();
    }

    @Override
    public final void accept(PairRun run, Estimates out) {
        channel.read(run, out.flags);
        channel.markOpenGround(run, lowestM, out.flags);
        findHeights(run, out);
        for (int i = 0; i < run.length(); i++) {
            out.set(Quantity.PHASE_HEIGHT, i, phaseHeightM(run, i));
        }
        System.arraycopy(channel.magnitude, 0, out.of(Quantity.COHERENCE), 0, run.length());
        Arrays.fill(out.of(Quantity.GROUND_PHASE), 0);
    }

    abstract void findHeights(PairRun run, Estimates out);

    final double phaseHeightM(PairRun run, int i) {
        double phase = channel.phaseRad[i];
        return (phase < VolumeFit.LEAST_PHASE_RAD ? phase + 2 * Math.PI : phase) / Math.abs(run.sight().kzRadPerM[i]);
    }
}
