package org.sylvasar.ingest.coregistration;

/** What a product states of its spectrum, in cycles per pixel. What it does not state is NaN. */
public record StatedBand(double rangeWidth, double azimuthWidth, double azimuthCentre) {
    public static final StatedBand UNKNOWN = new StatedBand(Double.NaN, Double.NaN, Double.NaN);

    /** The same on a grid whose pixels are so many of these. */
    StatedBand per(double rows, double cols) {
        return new StatedBand(rangeWidth * cols, azimuthWidth * rows, azimuthCentre * rows);
    }
}
