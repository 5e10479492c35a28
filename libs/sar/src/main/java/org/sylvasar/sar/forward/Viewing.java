package org.sylvasar.sar.forward;

/**
 * How a pair sees the height above the ground.
 *
 * @param kzRadPerM the interferometric phase per metre of vertical height; of either sign
 * @param pathPerHeight the slant path through a canopy per metre of its vertical height
 */
public record Viewing(double kzRadPerM, double pathPerHeight) {
    public static Viewing flat(double kzRadPerM, double incidenceRad) {
        return new Viewing(kzRadPerM, 1 / Math.cos(incidenceRad));
    }

    /** From kz and incidence on flat terrain. A positive slope faces the radar. */
    public static Viewing onSlope(double flatKzRadPerM, double incidenceRad, double rangeSlopeRad) {
        double local = incidenceRad - rangeSlopeRad;
        return new Viewing(
                flatKzRadPerM * Math.sin(incidenceRad) * Math.cos(rangeSlopeRad) / Math.sin(local),
                Math.cos(rangeSlopeRad) / Math.cos(local));
    }

    /** The height over which the phase makes one turn. */
    public double ambiguityM() {
        return 2 * Math.PI / Math.abs(kzRadPerM);
    }
}
