package org.sylvasar.contracts.scene;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a track relates to the reference. The phase of reference × conj(track) is +kz·z.
 *
 * @param kzIsLocal whether kz already accounts for the range slope; otherwise it is for flat terrain
 * @param flatEarthRad the track is to be multiplied by exp(−j flatEarth)
 */
public record Baseline(
        @Nullable RasterSource kzRadPerM,
        boolean kzIsLocal,
        @Nullable RasterSource flatEarthRad) {

    public static final Baseline UNKNOWN = new Baseline(null, false, null);

    Stream<RasterSource> rasters() {
        return Stream.of(kzRadPerM, flatEarthRad).filter(Objects::nonNull);
    }
}
