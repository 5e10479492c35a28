package org.sylvasar.ingest.format;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.ingest.files.Entry;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.sar.geometry.Imaging;
import org.sylvasar.sar.geometry.LookSide;
import org.sylvasar.sar.geometry.StateVector;
import org.sylvasar.sar.geometry.Vector;

/** Checks what a product says of its orbit and timing. Its pixels are of use even when that makes no sense. */
public final class Orbits {
    /** From below the ground to beyond the geostationary orbit. */
    private static final double LEAST_RADIUS_M = 6.3e6;

    private static final double LARGEST_RADIUS_M = 5e7;
    private static final double LARGEST_SPEED_M_PER_S = 2e4;
    /** Some thirty years. */
    private static final double LONGEST_SPAN_S = 1e9;

    private Orbits() {}

    /** Null, with a warning, when it cannot place an image of this many rows. */
    public static @Nullable Imaging checked(Entry file, Imaging imaging, int rows) {
        Optional<String> fault = fault(imaging, rows);
        fault.ifPresent(cause -> file.warn(cause + ", so its orbit is not used"));
        return fault.isEmpty() ? imaging : null;
    }

    public static Instant after(Entry file, Instant epoch, double seconds) {
        if (!(Math.abs(seconds) < LONGEST_SPAN_S)) {
            throw file.refusal("states a time of " + Decimals.show(seconds) + " s after " + epoch);
        }
        return epoch.plusNanos(Math.round(seconds * 1e9));
    }

    public static double secondsBetween(Instant from, Instant to) {
        return (double) (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }

    /** The slant range that an echo covers, there and back, in this time. */
    public static double rangeM(double twoWayS) {
        return twoWayS * Imaging.LIGHT_SPEED_M_PER_S / 2;
    }

    public static LookSide lookSide(String direction) {
        return direction.equalsIgnoreCase("left") ? LookSide.LEFT : LookSide.RIGHT;
    }

    /** The coordinates whose names are {@code pattern} with each of the three letters put in for {@code #}. */
    public static Vector vector(ToDoubleFunction<String> value, String pattern, String letters) {
        double[] parts = letters.chars()
                .mapToDouble(letter -> value.applyAsDouble(pattern.replace('#', (char) letter)))
                .toArray();
        return new Vector(parts[0], parts[1], parts[2]);
    }

    private static Optional<String> fault(Imaging imaging, int rows) {
        List<StateVector> orbit = imaging.orbit();
        if (!within(imaging.lineIntervalS(), 1e-7, 10)
                || !within(imaging.nearRangeM(), 1, LARGEST_RADIUS_M)
                || !within(imaging.rangeSpacingM(), 1e-3, 1e4)) {
            return Optional.of("its line interval, near range or range spacing is impossible");
        }
        if (orbit.size() < 2 || !orbit.stream().allMatch(Orbits::plausible)) {
            return Optional.of("its state vectors are missing or impossible");
        }
        if (IntStream.range(1, orbit.size())
                .anyMatch(i -> !orbit.get(i).time().isAfter(orbit.get(i - 1).time()))) {
            return Optional.of("its state vectors are not in order of time");
        }
        double lastLineS = (rows - 1) * imaging.lineIntervalS();
        boolean covered = !orbit.getFirst().time().isAfter(imaging.firstLineTime())
                && secondsBetween(imaging.firstLineTime(), orbit.getLast().time()) >= lastLineS;
        return covered ? Optional.empty() : Optional.of("its state vectors do not cover the time of the image");
    }

    private static boolean plausible(StateVector state) {
        return within(state.positionM().length(), LEAST_RADIUS_M, LARGEST_RADIUS_M)
                && within(state.velocityMPerS().length(), 1, LARGEST_SPEED_M_PER_S);
    }

    private static boolean within(double value, double least, double most) {
        return value >= least && value <= most;
    }
}
