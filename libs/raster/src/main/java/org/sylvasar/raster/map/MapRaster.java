package org.sylvasar.raster.map;

import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.RasterSource;

/** A raster on a map grid of its own, such as an elevation model. */
public record MapRaster(RasterSource source, int rows, int cols, MapGrid grid) {}
