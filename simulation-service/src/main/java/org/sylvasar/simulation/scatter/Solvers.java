package org.sylvasar.simulation.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.sylvasar.simulation.scatter.ground.Ground;
import org.sylvasar.simulation.scatter.ground.GroundPath;
import org.sylvasar.simulation.scatter.ica.CylinderApproximation;
import org.sylvasar.simulation.scatter.job.ScatterJob;
import org.sylvasar.simulation.scatter.report.Output;
import org.sylvasar.simulation.scatter.report.Series;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/** Solves looks in each way that a job asks for. The first series is the job's result, and the others explain it. */
record Solvers(ScatterJob job, Tree tree, Output output) {
    List<Series> solve(double wavenumber, List<Look> looks) {
        DoubleConsumer progress = fraction -> output.product().progress(output.title("ica"), fraction);
        Ground ground = job.ground();
        if (ground != null) {
            return withSum(GroundPath.solve(approximation(tree, wavenumber), ground, wavenumber, looks, progress));
        }
        return List.of(new Series("ica", approximation(tree, wavenumber).solve(looks, progress)));
    }

    private Solver approximation(Tree of, double wavenumber) {
        CylinderApproximation approximation = new CylinderApproximation(of, job.permittivity(), wavenumber);
        return job.reciprocal() ? approximation.madeReciprocal() : approximation;
    }

    private static List<Series> withSum(Map<GroundPath, List<Amplitudes>> paths) {
        List<Series> all = new ArrayList<>();
        paths.forEach((path, amplitudes) -> all.add(new Series(path.label(), amplitudes)));
        all.addFirst(new Series("total", GroundPath.sum(paths)));
        return all;
    }
}
