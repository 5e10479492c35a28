package org.sylvasar.raster.lanes;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The one species of all vector kernels. Touch this class only when {@link Lanes#VECTORS} is true. */
public final class Floats {
    public static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private Floats() {}

    public static FloatVector load(float[] plane, int index) {
        return FloatVector.fromArray(SPECIES, plane, index);
    }

    public static FloatVector all(float value) {
        return FloatVector.broadcast(SPECIES, value);
    }
}
