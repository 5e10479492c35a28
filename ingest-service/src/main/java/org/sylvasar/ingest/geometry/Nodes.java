package org.sylvasar.ingest.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.sylvasar.sar.geometry.Geodetic;
import org.sylvasar.sar.geometry.LinePlane;
import org.sylvasar.sar.geometry.Orbit;
import org.sylvasar.sar.geometry.Sight;
import org.sylvasar.sar.geometry.TerrainProfile.Cut;
import org.sylvasar.sar.geometry.Vector;

/** One thread's source of rows of nodes. It keeps the neighbouring rows, which give the slopes. */
final class Nodes implements IntFunction<List<Node>> {
    private final Ground ground;
    private final List<Orbit> partners;
    private final HiddenGround hidden;
    private final Coverage coverage;
    private final IntFunction<Cut> cuts;
    private final DoubleBinaryOperator dtmM;
    private final DoubleBinaryOperator modelM;
    private final DoubleBinaryOperator geoidM;
    private final Map<Integer, Cut> recent = new HashMap<>();

    /** How many nodes lie on the ground at all, on any model, and on the DTM. */
    record Coverage(LongAdder located, LongAdder modelled, LongAdder onDtm) {
        Coverage() {
            this(new LongAdder(), new LongAdder(), new LongAdder());
        }
    }

    Nodes(Ground ground, Elevations elevations, List<Orbit> partners, HiddenGround hidden, Coverage coverage) {
        this.ground = ground;
        this.partners = partners;
        this.hidden = hidden;
        this.coverage = coverage;
        cuts = ground.cuts();
        dtmM = elevations.dtmM();
        modelM = elevations.modelM();
        geoidM = elevations.geoidM();
    }

    @Override
    public List<Node> apply(int row) {
        recent.keySet().removeIf(kept -> Math.abs(kept - row) > 1);
        Lattice lattice = ground.lattice();
        hidden.mark(row, cut(row).hidden());
        Vector[] points = cut(row).pointsM();
        Vector[] before = cut(Math.max(0, row - 1)).pointsM();
        Vector[] after = cut(Math.min(lattice.rows() - 1, row + 1)).pointsM();
        LinePlane line = ground.line(row);
        double[] guessesS = new double[partners.size()];
        List<Node> nodes = new ArrayList<>(points.length);
        for (int i = 0; i < points.length; i++) {
            Vector across = points[Math.min(i + 1, points.length - 1)].minus(points[Math.max(i - 1, 0)]);
            Geodetic place = Geodetic.of(points[i]);
            Node node = new Node(
                    row * lattice.rowStep(),
                    i * lattice.colStep(),
                    Sight.of(line, points[i]),
                    place,
                    across.cross(after[i].minus(before[i])),
                    place.heightM() - at(geoidM, place),
                    at(dtmM, place),
                    abeam(points[i], guessesS));
            count(coverage.located, place.heightM());
            count(coverage.modelled, Double.isNaN(node.dtmM()) ? at(modelM, place) : 0);
            count(coverage.onDtm, node.dtmM());
            nodes.add(node);
        }
        return nodes;
    }

    private List<Orbit.State> abeam(Vector pointM, double[] guessesS) {
        List<Orbit.State> states = new ArrayList<>(guessesS.length);
        for (int i = 0; i < guessesS.length; i++) {
            states.add(partners.get(i).abeam(pointM, guessesS[i]));
            guessesS[i] = Double.isNaN(states.getLast().timeS())
                    ? guessesS[i]
                    : states.getLast().timeS();
        }
        return states;
    }

    private Cut cut(int row) {
        return recent.computeIfAbsent(row, cuts::apply);
    }

    private static double at(DoubleBinaryOperator field, Geodetic place) {
        return field.applyAsDouble(place.latitudeDeg(), place.longitudeDeg());
    }

    private static void count(LongAdder counter, double value) {
        if (!Double.isNaN(value)) {
            counter.increment();
        }
    }
}
