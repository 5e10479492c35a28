package org.sylvasar.simulation.scene;

import java.util.List;
import java.util.stream.Stream;
import org.sylvasar.raster.Layer;
import org.sylvasar.simulation.scene.job.ScatteringModel;
import org.sylvasar.simulation.scene.job.SceneJob;
import org.sylvasar.simulation.scene.land.Cover;
import org.sylvasar.simulation.scene.land.Patch;

/** The layers of a scene product: what the radar looked at. */
public enum Truth {
    HEIGHT(Layer.quantity("height", "True forest height", "m")),
    BIOMASS(Layer.quantity("biomass", "True above-ground biomass", "t/ha")),
    TERRAIN(Layer.quantity("terrain", "True ground elevation", "m")),
    COVER(Layer.classes("cover", "True land cover", Cover.CLASSES)),
    CANOPY_DENSITY(Layer.quantity("canopy-density", "True share of the power that the canopy returns", "1"));

    @SuppressWarnings("ImmutableEnumChecker") // a record of unmodifiable lists
    private final Layer layer;

    Truth(Layer layer) {
        this.layer = layer;
    }

    public Layer layer() {
        return layer;
    }

    static List<Truth> of(SceneJob job) {
        return Stream.of(values())
                .filter(truth -> truth != CANOPY_DENSITY || job.model().profile() == ScatteringModel.Profile.TWO_LEVEL)
                .toList();
    }

    float at(Patch patch, int pixel) {
        return switch (this) {
            case HEIGHT -> patch.heightM[pixel];
            case BIOMASS -> patch.biomassTPerHa[pixel];
            case TERRAIN -> patch.elevationM[pixel];
            case COVER -> patch.cover[pixel] == Cover.UNKNOWN ? Float.NaN : patch.cover[pixel];
            case CANOPY_DENSITY -> patch.canopyDensity[pixel];
        };
    }
}
