package org.sylvasar.sar.matrix;

/**
 * Chooses once between the vector kernels and their plain twins, and sizes the arrays that both work on.
 *
 * <p>Vector kernels run over whole vectors, past the last pixel of a run and into the array's padding. So a pixel takes
 * the same instructions wherever it lies, and results do not depend on block size or crop.
 */
public final class Lanes {
    /** The system property that, set to false, forces the plain kernels. */
    public static final String VECTORS_PROPERTY = "sylva.vectors";

    /** Whether the vector kernels may be loaded. */
    public static final boolean VECTORS = chooseVectors();

    /** Floats in two of the widest vectors that a JVM offers (2048 bits). */
    private static final int PADDING = 128;

    private Lanes() {}

    /** An array for {@code length} values and the padding that a vector kernel may touch. */
    public static float[] plane(int length) {
        return new float[length + PADDING];
    }

    public static float[][] planes(int count, int length) {
        return new float[count][length + PADDING];
    }

    private static boolean chooseVectors() {
        String reason;
        if (!Boolean.parseBoolean(System.getProperty(VECTORS_PROPERTY, "true"))) {
            reason = VECTORS_PROPERTY + " is false";
        } else if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            reason = "Java was started without --add-modules jdk.incubator.vector";
        } else if (Floats.LANES < 4) {
            reason = "this processor has no vectors of 128 bits or more";
        } else {
            return true;
        }
        System.getLogger(Lanes.class.getName())
                .log(System.Logger.Level.WARNING, "Using the slower plain kernels: " + reason);
        return false;
    }
}
