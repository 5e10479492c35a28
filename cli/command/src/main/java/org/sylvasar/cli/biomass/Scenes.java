package org.sylvasar.cli.biomass;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sylvasar.stands.product.Layers;

/** The products of several scenes, open together. */
final class Scenes implements AutoCloseable {
    private final List<Layers> list;

    /** {@code layer} may be null. */
    Scenes(List<Path> paths, @Nullable String layer) {
        list = paths.stream().map(path -> Layers.at(path, null).choose(layer)).toList();
    }

    List<Layers> list() {
        return list;
    }

    @Override
    public void close() {
        list.forEach(Layers::close);
    }
}
