package org.sylvasar.raster;

import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.Scene;

/**
 * The size of a raster and, where it has one, its place on a map.
 *
 * @param map null in radar geometry
 */
public record Grid(int rows, int cols, @Nullable MapGrid map) {

    public static Grid of(Scene scene) {
        return new Grid(scene.rows(), scene.cols(), scene.geolocation() instanceof MapGrid map ? map : null);
    }

    /** The grid of pixels 0, step, 2·step, ... in both directions. */
    public Grid every(int step) {
        return new Grid(Math.ceilDiv(rows, step), Math.ceilDiv(cols, step), map == null ? null : map.every(step));
    }

    public Region whole() {
        return Region.whole(rows, cols);
    }

    public long pixels() {
        return (long) rows * cols;
    }
}
