package org.sylvasar.ingest.geometry;

import org.jspecify.annotations.Nullable;
import org.sylvasar.sar.geometry.Imaging;

/**
 * What a product says of how one track was acquired.
 *
 * @param rows of the track's own rasters, which differ from the reference's until it is co-registered
 * @param imaging of a co-registered secondary, only the orbit is used
 * @param coregistered whether the pixels already lie on the reference's grid; ignored for the reference
 * @param bistatic whether it received the echoes of the reference's pulses
 */
public record Pass(
        int rows,
        int cols,
        @Nullable Imaging imaging,
        Spectrum spectrum,
        boolean coregistered,
        boolean bistatic,
        @Nullable Identity identity) {

    /** A co-registered track of which nothing more is known. */
    public static Pass plain(int rows, int cols) {
        return new Pass(rows, cols, null, Spectrum.UNKNOWN, true, false, null);
    }
}
