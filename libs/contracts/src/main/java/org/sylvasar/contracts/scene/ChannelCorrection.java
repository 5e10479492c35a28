package org.sylvasar.contracts.scene;

/** A channel is multiplied by 10^(gain/20) · exp(j phase). */
public record ChannelCorrection(double gainDb, double phaseRad) {
    public static final ChannelCorrection NONE = new ChannelCorrection(0, 0);
}
