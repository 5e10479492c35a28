package org.sylvasar.simulation.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.sylvasar.raster.block.Progress;
import org.sylvasar.simulation.scatter.ground.Ground;
import org.sylvasar.simulation.scatter.ground.GroundPath;
import org.sylvasar.simulation.scatter.ica.CylinderApproximation;
import org.sylvasar.simulation.scatter.job.ScatterJob;
import org.sylvasar.simulation.scatter.job.ScatterJob.Method;
import org.sylvasar.simulation.scatter.report.ConvergenceReport;
import org.sylvasar.simulation.scatter.report.Output;
import org.sylvasar.simulation.scatter.report.Series;
import org.sylvasar.simulation.scatter.tree.Part;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.vie.VolumeIntegral;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/** Solves looks in each way that a job asks for. The first series is the job's result, and the others explain it. */
record Solvers(ScatterJob job, Tree tree, Output output) {
    /** {@code pass} tells the files of a second pass from those of the first. */
    List<Series> solve(double wavenumber, List<Look> looks, String pass) {
        DoubleConsumer progress = fraction -> output.product().progress(output.title("ica"), fraction);
        Ground ground = job.ground();
        if (ground != null) {
            return withSum(GroundPath.solve(approximation(tree, wavenumber), ground, wavenumber, looks, progress));
        }
        List<Series> all = new ArrayList<>();
        if (job.solver() != Method.ICA) {
            all.add(new Series("vie", fullWave(wavenumber, looks, pass)));
        }
        if (job.solver() != Method.VIE) {
            all.add(new Series("ica", approximation(tree, wavenumber).solve(looks, progress)));
        }
        if (job.solver() == Method.COMPARE && tree.count(Part.NEEDLE) > 0) {
            all.add(new Series(
                    "ica-without-needles",
                    approximation(tree.withoutNeedles(), wavenumber).solve(looks, progress)));
        }
        return all;
    }

    private List<Amplitudes> fullWave(double wavenumber, List<Look> looks, String pass) {
        Progress progress =
                (stage, fraction) -> output.product().progress(output.title("vie") + ", " + stage, fraction);
        VolumeIntegral solver = new VolumeIntegral(tree, job.permittivity(), wavenumber, job.vie(), progress);
        List<Amplitudes> amplitudes = solver.solve(looks);
        ConvergenceReport.write(output, "convergence" + pass, solver);
        return amplitudes;
    }

    private Solver approximation(Tree of, double wavenumber) {
        CylinderApproximation approximation = new CylinderApproximation(of, job.permittivity(), wavenumber);
        return job.reciprocal() ? approximation.madeReciprocal() : approximation;
    }

    private static List<Series> withSum(Map<GroundPath, List<Amplitudes>> paths) {
        List<Series> all = new ArrayList<>(List.of(new Series("total", GroundPath.sum(paths))));
        paths.forEach((path, amplitudes) -> all.add(new Series(path.label(), amplitudes)));
        return all;
    }
}
