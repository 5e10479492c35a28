package org.sylvasar.ingest.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.map.MapRaster;
import org.sylvasar.raster.map.MapSampler;

/** A site's open elevation models. Each function takes latitude and longitude, and is for use by one thread. */
final class Elevations implements AutoCloseable {
    private final Site site;
    private final List<MapSampler> open = new ArrayList<>();
    private final @Nullable MapSampler dtm;
    private final @Nullable MapSampler dem;
    private final @Nullable MapSampler geoid;
    private double cellM = Double.POSITIVE_INFINITY;

    Elevations(Site site, @Nullable MapRaster mapDtm, InputFiles files) {
        this.site = site;
        dtm = open(mapDtm, files);
        dem = open(site.dem(), files);
        geoid = open(site.geoid(), files);
    }

    private @Nullable MapSampler open(@Nullable MapRaster raster, InputFiles files) {
        if (raster == null) {
            return null;
        }
        open.add(new MapSampler(raster, files));
        cellM = Math.min(cellM, raster.cellM());
        return open.getLast();
    }

    boolean hasModel() {
        return dtm != null || dem != null;
    }

    /** Of the finest model. */
    double cellM() {
        return cellM;
    }

    /** As delivered, or NaN. */
    DoubleBinaryOperator dtmM() {
        return orNaN(dtm);
    }

    /** As delivered, or NaN: the DTM where it has a value, and elsewhere the DEM. */
    DoubleBinaryOperator modelM() {
        DoubleBinaryOperator first = orNaN(dtm);
        DoubleBinaryOperator second = orNaN(dem);
        return (latitudeDeg, longitudeDeg) -> {
            double heightM = first.applyAsDouble(latitudeDeg, longitudeDeg);
            return Double.isNaN(heightM) ? second.applyAsDouble(latitudeDeg, longitudeDeg) : heightM;
        };
    }

    /** What is to be added to a delivered height for one above the ellipsoid. */
    DoubleBinaryOperator geoidM() {
        if (geoid == null) {
            double constantM = Objects.requireNonNullElse(site.geoidM(), 0.0);
            return (_, _) -> constantM;
        }
        DoubleBinaryOperator heightsM = geoid.byLatLon();
        return (latitudeDeg, longitudeDeg) -> {
            double heightM = heightsM.applyAsDouble(latitudeDeg, longitudeDeg);
            if (Double.isNaN(heightM) && !Double.isNaN(latitudeDeg)) {
                throw new InvalidInputException(
                        Site.name(Objects.requireNonNull(site.geoid())),
                        "does not cover the scene and its surroundings; give a larger geoid, or a number");
            }
            return heightM;
        };
    }

    private static DoubleBinaryOperator orNaN(@Nullable MapSampler sampler) {
        return sampler == null ? (_, _) -> Double.NaN : sampler.byLatLon();
    }

    @Override
    public void close() {
        open.forEach(MapSampler::close);
    }
}
