package org.sylvasar.polarimetry.classes;

import java.util.List;
import org.sylvasar.polarimetry.method.Gallery;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.raster.Layer;

/** A method that gives one class layer of its own name, and a map of it. */
interface Classification extends Method {

    Layer layer();

    @Override
    default String name() {
        return layer().name();
    }

    @Override
    default List<Layer> layers(Input input) {
        return List.of(layer());
    }

    @Override
    default void illustrate(Gallery gallery) {
        gallery.addClassMap(layer());
    }
}
