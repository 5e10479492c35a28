package org.sylvasar.polarimetry.classes;

import java.util.List;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.polarimetry.eigen.HAAlpha;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.zone.Zones;
import org.sylvasar.raster.Layer;

/** The nine zones of the entropy-alpha plane. */
public final class HAlphaZones implements Classification {
    private static final HAAlpha PLANE = new HAAlpha();
    private static final Layer LAYER = Layer.classes("h-alpha-zones", "Entropy-alpha zones", Zones.CATEGORIES);

    @Override
    public Layer layer() {
        return LAYER;
    }

    @Override
    public List<Flag> flags() {
        return PLANE.flags();
    }

    @Override
    public Kernel kernel(Input input) {
        return (pixels, layers) -> {
            float[][] plane = pixels.layersOf(PLANE);
            Zones.ENTROPY_ALPHA.classify(plane[HAAlpha.ENTROPY], plane[HAAlpha.ALPHA], layers[0], pixels.length());
        };
    }
}
