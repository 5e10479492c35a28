package org.sylvasar.simulation.scatter.wave;

/** One placing of transmitter and receiver. */
public record Look(Direction incident, Direction scattered) {

    /** A radar at {@code incidenceDeg} from the zenith that looks along {@code azimuthDeg} and hears its own echo. */
    public static Look monostatic(double incidenceDeg, double azimuthDeg) {
        Direction down = new Direction(180 - incidenceDeg, azimuthDeg);
        return new Look(down, down.reversed());
    }

    /** With transmitter and receiver exchanged. */
    public Look reversed() {
        return new Look(scattered.reversed(), incident.reversed());
    }
}
