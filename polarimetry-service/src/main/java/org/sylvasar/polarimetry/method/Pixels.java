package org.sylvasar.polarimetry.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.MatrixPlanes;

/**
 * One thread's current run of filtered matrices. A method is computed at most once per run, whether its layers are
 * wanted for the product or by another method.
 */
public final class Pixels {
    private final Input input;
    private final Map<String, Computation> computations = new HashMap<>();
    private final float[] flags = Lanes.plane(Run.LONGEST);
    private MatrixPlanes matrices = new MatrixPlanes(1, 0);
    private int length;
    private long run;

    private static final class Computation {
        final Kernel kernel;
        final float[][] layers;
        long run = -1;

        Computation(Method method, Input input) {
            kernel = method.kernel(input);
            layers = Lanes.planes(method.layers(input).size(), Run.LONGEST);
        }
    }

    public Pixels(Input input) {
        this.input = input;
    }

    /** Begins the next run, of at most {@link Run#LONGEST} pixels. */
    public Pixels load(MatrixPlanes next, int count) {
        matrices = next;
        length = count;
        run++;
        Arrays.fill(flags, 0, count, 0);
        return this;
    }

    public MatrixPlanes matrices() {
        return matrices;
    }

    public int length() {
        return length;
    }

    /** The sum of each pixel's quality bits. */
    public float[] flags() {
        return flags;
    }

    /** One padded plane per layer of the method, valid until the next run. */
    public float[][] layersOf(Method method) {
        Computation computation = computations.get(method.name());
        if (computation == null) {
            computation = new Computation(method, input);
            computations.put(method.name(), computation);
        }
        if (computation.run != run) {
            computation.run = run;
            computation.kernel.apply(this, computation.layers);
        }
        return computation.layers;
    }
}
