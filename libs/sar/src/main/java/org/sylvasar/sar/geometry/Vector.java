package org.sylvasar.sar.geometry;

/** A position in metres, or a direction. Orbits are in the Earth-fixed frame of WGS 84; around a tree, z points up. */
public record Vector(double x, double y, double z) {
    public static final Vector ORIGIN = new Vector(0, 0, 0);
    public static final Vector UP = new Vector(0, 0, 1);

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }

    /** What is left of this vector once its part along the unit vector {@code axis} is taken out. */
    public Vector across(Vector axis) {
        return minus(axis.times(dot(axis)));
    }

    /** Some unit vector at a right angle to this one. */
    public Vector perpendicular() {
        return (Math.abs(z) < Math.abs(x) ? new Vector(-y, x, 0) : new Vector(0, -z, y)).unit();
    }

    /** Turned anticlockwise about a unit vector (Rodrigues). */
    public Vector turned(Vector axis, double angleRad) {
        double cos = Math.cos(angleRad);
        return times(cos).plus(axis.cross(this).times(Math.sin(angleRad))).plus(axis.times(axis.dot(this) * (1 - cos)));
    }
}
