package org.sylvasar.simulation.scatter.multipole;

import static org.sylvasar.simulation.scatter.multipole.Dipoles.PARTS;

import java.util.Arrays;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.geometry.Vector;

/**
 * Moves values between points and the terms of an expansion, by a complex weight for each term. An instance holds
 * scratch space for one thread.
 */
abstract class Expansion {
    final float[] re;
    final float[] im;
    private final int terms;
    private final float[] value = new float[PARTS];

    Expansion(int terms) {
        this.terms = terms;
        re = Lanes.plane(terms);
        im = Lanes.plane(terms);
    }

    /** Sets the weights for a point at this offset from the expansion's centre. */
    abstract void weigh(Vector offset);

    /** Adds a cloud's moments to the outgoing terms. */
    final void gather(Cloud cloud, Vector centre, float[][] outgoing) {
        for (int i = 0; i < cloud.size; i++) {
            weighPadded(cloud.offsetFrom(centre, i));
            for (int part = 0; part < PARTS; part++) {
                value[part] = cloud.moments[part][i];
            }
            Kernels.FASTEST.spread(value, re, im, outgoing, terms);
        }
    }

    /** Adds the incoming terms to a cloud's fields, by the conjugate weights. */
    final void deliver(float[][] incoming, Vector centre, Cloud cloud) {
        for (int i = 0; i < cloud.size; i++) {
            weighPadded(cloud.offsetFrom(centre, i));
            Kernels.FASTEST.collect(incoming, re, im, value, terms);
            for (int part = 0; part < PARTS; part++) {
                cloud.fields[part][i] += value[part];
            }
        }
    }

    private void weighPadded(Vector offset) {
        weigh(offset);
        Arrays.fill(re, terms, Kernels.padded(terms), 0);
        Arrays.fill(im, terms, Kernels.padded(terms), 0);
    }
}
