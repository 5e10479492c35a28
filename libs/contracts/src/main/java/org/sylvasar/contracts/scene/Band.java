package org.sylvasar.contracts.scene;

import java.util.Arrays;
import java.util.Optional;

/** The radar bands, with the limits that STAC's SAR extension gives them. */
public enum Band {
    P(0.25, 1),
    L(1, 2),
    S(2, 4),
    C(4, 8),
    X(8, 12.5);

    private final double lowestGhz;
    private final double highestGhz;

    Band(double lowestGhz, double highestGhz) {
        this.lowestGhz = lowestGhz;
        this.highestGhz = highestGhz;
    }

    public static Optional<Band> of(double frequencyGhz) {
        return Arrays.stream(values())
                .filter(band -> frequencyGhz >= band.lowestGhz && frequencyGhz < band.highestGhz)
                .findFirst();
    }
}
