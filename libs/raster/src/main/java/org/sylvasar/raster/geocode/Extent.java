package org.sylvasar.raster.geocode;

/** A rectangle on the map. */
record Extent(double west, double south, double east, double north) {
    static final Extent EMPTY = new Extent(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    Extent with(Extent other) {
        return new Extent(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }

    boolean meets(Extent other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }
}
