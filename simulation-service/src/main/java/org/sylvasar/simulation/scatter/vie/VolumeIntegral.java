package org.sylvasar.simulation.scatter.vie;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.raster.block.Progress;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.coupling.Neighbours;
import org.sylvasar.simulation.scatter.coupling.Rods;
import org.sylvasar.simulation.scatter.mesh.Cutting;
import org.sylvasar.simulation.scatter.mesh.Mesh;
import org.sylvasar.simulation.scatter.multipole.DipoleSum;
import org.sylvasar.simulation.scatter.multipole.DirectSum;
import org.sylvasar.simulation.scatter.multipole.FastSum;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Direction;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/** The full-wave solver in free space: every piece of the tree is lit by the incident wave and by all the others. */
public final class VolumeIntegral {
    private static final int MOST_PIECES_SUMMED_DIRECTLY = 300;

    private final double wavenumber;
    private final VieSettings settings;
    private final Progress progress;
    private final Equation equation;
    private final Size size;
    private final List<Solve> solves = new ArrayList<>();

    /** {@code waveLevels} counts the sizes of box that exchange plane waves. */
    public record Size(int pieces, VieSettings.Summation summation, int waveLevels, double estimatedHeapGb) {}

    /** One incident wave. {@code history} is the residual after each iteration, and {@code residual} the checked last. */
    public record Solve(
            Direction incident, String polarisation, int iterations, double residual, List<Double> history) {}

    /** Cuts the tree and integrates its near terms. */
    public VolumeIntegral(
            Tree tree, Permittivities permittivities, double wavenumber, VieSettings settings, Progress progress) {
        this.wavenumber = wavenumber;
        this.settings = settings;
        this.progress = progress;
        Cutting cutting = Cutting.of(tree, permittivities, wavenumber, settings.refinement());
        Demand demand = Demand.of(tree, cutting, settings);
        demand.checkMemory();
        Mesh mesh = Mesh.of(tree, cutting);
        int pieces = mesh.pieces().size();
        String stage = String.format(Locale.ROOT, "%,d pieces", pieces);
        progress.report(stage, 0);
        boolean direct = settings.summation() == VieSettings.Summation.AUTO
                ? pieces <= MOST_PIECES_SUMMED_DIRECTLY
                : settings.summation() == VieSettings.Summation.DIRECT;
        FastSum fast = direct ? null : new FastSum(mesh.dipoles());
        Neighbours neighbours = new Neighbours(mesh);
        double furtherBytes = neighbours.bytes() + (fast == null ? 0 : fast.bytes());
        demand.checkMemory(furtherBytes);
        size = new Size(
                pieces,
                direct ? VieSettings.Summation.DIRECT : VieSettings.Summation.FAST,
                fast == null ? 0 : fast.waveLevels(),
                demand.gigabytes(furtherBytes));
        Rods rods = new Rods(mesh, fraction -> progress.report(stage + ", self terms", fraction));
        neighbours.integrate(fraction -> progress.report(stage + ", near terms", fraction));
        DipoleSum sum = fast == null ? new DirectSum(mesh.dipoles()) : fast;
        equation = new Equation(mesh, sum, neighbours, rods);
    }

    public Size size() {
        return size;
    }

    /** All so far. */
    public List<Solve> solves() {
        return List.copyOf(solves);
    }

    /** The amplitudes of each look, in order. A solve that does not converge is refused. */
    public List<Amplitudes> solve(List<Look> looks) {
        Amplitudes[] results = new Amplitudes[looks.size()];
        Map<Direction, List<Integer>> groups = Solver.byIncidence(looks);
        int total = solves.size() + 2 * groups.size();
        Complex toMetres = new Complex(1 / wavenumber, 0);
        groups.forEach((incident, indices) -> {
            double[] fromV = polarisation(incident, "v", incident.frame().v(), total);
            double[] fromH = polarisation(incident, "h", incident.frame().h(), total);
            Parallel.forEach(
                    indices,
                    () -> i -> results[i] = equation.radiate(
                                    fromV, fromH, looks.get(i).scattered().frame())
                            .times(toMetres));
        });
        return List.of(results);
    }

    private double[] polarisation(Direction incident, String name, Vector field, int total) {
        List<Double> history = new ArrayList<>();
        Gmres gmres =
                new Gmres(equation::apply, equation::precondition, settings.tolerance(), settings.maxIterations());
        Gmres.Solution solution = gmres.solve(equation.incident(incident.frame().k(), field), residual -> {
            history.add(residual);
            double done = Math.clamp(Math.log(residual) / Math.log(settings.tolerance()), 0, 1);
            progress.report(
                    String.format(Locale.ROOT, "iteration %d, residual %.1e", history.size(), residual),
                    (solves.size() + done) / total);
        });
        if (!(solution.residual() <= settings.tolerance())) {
            throw new InvalidInputException(
                    "solver vie",
                    String.format(
                            Locale.ROOT,
                            "did not converge at %.3g GHz for the %s wave towards theta %s, phi %s: after %d iterations the"
                                    + " residual is %.1e, and the tolerance %.1e. Nothing is reported. Raise vie.max_iterations"
                                    + " or vie.tolerance; the fast summation cannot go much below 1e-6",
                            wavenumber / Solver.wavenumberRadPerM(1),
                            name,
                            Decimals.show(incident.thetaDeg()),
                            Decimals.show(incident.phiDeg()),
                            solution.iterations(),
                            solution.residual(),
                            settings.tolerance()));
        }
        solves.add(new Solve(incident, name, solution.iterations(), solution.residual(), history));
        return solution.unknowns();
    }
}
