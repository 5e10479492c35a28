package org.sylvasar.simulation.scatter.tree;

import org.sylvasar.sar.matrix.Complex;

/** The relative permittivity of each part of a tree. */
public record Permittivities(Complex trunk, Complex branch, Complex needle) {

    public static Permittivities all(Complex permittivity) {
        return new Permittivities(permittivity, permittivity, permittivity);
    }

    public Complex of(Part part) {
        return switch (part) {
            case TRUNK -> trunk;
            case BRANCH -> branch;
            case NEEDLE -> needle;
        };
    }
}
