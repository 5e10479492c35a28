package org.sylvasar.simulation.scatter.wave;

import org.sylvasar.sar.geometry.Vector;

/** A direction of propagation: θ from the zenith, φ from the x axis. A wave with θ above 90° travels down. */
public record Direction(double thetaDeg, double phiDeg) {

    /** The direction of travel with its two polarisations, in forward scattering alignment: v × h = k. */
    public record Frame(Vector k, Vector v, Vector h) {}

    public Frame frame() {
        double sinTheta = Math.sin(Math.toRadians(thetaDeg));
        double cosTheta = cosTheta();
        double sinPhi = Math.sin(Math.toRadians(phiDeg));
        double cosPhi = Math.cos(Math.toRadians(phiDeg));
        return new Frame(
                new Vector(sinTheta * cosPhi, sinTheta * sinPhi, cosTheta),
                new Vector(cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta),
                new Vector(-sinPhi, cosPhi, 0));
    }

    public double cosTheta() {
        return Math.cos(Math.toRadians(thetaDeg));
    }

    public Direction reversed() {
        return new Direction(180 - thetaDeg, (phiDeg + 180) % 360);
    }

    /** As level ground reflects it. */
    public Direction mirrored() {
        return new Direction(180 - thetaDeg, phiDeg);
    }
}
