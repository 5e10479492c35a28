package org.sylvasar.sar.geometry;

/**
 * The plane through the antenna, square to its velocity, in which all of one image line lies.
 *
 * @param forward along the velocity; this and the next two are unit vectors
 * @param side towards the swath
 */
public record LinePlane(Vector antennaM, Vector forward, Vector down, Vector side) {
    private static final int MOST_ITERATIONS = 12;
    private static final double HEIGHT_TOLERANCE_M = 1e-5;

    static LinePlane of(Orbit.State state, LookSide lookSide) {
        Vector forward = state.velocityMPerS().unit();
        Vector down = Geodetic.up(state.positionM()).times(-1).across(forward).unit();
        Vector right = down.cross(forward);
        return new LinePlane(state.positionM(), forward, down, lookSide == LookSide.RIGHT ? right : right.times(-1));
    }

    Vector point(double sideM, double downM) {
        return antennaM.plus(side.times(sideM)).plus(down.times(downM));
    }

    /** The point at a slant range and a height above the ellipsoid; NaN where the range does not reach that far down. */
    public Vector ground(double rangeM, double heightM) {
        double radiusM = antennaM.length();
        double groundRadiusM = radiusM - Geodetic.heightM(antennaM, Geodetic.up(antennaM)) + heightM;
        double downM = (radiusM * radiusM + rangeM * rangeM - groundRadiusM * groundRadiusM) / (2 * radiusM);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double sideM = Math.sqrt(rangeM * rangeM - downM * downM);
            Vector point = point(sideM, downM);
            Vector up = Geodetic.up(point);
            double excessM = Geodetic.heightM(point, up) - heightM;
            if (!(Math.abs(excessM) > HEIGHT_TOLERANCE_M)) {
                return point;
            }
            downM -= excessM / (up.dot(down) - up.dot(side) * downM / sideM);
        }
        return point(Double.NaN, Double.NaN);
    }

    public double sideM(Vector pointM) {
        return pointM.minus(antennaM).dot(side);
    }

    public double downM(Vector pointM) {
        return pointM.minus(antennaM).dot(down);
    }
}
