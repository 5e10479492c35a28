package org.sylvasar.simulation.scatter.ica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Direction.Frame;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/**
 * The infinite cylinder approximation (ICA): the coherent sum over cylinders that each see only the incident wave. Each
 * look is summed by one thread in the order of the tree, so results do not depend on the number of threads.
 */
public record CylinderApproximation(Tree tree, Permittivities permittivities, double wavenumber) implements Solver {
    /** Enough looks to repay solving the inner fields, and few enough to share a pattern between the cores. */
    private static final int LOOKS_PER_TASK = 64;

    @Override
    public List<Amplitudes> solve(List<Look> looks, DoubleConsumer progress) {
        List<List<Integer>> tasks = new ArrayList<>();
        for (List<Integer> group : Solver.byIncidence(looks).values()) {
            group.stream().gather(Gatherers.windowFixed(LOOKS_PER_TASK)).forEach(tasks::add);
        }
        Amplitudes[] results = new Amplitudes[looks.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(tasks, () -> task -> {
            Amplitudes[] sums = sumOverTree(task.stream().map(looks::get).toList());
            for (int i = 0; i < sums.length; i++) {
                results[task.get(i)] = sums[i];
            }
            progress.accept(done.addAndGet(task.size()) / (double) looks.size());
        });
        return List.of(results);
    }

    private Amplitudes[] sumOverTree(List<Look> equallyLit) {
        Frame incident = equallyLit.getFirst().incident().frame();
        Frame[] scattered =
                equallyLit.stream().map(look -> look.scattered().frame()).toArray(Frame[]::new);
        Amplitudes[] sums = new Amplitudes[scattered.length];
        Arrays.fill(sums, Amplitudes.ZERO);
        for (Cylinder cylinder : tree.cylinders()) {
            LitCylinder lit = new LitCylinder(cylinder, permittivities.of(cylinder.part()), wavenumber, incident);
            for (int i = 0; i < sums.length; i++) {
                sums[i] = sums[i].plus(lit.scatter(scattered[i]));
            }
        }
        return sums;
    }

    /**
     * The mean of each look and its reverse. The approximation itself is reciprocal only in backscatter and on each
     * cylinder's cone, because the inner field is fitted to the incident wave alone; this mean is so everywhere.
     */
    public Solver madeReciprocal() {
        Complex half = new Complex(0.5, 0);
        return (looks, progress) -> {
            List<Amplitudes> both = solve(
                    Stream.concat(looks.stream(), looks.stream().map(Look::reversed))
                            .toList(),
                    progress);
            return IntStream.range(0, looks.size())
                    .mapToObj(i -> both.get(i)
                            .plus(both.get(looks.size() + i).reciprocal())
                            .times(half))
                    .toList();
        };
    }
}
