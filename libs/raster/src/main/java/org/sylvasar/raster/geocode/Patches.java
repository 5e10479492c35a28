package org.sylvasar.raster.geocode;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.raster.map.LocalProjection;

/**
 * A layer cut into patches, with where each lies on the map. Neighbours share a row or a column of pixels. This index is
 * all that geocoding keeps of the whole scene: about 4 kB for a million pixels.
 */
final class Patches {
    private static final int SIDE = 128;

    /** The most pixels of a patch. */
    static final int PIXELS = (SIDE + 1) * (SIDE + 1);

    private final Region layer;
    private final Extent[][] extents;
    private final Extent[] strips;
    private final double pixelArea;

    Patches(Region layer, int step, Places places, Supplier<LocalProjection> projections) {
        this.layer = layer;
        int across = Math.ceilDiv(layer.cols() - 1, SIDE);
        extents = new Extent[Math.ceilDiv(layer.rows() - 1, SIDE)][across];
        double[] areas = new double[extents.length * across];
        Parallel.forEach(IntStream.range(0, extents.length).boxed().toList(), () -> {
            LocalProjection projection = projections.get();
            return strip -> {
                for (int i = 0; i < across; i++) {
                    Mesh mesh = new Mesh(patch(strip, i), step, places, projection);
                    extents[strip][i] = mesh.extent();
                    areas[strip * across + i] = mesh.pixelArea();
                }
            };
        });
        strips = Arrays.stream(extents).map(Patches::union).toArray(Extent[]::new);
        double[] known = Arrays.stream(areas).filter(area -> area > 0).sorted().toArray();
        pixelArea = known.length == 0 ? Double.NaN : known[known.length / 2];
    }

    Extent extent() {
        return union(strips);
    }

    /** Of a typical pixel, in the map's units; NaN when the layer covers no area. */
    double pixelArea() {
        return pixelArea;
    }

    void forEachMeeting(Extent wanted, Consumer<Region> action) {
        for (int strip = 0; strip < strips.length; strip++) {
            if (strips[strip].meets(wanted)) {
                for (int i = 0; i < extents[strip].length; i++) {
                    if (extents[strip][i].meets(wanted)) {
                        action.accept(patch(strip, i));
                    }
                }
            }
        }
    }

    private Region patch(int strip, int index) {
        return new Region(strip * SIDE, index * SIDE, SIDE + 1, SIDE + 1).intersect(layer);
    }

    private static Extent union(Extent[] parts) {
        return Arrays.stream(parts).reduce(Extent.EMPTY, Extent::with);
    }
}
