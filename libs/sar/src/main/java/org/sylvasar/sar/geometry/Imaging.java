package org.sylvasar.sar.geometry;

import java.time.Instant;
import java.util.List;

/**
 * How an image focused to zero Doppler lies against its orbit. Times and ranges are those of pixel centres.
 *
 * @param orbit in order of time; the first and the last enclose the image
 * @param nearRangeM one-way slant range of the first column
 */
public record Imaging(
        List<StateVector> orbit,
        Instant firstLineTime,
        double lineIntervalS,
        double nearRangeM,
        double rangeSpacingM,
        LookSide lookSide) {

    public static final double LIGHT_SPEED_M_PER_S = 299_792_458;

    public Imaging {
        orbit = List.copyOf(orbit);
    }

    public double rangeM(double col) {
        return nearRangeM + col * rangeSpacingM;
    }
}
