package org.sylvasar.biomass.calibration;

import java.util.Set;

/** What a layer measures, as far as averaging it and carrying a model from scene to scene are concerned. */
public enum LayerKind {
    /** Backscatter: it depends on the band and on the radiometric calibration, and its error is speckle. */
    POWER,
    /** Any other radar quantity: it depends on the band. */
    SIGNATURE,
    /** A property of the forest or the ground. */
    STRUCTURE;

    private static final Set<String> STRUCTURES = Set.of("height", "slope", "biomass", "carbon");
    private static final String POWERS = "hh|hv|vh|vv|span|(pauli|freeman|yamaguchi)-.*|gmbd-(surface|double|volume)";

    public static LayerKind of(String layer) {
        if (STRUCTURES.contains(layer)) {
            return STRUCTURE;
        }
        return layer.matches(POWERS) ? POWER : SIGNATURE;
    }
}
