package org.sylvasar.simulation.scatter.ground;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.sylvasar.contracts.Labelled;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/** The four ways from transmitter to receiver that meet the tree once. Their sum is the tree over its ground. */
public enum GroundPath implements Labelled {
    DIRECT(false, false),
    GROUND_TREE(true, false),
    TREE_GROUND(false, true),
    GROUND_TREE_GROUND(true, true);

    private final boolean bouncesBefore;
    private final boolean bouncesAfter;

    GroundPath(boolean bouncesBefore, boolean bouncesAfter) {
        this.bouncesBefore = bouncesBefore;
        this.bouncesAfter = bouncesAfter;
    }

    /** The amplitudes of each path, for looks that come down and leave upward. */
    public static Map<GroundPath, List<Amplitudes>> solve(
            Solver freeSpace, Ground ground, double wavenumber, List<Look> looks, DoubleConsumer progress) {
        List<Look> atTree = new ArrayList<>();
        for (GroundPath path : values()) {
            looks.forEach(look -> atTree.add(path.atTree(look)));
        }
        List<Amplitudes> scattered = freeSpace.solve(atTree, progress);
        Map<GroundPath, List<Amplitudes>> paths = new EnumMap<>(GroundPath.class);
        int next = 0;
        for (GroundPath path : values()) {
            List<Amplitudes> amplitudes = new ArrayList<>();
            for (Look look : looks) {
                amplitudes.add(path.reflect(scattered.get(next++), ground, wavenumber, look));
            }
            paths.put(path, amplitudes);
        }
        return paths;
    }

    /** The coherent sum, look by look. */
    public static List<Amplitudes> sum(Map<GroundPath, List<Amplitudes>> paths) {
        return IntStream.range(0, paths.values().iterator().next().size())
                .mapToObj(
                        i -> paths.values().stream().map(path -> path.get(i)).reduce(Amplitudes.ZERO, Amplitudes::plus))
                .toList();
    }

    private Look atTree(Look look) {
        return new Look(
                bouncesBefore ? look.incident().mirrored() : look.incident(),
                bouncesAfter ? look.scattered().mirrored() : look.scattered());
    }

    /** The phase origin lies in the ground's surface, so a bounce adds no delay of its own. */
    private Amplitudes reflect(Amplitudes tree, Ground ground, double wavenumber, Look look) {
        Amplitudes lit = bouncesBefore
                ? tree.after(ground.reflection(wavenumber, -look.incident().cosTheta()))
                : tree;
        return bouncesAfter
                ? ground.reflection(wavenumber, look.scattered().cosTheta()).after(lit)
                : lit;
    }
}
