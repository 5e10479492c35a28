package org.sylvasar.simulation.scatter.tree;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sylvasar.sar.geometry.Vector;

/** One or more cylinders: a tree, a part of one, or a stand. */
public record Tree(List<Cylinder> cylinders) {

    public Tree {
        cylinders = List.copyOf(cylinders);
    }

    public double volumeM3() {
        return cylinders.stream().mapToDouble(Cylinder::volumeM3).sum();
    }

    public double lengthM() {
        return cylinders.stream().mapToDouble(Cylinder::lengthM).sum();
    }

    /** The diagonal of a box around it, roughly. */
    public double extentM() {
        double squares = Stream.<ToDoubleFunction<Vector>>of(Vector::x, Vector::y, Vector::z)
                .map(axis -> ends().mapToDouble(axis).summaryStatistics())
                .mapToDouble(along -> Math.pow(along.getMax() - along.getMin(), 2))
                .sum();
        return Math.hypot(Math.sqrt(squares), 2 * thickestRadiusM());
    }

    public double thickestRadiusM() {
        return cylinders.stream().mapToDouble(Cylinder::radiusM).max().orElseThrow();
    }

    public long count(Part part) {
        return cylinders.stream().filter(cylinder -> cylinder.part() == part).count();
    }

    /** Both ends of every cylinder's axis. */
    public Stream<Vector> ends() {
        return cylinders.stream().flatMap(cylinder -> Stream.of(cylinder.start(), cylinder.end()));
    }

    public Vector lowest() {
        return ends().min(Comparator.comparingDouble(Vector::z)).orElseThrow();
    }

    public Vector highest() {
        return ends().max(Comparator.comparingDouble(Vector::z)).orElseThrow();
    }

    /** Moved so that the foot of the stem is on the z axis, and the lowest point at z = 0. */
    public Tree standingAtOrigin() {
        List<Cylinder> stem =
                cylinders.stream().filter(each -> each.part() == Part.TRUNK).toList();
        Vector foot = (stem.isEmpty() ? this : new Tree(stem)).lowest();
        Vector shift = new Vector(-foot.x(), -foot.y(), -lowest().z());
        return new Tree(
                cylinders.stream().map(cylinder -> cylinder.moved(shift)).toList());
    }

    public Tree withoutNeedles() {
        return new Tree(cylinders.stream()
                .filter(cylinder -> cylinder.part() != Part.NEEDLE)
                .toList());
    }
}
