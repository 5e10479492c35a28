package org.sylvasar.inversion.estimate;

import java.util.function.BiConsumer;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.raster.Region;

/** One method at work on one pair. Each thread has its own. */
@FunctionalInterface
public interface Estimator {

    /** Hands over every pixel of a block of the output grid, in runs, each with its place. */
    void estimate(Region block, BiConsumer<Region, Estimates> consumer);

    /** For a method that looks no further than a pixel's own window. The flags come with the run's own. */
    static Estimator ofWindows(Pair pair, int step, BiConsumer<PairRun, Estimates> method) {
        PairRun run = new PairRun(pair, step);
        Estimates estimates = new Estimates();
        return (block, consumer) -> run.slide(block, () -> {
            Mask.markWindows(run, estimates.flags);
            method.accept(run, estimates);
            consumer.accept(run.pixels(), estimates);
        });
    }
}
