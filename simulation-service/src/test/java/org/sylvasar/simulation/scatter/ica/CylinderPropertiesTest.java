package org.sylvasar.simulation.scatter.ica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.Rows;
import org.sylvasar.simulation.scatter.Rows.Misfit;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Part;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Direction;
import org.sylvasar.simulation.scatter.wave.Direction.Frame;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

@PropertyDefaults(tries = 60)
class CylinderPropertiesTest {
    private static final double WAVENUMBER = 30;
    private static final double ROUNDING = 1e-8;

    @Property(seed = "1")
    void backscatterIsReciprocal(@ForAll long seed) {
        Random random = new Random(seed);
        Direction incident = direction(random);
        Amplitudes back = scatter(solver(cylinder(random)), new Look(incident, incident.reversed()));
        assertSame(back.reciprocal(), back);
    }

    @Property(seed = "2")
    void scatteringOnTheConeIsReciprocal(@ForAll long seed) {
        Random random = new Random(seed);
        Cylinder cylinder = cylinder(random);
        Direction incident = direction(random);
        Look look = new Look(incident, towards(incident.frame().k().turned(cylinder.axis(), random.nextDouble(6))));
        assertSame(
                scatter(solver(cylinder), look.reversed()),
                scatter(solver(cylinder), look).reciprocal());
    }

    @Property(seed = "3")
    void theReciprocalFormIsReciprocalEverywhere(@ForAll long seed) {
        Random random = new Random(seed);
        Solver solver = solver(cylinder(random), cylinder(random)).madeReciprocal();
        Look look = new Look(direction(random), direction(random));
        assertSame(scatter(solver, look.reversed()), scatter(solver, look).reciprocal());
    }

    @Property(seed = "4")
    void turningTreeAndRadarTogetherAboutAnyAxisChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Cylinder cylinder = cylinder(random);
        Vector axis = point(random).unit();
        double angleRad = random.nextDouble(6);
        Cylinder turned = new Cylinder(
                cylinder.start().turned(axis, angleRad),
                cylinder.end().turned(axis, angleRad),
                cylinder.radiusM(),
                Part.BRANCH);
        Frame incident = direction(random).frame();
        Frame scattered = direction(random).frame();
        assertSame(
                new LitCylinder(turned, Rows.WOOD, WAVENUMBER, turn(incident, axis, angleRad))
                        .scatter(turn(scattered, axis, angleRad)),
                new LitCylinder(cylinder, Rows.WOOD, WAVENUMBER, incident).scatter(scattered));
    }

    @Property(seed = "5")
    void cuttingACylinderInTwoChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Cylinder whole = cylinder(random);
        Vector cut = whole.pointAt(random.nextDouble(0.05, 0.95));
        Solver halves = solver(
                new Cylinder(whole.start(), cut, whole.radiusM(), Part.BRANCH),
                new Cylinder(whole.end(), cut, whole.radiusM(), Part.BRANCH));
        Look look = new Look(direction(random), direction(random));
        assertSame(scatter(halves, look), scatter(solver(whole), look));
    }

    @Property(seed = "6")
    void endOnIncidenceIsFiniteAndTheLimitOfItsNeighbours(@ForAll long seed) {
        Random random = new Random(seed);
        Solver solver =
                solver(new Cylinder(Vector.ORIGIN, Vector.UP, cylinder(random).radiusM(), Part.BRANCH));
        Direction scattered = direction(random);
        Amplitudes endOn = scatter(solver, new Look(new Direction(180, 0), scattered));
        Amplitudes near = scatter(solver, new Look(new Direction(180 - 1e-6, 0), scattered));
        assertThat(endOn.elements()).allMatch(element -> Double.isFinite(element.abs()));
        assertThat(Misfit.of(List.of(near), List.of(endOn)).worst()).isLessThan(1e-2);
    }

    @Property(seed = "7")
    void aTinyCylinderIsARayleighNeedle(@ForAll long seed) {
        double radiusM = new Random(seed).nextDouble(1e-6, 1e-5);
        Cylinder needle = new Cylinder(Vector.UP.times(-1e-3), Vector.UP.times(1e-3), radiusM, Part.BRANCH);
        Complex along = Rows.WOOD.plus(-1).times(WAVENUMBER * WAVENUMBER * needle.volumeM3() / (4 * Math.PI));
        Amplitudes expected = new Amplitudes(
                along, Complex.ZERO, Complex.ZERO, along.times(-2).over(Rows.WOOD.plus(1)));
        Amplitudes back = scatter(solver(needle), Look.monostatic(90, 0));
        assertThat(Misfit.of(List.of(back), List.of(expected)).worst()).isLessThan(1e-4);
    }

    private static Frame turn(Frame frame, Vector axis, double angleRad) {
        return new Frame(
                frame.k().turned(axis, angleRad),
                frame.v().turned(axis, angleRad),
                frame.h().turned(axis, angleRad));
    }

    private static void assertSame(Amplitudes actual, Amplitudes expected) {
        assertThat(Misfit.of(List.of(actual), List.of(expected)).worst()).isLessThan(ROUNDING);
    }

    private static Amplitudes scatter(Solver solver, Look look) {
        return solver.solve(List.of(look), _ -> {}).getFirst();
    }

    private static CylinderApproximation solver(Cylinder... cylinders) {
        return new CylinderApproximation(new Tree(List.of(cylinders)), Permittivities.all(Rows.WOOD), WAVENUMBER);
    }

    /** From a needle to a trunk. */
    private static Cylinder cylinder(Random random) {
        return new Cylinder(point(random), point(random), Math.pow(10, random.nextDouble(-3.5, -0.5)), Part.BRANCH);
    }

    private static Vector point(Random random) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Direction direction(Random random) {
        return towards(point(random).unit());
    }

    private static Direction towards(Vector unit) {
        return new Direction(Math.toDegrees(Math.acos(unit.z())), Math.toDegrees(Math.atan2(unit.y(), unit.x())));
    }
}
