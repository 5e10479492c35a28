package org.sylvasar.simulation.scatter.multipole;

import java.util.Random;
import org.sylvasar.simulation.scatter.Rows;
import org.sylvasar.simulation.scatter.mesh.Cutting;
import org.sylvasar.simulation.scatter.mesh.Mesh;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Pine;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Solver;

/** Tops of the pine of the examples, cut as the solver cuts them. */
final class Treetops {
    private Treetops() {}

    static Dipoles dipoles(double topM, double frequencyGhz) {
        Tree top = new Pine(15, Pine.usualAgeYears(15), 1, Pine.usualStemDiameterM(15), true, topM, 8).grow();
        return Mesh.of(top, Cutting.of(top, Permittivities.all(Rows.WOOD), Solver.wavenumberRadPerM(frequencyGhz), 1))
                .dipoles();
    }

    static double[] randomMoments(Dipoles dipoles) {
        return new Random(1)
                .doubles(Dipoles.PARTS * (long) dipoles.size(), -1, 1)
                .toArray();
    }
}
