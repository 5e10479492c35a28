package org.sylvasar.polarimetry.method;

import java.util.List;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.raster.Layer;

/** One entry of {@code polarimetry.methods}: a few layers that follow from each pixel's covariance. */
public interface Method {

    String name();

    default boolean supports(Input input) {
        return input.mode() == Input.Mode.QUAD;
    }

    /** Whether it runs when no method is named. */
    default boolean byDefault() {
        return true;
    }

    List<Layer> layers(Input input);

    /** The quality bits that its kernel can set. */
    default List<Flag> flags() {
        return List.of();
    }

    /** The method fitted to a scene, for one that must see the scene first. */
    default Method trained(Survey survey) {
        return this;
    }

    /** A new kernel, for one thread. */
    Kernel kernel(Input input);

    /** Adds its pictures, once its layers are written. */
    default void illustrate(Gallery gallery) {}
}
