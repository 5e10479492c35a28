package org.sylvasar.simulation.scatter.tree;

import org.sylvasar.sar.geometry.Vector;

/** A circular cylinder with flat ends. */
public record Cylinder(Vector start, Vector end, double radiusM, Part part) {

    public Vector centre() {
        return pointAt(0.5);
    }

    /** The point of the axis at this fraction of the way from start to end. */
    public Vector pointAt(double fraction) {
        return start.plus(end.minus(start).times(fraction));
    }

    public Vector axis() {
        return end.minus(start).unit();
    }

    public double lengthM() {
        return end.minus(start).length();
    }

    public double volumeM3() {
        return Math.PI * radiusM * radiusM * lengthM();
    }

    Cylinder moved(Vector shift) {
        return new Cylinder(start.plus(shift), end.plus(shift), radiusM, part);
    }
}
