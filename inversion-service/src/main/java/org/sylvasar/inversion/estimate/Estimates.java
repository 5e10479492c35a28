package org.sylvasar.inversion.estimate;

import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;

/** What a method says of a run of pixels. Its ground phase is counted from the DTM's, where there is one. */
public final class Estimates {
    public final int[] flags = new int[Run.LONGEST];

    private final float[][] planes = Lanes.planes(Quantity.values().length, Run.LONGEST);

    @SuppressWarnings("EnumOrdinal") // an array is the fastest map
    public float[] of(Quantity quantity) {
        return planes[quantity.ordinal()];
    }

    public void set(Quantity quantity, int pixel, double value) {
        of(quantity)[pixel] = (float) value;
    }
}
