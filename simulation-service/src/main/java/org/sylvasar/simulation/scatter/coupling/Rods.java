package org.sylvasar.simulation.scatter.coupling;

import static org.sylvasar.simulation.scatter.multipole.Dipoles.PARTS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.simulation.scatter.coupling.Fourier.Values;
import org.sylvasar.simulation.scatter.mesh.Mesh;
import org.sylvasar.simulation.scatter.mesh.Shape;

/** The coupling within each rod. Rods of one shape, such as needles, share their integrals. */
public final class Rods {
    private final Mesh mesh;
    private final Map<Shape, RodMaps> maps = new ConcurrentHashMap<>();

    public Rods(Mesh mesh, DoubleConsumer progress) {
        this.mesh = mesh;
        List<Shape> shapes =
                mesh.rods().stream().map(Mesh.Rod::shape).distinct().toList();
        Parallel.forEach(shapes, () -> shape -> {
            maps.put(shape, RodMaps.of(shape));
            progress.accept(maps.size() / (double) shapes.size());
        });
    }

    /** What all rods of one shape take. */
    public static double bytes(Shape shape) {
        return RodMaps.bytes(shape);
    }

    /** fields += corrections · unknowns. */
    public void addTo(double[] fields, double[] unknowns) {
        apply(RodMaps::correct, unknowns, fields);
    }

    /** Roughly the unknowns that would answer these fields if each rod were alone. */
    public double[] precondition(double[] fields) {
        double[] unknowns = new double[fields.length];
        apply(RodMaps::precondition, fields, unknowns);
        return unknowns;
    }

    private void apply(BiFunction<RodMaps, Values, Values> map, double[] from, double[] sums) {
        Parallel.forEach(mesh.rods(), () -> rod -> {
            RodMaps own = Objects.requireNonNull(maps.get(rod.shape()));
            addFromOwnAxes(rod, map.apply(own, inOwnAxes(rod, from)), sums);
        });
    }

    private Values inOwnAxes(Mesh.Rod rod, double[] vectors) {
        Values own = new Values(3 * rod.shape().pieces());
        for (int i = 0; i < own.re.length; i++) {
            int piece = rod.first() + i / 3;
            Vector axis = mesh.pieces().get(piece).axes().get(i % 3);
            int at = PARTS * piece;
            own.re[i] = axis.x() * vectors[at] + axis.y() * vectors[at + 2] + axis.z() * vectors[at + 4];
            own.im[i] = axis.x() * vectors[at + 1] + axis.y() * vectors[at + 3] + axis.z() * vectors[at + 5];
        }
        return own;
    }

    private void addFromOwnAxes(Mesh.Rod rod, Values own, double[] sums) {
        for (int i = 0; i < own.re.length; i++) {
            int piece = rod.first() + i / 3;
            Vector axis = mesh.pieces().get(piece).axes().get(i % 3);
            for (int part = 0; part < 2; part++) {
                double value = part == 0 ? own.re[i] : own.im[i];
                sums[PARTS * piece + part] += axis.x() * value;
                sums[PARTS * piece + 2 + part] += axis.y() * value;
                sums[PARTS * piece + 4 + part] += axis.z() * value;
            }
        }
    }
}
