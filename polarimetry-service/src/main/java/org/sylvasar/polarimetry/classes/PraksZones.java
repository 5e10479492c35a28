package org.sylvasar.polarimetry.classes;

import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.praks.Praks;
import org.sylvasar.polarimetry.zone.Zones;
import org.sylvasar.raster.Layer;

/** The entropy-alpha zones, found from diversity and surface fraction without an eigen-solver. */
public final class PraksZones implements Classification {
    private static final Praks PLANE = new Praks();
    private static final Layer LAYER =
            Layer.classes("praks-zones", "Diversity and surface-fraction zones", Zones.CATEGORIES);

    @Override
    public Layer layer() {
        return LAYER;
    }

    @Override
    public Kernel kernel(Input input) {
        return (pixels, layers) -> {
            float[][] plane = pixels.layersOf(PLANE);
            Zones.DIVERSITY_SURFACE.classify(plane[Praks.DIVERSITY], plane[Praks.SURFACE], layers[0], pixels.length());
        };
    }
}
