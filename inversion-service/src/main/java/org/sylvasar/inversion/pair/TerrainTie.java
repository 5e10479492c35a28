package org.sylvasar.inversion.pair;

/** Ties a DTM to a pair: the ground's phase is kz·(elevation + heightM) + phaseRad. */
public record TerrainTie(double phaseRad, double heightM) {
    public static final TerrainTie NONE = new TerrainTie(0, 0);
}
