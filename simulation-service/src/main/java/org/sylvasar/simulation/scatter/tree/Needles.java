package org.sylvasar.simulation.scatter.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.sar.geometry.Vector;

/** Scots pine needles after Praks (2012): 46 mm by 1 mm, at 55° ± 10 % from the shoot, random in azimuth. */
public final class Needles {
    private static final double LENGTH_M = 0.046;
    private static final double RADIUS_M = 0.0005;
    private static final double ANGLE_RAD = Math.toRadians(55);
    private static final double ANGLE_SPREAD = 0.1;
    private static final double PER_METRE = 1250;

    /** They take about a gigabyte. */
    private static final long MOST_NEEDLES = 5_000_000;

    private Needles() {}

    static void checkNumberOn(List<Cylinder> shoots) {
        long count = Math.round(PER_METRE * new Tree(shoots).lengthM());
        if (count > MOST_NEEDLES) {
            throw new InvalidInputException(
                    "pine",
                    "would have " + count + " needles, and the limit is " + MOST_NEEDLES
                            + "; lower its density, or keep only its top with top_m");
        }
    }

    /** The needles of one shoot. They start at its bark. */
    public static List<Cylinder> on(Cylinder shoot, Random random) {
        int count = (int) Math.round(PER_METRE * shoot.lengthM());
        Vector axis = shoot.axis();
        List<Cylinder> needles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vector outward = axis.perpendicular().turned(axis, 2 * Math.PI * random.nextDouble());
            double angleRad = ANGLE_RAD * (1 + ANGLE_SPREAD * (2 * random.nextDouble() - 1));
            Vector heading = axis.times(Math.cos(angleRad)).plus(outward.times(Math.sin(angleRad)));
            Vector base =
                    shoot.pointAt((i + random.nextDouble()) / count).plus(outward.times(shoot.radiusM() + RADIUS_M));
            needles.add(new Cylinder(base, base.plus(heading.times(LENGTH_M)), RADIUS_M, Part.NEEDLE));
        }
        return needles;
    }
}
