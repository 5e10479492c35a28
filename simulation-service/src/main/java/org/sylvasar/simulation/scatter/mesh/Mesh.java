package org.sylvasar.simulation.scatter.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.simulation.scatter.multipole.Dipoles;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Tree;

/** A tree as pieces. Those of one rod follow each other: slice by slice, then sector by sector, then ring by ring. */
public record Mesh(List<Rod> rods, List<Piece> pieces) {
    /** A cylinder, or a stretch of a long one. {@code first} is the index of its first piece. */
    public record Rod(Shape shape, int first) {
        public int end() {
            return first + shape.pieces();
        }
    }

    /** Cylinders of the permittivity 1 are air, and are left out. */
    public static Mesh of(Tree tree, Cutting cutting) {
        List<Rod> rods = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        for (Cylinder cylinder : tree.cylinders()) {
            Vector start = cylinder.start().times(cutting.wavenumber());
            for (Cutting.Cut cut : cutting.cut(cylinder)) {
                for (int i = 0; i < cut.count() && cut.shape().contrast().power() > 0; i++) {
                    rods.add(new Rod(cut.shape(), pieces.size()));
                    fill(cut.shape(), start, cylinder.axis(), pieces);
                    start = start.plus(cylinder.axis().times(cut.shape().length()));
                }
            }
        }
        return new Mesh(rods, pieces);
    }

    private static void fill(Shape shape, Vector start, Vector axis, List<Piece> pieces) {
        List<Piece.Axes> sectors = IntStream.range(0, shape.sectors())
                .mapToObj(sector -> shape.axes(axis, sector))
                .toList();
        for (int slice = 0; slice < shape.slices(); slice++) {
            for (Piece.Axes axes : sectors) {
                for (int ring = 0; ring < shape.rings(); ring++) {
                    pieces.add(shape.piece(start, axes, slice, ring));
                }
            }
        }
    }

    public Dipoles dipoles() {
        return new Dipoles(
                pieces.stream().map(Piece::centre).toList(),
                pieces.stream().mapToDouble(piece -> piece.profile().core()).toArray());
    }
}
