package org.sylvasar.simulation.scatter.vie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.block.Progress;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.Rows;
import org.sylvasar.simulation.scatter.Rows.Misfit;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Needles;
import org.sylvasar.simulation.scatter.tree.Part;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.vie.VieSettings.Summation;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Direction;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

class VolumeIntegralTest {
    private static final double C_BAND = Solver.wavenumberRadPerM(6);
    private static final Direction INCIDENT = new Direction(135, 20);
    private static final List<Look> LOOKS = List.of(
            new Look(INCIDENT, INCIDENT),
            new Look(INCIDENT, INCIDENT.reversed()),
            new Look(INCIDENT, new Direction(70, 110)));

    /** A subdivided twig, with a kink and a dozen needles. */
    private static Tree sprig() {
        Cylinder lower = new Cylinder(Vector.ORIGIN, new Vector(0.002, 0, 0.012), 0.002, Part.TRUNK);
        Cylinder upper = new Cylinder(lower.end(), new Vector(0.004, 0.005, 0.02), 0.001, Part.BRANCH);
        List<Cylinder> cylinders = new ArrayList<>(List.of(lower, upper));
        cylinders.addAll(Needles.on(upper, new Random(3)));
        return new Tree(cylinders);
    }

    private static VolumeIntegral solver(Tree tree, Complex permittivity, double tolerance, Summation summation) {
        return new VolumeIntegral(
                tree,
                Permittivities.all(permittivity),
                C_BAND,
                new VieSettings(1, tolerance, 200, summation),
                Progress.SILENT);
    }

    @Test
    void exchangingTransmitterAndReceiverChangesNothing() {
        VolumeIntegral solver = solver(sprig(), Rows.WOOD, 1e-9, Summation.DIRECT);
        Look look = LOOKS.getLast();
        List<Amplitudes> both = solver.solve(List.of(look, look.reversed()));
        assertThat(Misfit.of(List.of(both.getLast()), List.of(both.getFirst().reciprocal()))
                        .worst())
                .isLessThan(1e-7);
    }

    @Test
    void aLosslessSprigScattersAllThatItTakesFromTheWave() {
        VolumeIntegral solver = solver(sprig(), new Complex(15, 0), 1e-8, Summation.DIRECT);
        assertThat(scatteredM2(solver)).isCloseTo(extinguishedM2(solver), withinPercentage(0.1));
    }

    @Test
    void aLossySprigTakesMoreThanItScatters() {
        VolumeIntegral solver = solver(sprig(), Rows.WOOD, 1e-4, Summation.AUTO);
        assertThat(scatteredM2(solver)).isBetween(0.0, 0.8 * extinguishedM2(solver));
    }

    private static double extinguishedM2(VolumeIntegral solver) {
        return 4 * Math.PI / C_BAND * solver.solve(LOOKS).getFirst().vv().im();
    }

    private static double scatteredM2(VolumeIntegral solver) {
        int rings = 14;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(rings);
        List<Look> sphere = new ArrayList<>();
        for (int i = 0; i < 2 * rings * rings; i++) {
            double thetaDeg = Math.toDegrees(Math.acos(rule.getPoint(i % rings)));
            sphere.add(new Look(INCIDENT, new Direction(thetaDeg, 180.0 * Math.floorDiv(i, rings) / rings)));
        }
        List<Amplitudes> pattern = solver.solve(sphere);
        double sum = 0;
        for (int i = 0; i < pattern.size(); i++) {
            sum += (pattern.get(i).vv().power() + pattern.get(i).hv().power())
                    * rule.getWeight(i % rings)
                    * Math.PI
                    / rings;
        }
        return sum;
    }

    @Test
    void theFastSummationGivesTheSolutionOfTheDirectOne() {
        List<Amplitudes> fast = solver(sprig(), Rows.WOOD, 1e-5, Summation.FAST).solve(LOOKS);
        assertThat(Misfit.of(
                                fast,
                                solver(sprig(), Rows.WOOD, 1e-5, Summation.DIRECT)
                                        .solve(LOOKS))
                        .worst())
                .isLessThan(1e-3);
    }

    /** A joint that let no current through would change V by a tenth and more. */
    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.002})
    void cuttingACylinderInThreeChangesLittle(double radiusM) {
        Cylinder whole = new Cylinder(Vector.ORIGIN, new Vector(0.01, 0.02, 0.04), radiusM, Part.BRANCH);
        List<Cylinder> thirds = List.of(
                new Cylinder(whole.start(), whole.pointAt(0.3), radiusM, Part.BRANCH),
                new Cylinder(whole.pointAt(0.65), whole.pointAt(0.3), radiusM, Part.BRANCH),
                new Cylinder(whole.pointAt(0.65), whole.end(), radiusM, Part.BRANCH));
        Misfit misfit = Misfit.of(
                solver(new Tree(thirds), Rows.WOOD, 1e-4, Summation.AUTO).solve(LOOKS),
                solver(new Tree(List.of(whole)), Rows.WOOD, 1e-4, Summation.AUTO)
                        .solve(LOOKS));
        assertThat(misfit.worst()).isLessThan(0.03);
    }

    @Test
    void aSolveThatDoesNotConvergeReportsItsResidualsAndGivesNoResult() {
        List<String> stages = new CopyOnWriteArrayList<>();
        VolumeIntegral solver = new VolumeIntegral(
                sprig(),
                Permittivities.all(Rows.WOOD),
                C_BAND,
                new VieSettings(1, 1e-6, 2, Summation.AUTO),
                (stage, _) -> stages.add(stage));
        assertThatThrownBy(() -> solver.solve(LOOKS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("did not converge", "after 2 iterations");
        assertThat(stages.getLast()).startsWith("iteration 2, residual ");
    }

    /** The k-th unknown of diag(1, 2, 3, …)·x = 1 is 1/k. */
    @Test
    void gmresConvergesAcrossRestarts() {
        double[] ones = new double[2000];
        Arrays.fill(ones, 1);
        Gmres.Solution solution = new Gmres(
                        x -> IntStream.range(0, x.length)
                                .mapToDouble(i -> x[i] * (1 + Math.floorDiv(i, 2)))
                                .toArray(),
                        double[]::clone,
                        1e-10,
                        2000)
                .solve(ones, _ -> {});
        assertThat(solution.iterations()).isGreaterThan(Gmres.RESTART);
        assertThat(solution.unknowns()[198]).isCloseTo(0.01, withinPercentage(1e-5));
    }
}
