package org.sylvasar.ingest.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sylvasar.ingest.coregistration.StatedBand;
import org.sylvasar.sar.geometry.Imaging;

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

    StatedBand sampledAs(@Nullable Imaging imaging) {
        return imaging == null
                ? StatedBand.UNKNOWN
                : new StatedBand(
                        orNaN(rangeBandwidthHz) * 2 * imaging.rangeSpacingM() / Imaging.LIGHT_SPEED_M_PER_S,
                        orNaN(azimuthBandwidthHz) * imaging.lineIntervalS(),
                        orNaN(dopplerCentroidHz) * imaging.lineIntervalS());
    }

    private static double orNaN(@Nullable Double value) {
        return Objects.requireNonNullElse(value, Double.NaN);
    }
}
