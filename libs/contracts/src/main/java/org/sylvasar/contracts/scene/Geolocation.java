package org.sylvasar.contracts.scene;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.stream.Stream;

/** Where a scene's pixels lie on the Earth. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = MapGrid.class, name = "map"),
    @JsonSubTypes.Type(value = Geolocation.PerPixel.class, name = "per-pixel")
})
public sealed interface Geolocation permits MapGrid, Geolocation.PerPixel {

    default Stream<RasterSource> rasters() {
        return Stream.empty();
    }

    /** WGS 84 coordinates of each pixel's centre, for a scene in radar geometry. */
    record PerPixel(RasterSource latitudeDeg, RasterSource longitudeDeg) implements Geolocation {
        @Override
        public Stream<RasterSource> rasters() {
            return Stream.of(latitudeDeg, longitudeDeg);
        }
    }
}
