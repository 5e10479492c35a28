package org.sylvasar.simulation.scene.echo;

import java.util.stream.IntStream;
import org.sylvasar.sar.forward.GaussianVolume;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scene.job.ScatteringModel;

/** The coherence of a canopy alone, for any of the profiles. */
public final class Canopy {
    /** Linear interpolation at this spacing of kz·h is good to about 1e-5. */
    private static final double TABLE_STEP_RAD = 0.01;

    private static final int TABLE_STEPS = 2000;

    private final ScatteringModel.Profile profile;
    private final GaussianVolume gaussian;
    private final Complex[] table;

    public Canopy(ScatteringModel model) {
        profile = model.profile();
        gaussian = new GaussianVolume(model.peak(), model.spread());
        table = IntStream.range(0, profile == ScatteringModel.Profile.GAUSSIAN ? TABLE_STEPS + 1 : 0)
                .mapToObj(i -> gaussian.coherence(i * TABLE_STEP_RAD))
                .toArray(Complex[]::new);
    }

    /** At kz·h, and for the exponential profile at a two-way loss of p·h. */
    Complex coherence(double topPhaseRad, double opticalDepth) {
        return switch (profile) {
            case EXPONENTIAL -> RandomVolume.coherence(topPhaseRad, opticalDepth);
            case TWO_LEVEL -> Complex.phasor(topPhaseRad);
            case GAUSSIAN -> topPhaseRad < 0 ? tabulated(-topPhaseRad).conjugate() : tabulated(topPhaseRad);
        };
    }

    private Complex tabulated(double topPhaseRad) {
        double position = topPhaseRad / TABLE_STEP_RAD;
        if (position >= TABLE_STEPS) {
            return gaussian.coherence(topPhaseRad);
        }
        int below = (int) position;
        return table[below].plus(table[below + 1].minus(table[below]).times(position - below));
    }
}
