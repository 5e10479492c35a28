package org.sylvasar.ingest.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Where an image's signal lies in frequency. What a product does not state is null.
 *
 * @param dopplerCentroidHz at the middle of the image; it settles the ambiguity of the centroid measured in the pixels
 */
public record Spectrum(
        @Nullable Double dopplerCentroidHz,
        @Nullable Double rangeBandwidthHz,
        @Nullable Double azimuthBandwidthHz) {

    public static final Spectrum UNKNOWN = new Spectrum(null, null, null);
}
