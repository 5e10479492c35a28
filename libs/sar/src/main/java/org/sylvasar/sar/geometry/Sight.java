package org.sylvasar.sar.geometry;

/**
 * How the radar sees one point of the ground.
 *
 * @param look from the antenna to the point; this and {@code up} are unit vectors
 */
public record Sight(LinePlane line, Vector targetM, double rangeM, Vector look, Vector up) {

    public static Sight of(LinePlane line, Vector targetM) {
        Vector ray = targetM.minus(line.antennaM());
        double rangeM = ray.length();
        return new Sight(line, targetM, rangeM, ray.times(1 / rangeM), Geodetic.up(targetM));
    }

    /** Against the ellipsoid's normal. */
    public double incidenceRad() {
        return Math.acos(-look.dot(up));
    }

    /** Of ground with this normal, of any length and sense. Positive faces the radar. */
    public double rangeSlopeRad(Vector normal) {
        return riseRad(normal, look);
    }

    /** Positive rises in the direction of flight. */
    public double azimuthSlopeRad(Vector normal) {
        return riseRad(normal, line.forward());
    }

    private double riseRad(Vector normal, Vector towards) {
        return Math.atan(-normal.dot(towards.across(up).unit()) / normal.dot(up));
    }

    /** The phase of this image × conj(another), whose antenna passes the point at {@code otherM}. */
    public double phaseRad(Vector otherM, double radPerM) {
        return radPerM * (targetM.minus(otherM).length() - rangeM);
    }

    /** How fast that phase grows with the height of a scatterer that stays in the same pixel. */
    public double kzRadPerM(Vector otherM, double radPerM) {
        Vector withinPixel = line.forward().cross(look);
        return radPerM * targetM.minus(otherM).unit().dot(withinPixel) / withinPixel.dot(up);
    }

    /** The phase per metre of difference in range: the way differs twice in a repeat pass, and once when bistatic. */
    public static double radPerM(double frequencyGhz, boolean bistatic) {
        return (bistatic ? 2 : 4) * Math.PI * frequencyGhz * 1e9 / Imaging.LIGHT_SPEED_M_PER_S;
    }
}
