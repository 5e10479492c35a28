package org.sylvasar.contracts.scene;

/** A linear channel. */
public enum Polarisation {
    HH,
    HV,
    VH,
    VV;

    public boolean crossPolar() {
        return this == HV || this == VH;
    }
}
