package org.sylvasar.inversion.pair;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.Baseline;
import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.contracts.scene.Terrain;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.sar.covariance.SceneMatrices;

/**
 * The rasters that say how a pair sees the ground.
 *
 * @param uniform whether kz, incidence and slope are the same everywhere
 */
public record Viewings(
        RasterReader kzRadPerM,
        boolean kzIsLocal,
        RasterReader incidenceRad,
        RasterReader rangeSlopeRad,
        boolean uniform,
        @Nullable RasterReader layoverShadow,
        @Nullable RasterReader dtmM,
        TerrainTie tie) {

    /** Stands in for a missing incidence. It scales the extinction, and heights hardly depend on it. */
    public static final int ASSUMED_INCIDENCE_DEG = 40;

    public static Viewings open(Terrain terrain, Baseline baseline, SceneMatrices rasters) {
        RasterSource kz = or(baseline.kzRadPerM(), 0);
        RasterSource incidence = or(terrain.incidenceRad(), Math.toRadians(ASSUMED_INCIDENCE_DEG));
        RasterSource slope = or(terrain.rangeSlopeRad(), 0);
        return new Viewings(
                rasters.open(kz),
                baseline.kzIsLocal(),
                rasters.open(incidence),
                rasters.open(slope),
                Stream.of(kz, incidence, slope).allMatch(Viewings::isConstant),
                terrain.layoverShadow() == null ? null : rasters.open(terrain.layoverShadow()),
                terrain.dtmM() == null || baseline.kzRadPerM() == null ? null : rasters.open(terrain.dtmM()),
                TerrainTie.NONE);
    }

    public boolean hasTerrain() {
        return dtmM != null;
    }

    Viewings with(TerrainTie other) {
        return new Viewings(kzRadPerM, kzIsLocal, incidenceRad, rangeSlopeRad, uniform, layoverShadow, dtmM, other);
    }

    private static RasterSource or(@Nullable RasterSource source, double fallback) {
        return Objects.requireNonNullElse(source, new RasterSource.Constant(fallback));
    }

    private static boolean isConstant(RasterSource source) {
        return source instanceof RasterSource.Constant
                || (source instanceof RasterSource.Scaled scaled && isConstant(scaled.source()));
    }
}
