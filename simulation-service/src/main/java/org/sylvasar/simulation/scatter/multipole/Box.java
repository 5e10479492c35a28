package org.sylvasar.simulation.scatter.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sylvasar.sar.geometry.Vector;

/** A cube of an octree over dipoles. Empty cubes are left out. */
public final class Box {
    /** Dipoles that coincide can never be parted. */
    private static final double SMALLEST_SIDE = 1e-7;

    final Vector centre;
    final double side;
    final int[] members;
    final double largestCore;
    final List<Box> children = new ArrayList<>();
    private final Dipoles dipoles;

    private Box(Dipoles dipoles, Vector centre, double side, int[] members, Predicate<Box> splits) {
        this.dipoles = dipoles;
        this.centre = centre;
        this.side = side;
        this.members = members;
        largestCore = Arrays.stream(members).mapToDouble(dipoles::core).max().orElse(0);
        if (side > SMALLEST_SIDE && splits.test(this)) {
            for (int octant = 0; octant < 8; octant++) {
                int wanted = octant;
                int[] inside = Arrays.stream(members)
                        .filter(member -> octantOf(dipoles.position(member)) == wanted)
                        .toArray();
                if (inside.length > 0) {
                    children.add(
                            new Box(dipoles, centre.plus(towards(octant).times(side / 4)), side / 2, inside, splits));
                }
            }
        }
    }

    /** The root's side is {@code unit} times a power of two. */
    static Box root(Dipoles dipoles, double unit, Predicate<Box> splits) {
        int[] all = IntStream.range(0, dipoles.size()).toArray();
        List<DoubleSummaryStatistics> extent = extent(dipoles, all);
        double widest = extent.stream()
                .mapToDouble(each -> each.getMax() - each.getMin())
                .max()
                .orElseThrow();
        double side = unit;
        while (side < widest) {
            side *= 2;
        }
        Vector corner = new Vector(
                extent.get(0).getMin(), extent.get(1).getMin(), extent.get(2).getMin());
        return new Box(dipoles, corner.plus(new Vector(side, side, side).times(0.5)), side, all, splits);
    }

    /** For finding neighbours. */
    public static Box index(Dipoles dipoles) {
        return root(dipoles, 1, box -> box.members.length > 32);
    }

    /** Along x, y and z. */
    static List<DoubleSummaryStatistics> extent(Dipoles dipoles, int[] members) {
        return Stream.<ToDoubleFunction<Vector>>of(Vector::x, Vector::y, Vector::z)
                .map(axis -> Arrays.stream(members)
                        .mapToObj(dipoles::position)
                        .mapToDouble(axis)
                        .summaryStatistics())
                .toList();
    }

    int octantOf(Vector point) {
        return (point.x() < centre.x() ? 0 : 1) + (point.y() < centre.y() ? 0 : 2) + (point.z() < centre.z() ? 0 : 4);
    }

    /** ±1 in each coordinate. */
    static Vector towards(int octant) {
        return new Vector((octant & 1) == 0 ? -1 : 1, (octant & 2) == 0 ? -1 : 1, (octant & 4) == 0 ? -1 : 1);
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    /** The widest empty slab between this box and a cube, which is not positive if they touch. */
    double gapTo(Vector otherCentre, double otherSide) {
        Vector offset = centre.minus(otherCentre);
        return Math.max(Math.abs(offset.x()), Math.max(Math.abs(offset.y()), Math.abs(offset.z())))
                - (side + otherSide) / 2;
    }

    public void forEachWithin(Vector point, double radius, IntConsumer action) {
        if (gapTo(point, 0) > radius) {
            return;
        }
        for (Box child : children) {
            child.forEachWithin(point, radius, action);
        }
        if (isLeaf()) {
            for (int member : members) {
                Vector offset = dipoles.position(member).minus(point);
                if (offset.dot(offset) < radius * radius) {
                    action.accept(member);
                }
            }
        }
    }
}
