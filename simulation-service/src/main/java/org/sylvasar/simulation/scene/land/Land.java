package org.sylvasar.simulation.scene.land;

import java.util.Arrays;
import org.sylvasar.raster.Region;
import org.sylvasar.simulation.scene.job.PixelSize;
import org.sylvasar.simulation.scene.job.Radar;
import org.sylvasar.simulation.scene.job.SceneJob;
import org.sylvasar.simulation.scene.job.Site;

/** The truth of a scene, tile by tile. For one thread. */
public final class Land {
    /** With less than either, ground is open. */
    private static final float LEAST_BIOMASS_T_PER_HA = 1;

    private static final float LEAST_HEIGHT_M = 0.5f;

    /** Without a map of it, canopy density rises with biomass towards this limit. */
    private static final double DENSEST = 0.9;

    private static final double CLOSING_T_PER_HA = 70;

    private final Site site;
    private final Radar radar;
    private final PixelSize pixel;
    private final Source source;
    private final Stands stands;
    private final float[] surroundings = new float[Patch.MOST_PIXELS_WITH_RIM];

    public Land(SceneJob job, Atlas atlas) {
        site = job.site();
        radar = job.radar();
        pixel = site.pixel();
        source = site.maps().isEmpty() ? new Countryside(site, job.seed()) : atlas;
        stands = new Stands(Dice.named(job.seed(), "stands"), site.standM(), pixel);
    }

    public void fill(Region tile, Patch patch) {
        Arrays.fill(patch.heightM, Float.NaN);
        Arrays.fill(patch.biomassTPerHa, Float.NaN);
        Arrays.fill(patch.canopyDensity, Float.NaN);
        stands.fill(tile, patch.stand);
        shape(tile, patch);
        source.plant(tile, patch);
        site.clearCuts().forEach(cut -> fell(cut.intersect(tile), tile, patch));
        complete(tile.pixels(), patch);
    }

    private void shape(Region tile, Patch patch) {
        Region wider = new Region(tile.top() - 1, tile.left() - 1, tile.rows() + 2, tile.cols() + 2)
                .intersect(Region.whole(site.rows(), site.cols()));
        source.elevation(wider, surroundings);
        double radPerCol = (radar.farRad() - radar.nearRad()) / Math.max(1, site.cols() - 1);
        for (int row = tile.top(), i = 0; row < tile.bottom(); row++) {
            for (int col = tile.left(); col < tile.right(); col++, i++) {
                int here = wider.index(row, col);
                patch.elevationM[i] = surroundings[here];
                patch.incidenceRad[i] = (float) (radar.nearRad() + col * radPerCol);
                patch.rangeRise[i] = (float)
                        (rise(here, col > 0 ? here - 1 : here, col + 1 < site.cols() ? here + 1 : here)
                                / pixel.acrossM());
                patch.azimuthRise[i] = (float) (rise(
                                here,
                                row + 1 < site.rows() ? here + wider.cols() : here,
                                row > 0 ? here - wider.cols() : here)
                        / pixel.downM());
            }
        }
    }

    /** Per pixel; one-sided at an edge of the image or of a hole in the terrain. */
    private double rise(int here, int before, int after) {
        int from = Float.isNaN(surroundings[before]) ? here : before;
        int to = Float.isNaN(surroundings[after]) ? here : after;
        return ((double) surroundings[to] - surroundings[from]) / (from == here || to == here ? 1 : 2);
    }

    private static void fell(Region cut, Region tile, Patch patch) {
        for (int row = cut.top(); row < cut.bottom(); row++) {
            for (int col = cut.left(); col < cut.right(); col++) {
                int i = tile.index(row, col);
                patch.cover[i] = patch.cover[i] == Cover.FOREST ? Cover.OPEN : patch.cover[i];
            }
        }
    }

    private void complete(int pixels, Patch patch) {
        Site.Allometry law = site.allometry();
        double factor = 0;
        for (int i = 0; i < pixels; i++) {
            if (i == 0 || patch.stand[i] != patch.stand[i - 1]) {
                double scatter = law.scatter() * Dice.normal(Dice.named(patch.stand[i], "allometry"));
                factor = law.a() * Math.exp(scatter - law.scatter() * law.scatter() / 2);
            }
            if (Float.isNaN(patch.elevationM[i] + patch.incidenceRad[i])) {
                patch.cover[i] = Cover.UNKNOWN;
            }
            if (patch.cover[i] == Cover.FOREST) {
                grow(patch, i, factor, law.b());
            }
            if (patch.cover[i] != Cover.FOREST) {
                float none = patch.cover[i] == Cover.UNKNOWN ? Float.NaN : 0;
                patch.heightM[i] = none;
                patch.biomassTPerHa[i] = none;
                patch.canopyDensity[i] = none;
            }
        }
    }

    private static void grow(Patch patch, int i, double factor, double exponent) {
        if (Float.isNaN(patch.biomassTPerHa[i])) {
            patch.biomassTPerHa[i] = (float) (factor * Math.exp(exponent * Math.log(patch.heightM[i])));
        } else if (Float.isNaN(patch.heightM[i])) {
            patch.heightM[i] = (float) Math.pow(patch.biomassTPerHa[i] / factor, 1 / exponent);
        }
        if (Float.isNaN(patch.canopyDensity[i])) {
            patch.canopyDensity[i] = (float) (DENSEST * (1 - Math.exp(-patch.biomassTPerHa[i] / CLOSING_T_PER_HA)));
        }
        if (patch.biomassTPerHa[i] < LEAST_BIOMASS_T_PER_HA || patch.heightM[i] < LEAST_HEIGHT_M) {
            patch.cover[i] = Cover.OPEN;
        }
    }
}
