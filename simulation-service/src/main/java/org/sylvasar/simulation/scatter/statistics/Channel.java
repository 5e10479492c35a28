package org.sylvasar.simulation.scatter.statistics;

import org.sylvasar.contracts.Labelled;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.wave.Amplitudes;

/** A polarisation channel as a radar records it. */
public enum Channel implements Labelled {
    HH,
    HV,
    VH,
    VV;

    /** In backscatter alignment. */
    public Complex of(Amplitudes amplitudes) {
        Amplitudes aligned = amplitudes.backscatterAligned();
        return switch (this) {
            case HH -> aligned.hh();
            case HV -> aligned.hv();
            case VH -> aligned.vh();
            case VV -> aligned.vv();
        };
    }
}
