package org.sylvasar.simulation.scene.land;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.simulation.scene.job.Site;
import org.sylvasar.simulation.scene.job.Site.Theme;

/** The user's maps, open, and read on the scene's grid. Many threads may read at once. */
public final class Atlas implements Source, AutoCloseable {
    private final Map<Theme, ThemeSampler> maps = new EnumMap<>(Theme.class);

    public Atlas(Site site, InputFiles files) {
        try {
            site.maps().forEach((theme, map) -> maps.put(theme, new ThemeSampler(theme, map, site.map(), files)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** What was wrong with the values that have been read. */
    public List<String> warnings() {
        return maps.values().stream().flatMap(map -> map.warning().stream()).toList();
    }

    @Override
    public void elevation(Region region, float[] elevationM) {
        Arrays.fill(elevationM, 0);
        read(Theme.DTM, region, elevationM);
    }

    @Override
    public void plant(Region tile, Patch patch) {
        float[] water = new float[tile.pixels()];
        read(Theme.WATER, tile, water);
        read(Theme.CANOPY_DENSITY, tile, patch.canopyDensity);
        boolean heights = read(Theme.HEIGHT, tile, patch.heightM);
        boolean masses = read(Theme.BIOMASS, tile, patch.biomassTPerHa);
        if (read(Theme.INCIDENCE, tile, patch.incidenceRad)) {
            for (int i = 0; i < water.length; i++) {
                patch.incidenceRad[i] = (float) Math.toRadians(patch.incidenceRad[i]);
            }
        }
        for (int i = 0; i < water.length; i++) {
            boolean missing =
                    (heights && Float.isNaN(patch.heightM[i])) || (masses && Float.isNaN(patch.biomassTPerHa[i]));
            patch.cover[i] = water[i] > 0 ? Cover.WATER : missing ? Cover.UNKNOWN : Cover.FOREST;
        }
    }

    private boolean read(Theme theme, Region region, float[] values) {
        ThemeSampler map = maps.get(theme);
        if (map != null) {
            map.read(region, values);
        }
        return map != null;
    }

    @Override
    public void close() {
        maps.values().forEach(ThemeSampler::close);
    }
}
