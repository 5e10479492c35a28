package org.sylvasar.raster;

import java.util.List;
import org.sylvasar.contracts.stac.AssetBand.Category;
import org.sylvasar.contracts.stac.AssetBand.Flag;

/**
 * One raster of a product. Kernels fill every layer as floats, with NaN for no data; classes and flags are stored as
 * integers.
 *
 * @param unit "1" for a pure number
 */
public record Layer(String name, String title, String unit, Kind kind, List<Category> classes, List<Flag> flags) {

    /** How values are stored and how overviews are made from them. */
    public enum Kind {
        /** Float32; overviews average. */
        QUANTITY,
        /** Float32 that wraps around; overviews pick. */
        ANGLE,
        /** Bytes from 1 on, with 0 for no data; overviews pick. */
        CLASSES,
        /** Sixteen bits; overviews pick. */
        FLAGS
    }

    public static Layer quantity(String name, String title, String unit) {
        return new Layer(name, title, unit, Kind.QUANTITY, List.of(), List.of());
    }

    public static Layer angle(String name, String title, String unit) {
        return new Layer(name, title, unit, Kind.ANGLE, List.of(), List.of());
    }

    public static Layer classes(String name, String title, List<Category> classes) {
        return new Layer(name, title, "1", Kind.CLASSES, classes, List.of());
    }

    /** The {@code quality} layer, whose flags begin with {@link Flag#NO_DATA}. NaN is stored as that flag. */
    public static Layer quality(List<Flag> flags) {
        return new Layer("quality", "Why a pixel is missing or doubtful", "1", Kind.FLAGS, List.of(), flags);
    }

    public String fileName() {
        return name + ".tif";
    }
}
