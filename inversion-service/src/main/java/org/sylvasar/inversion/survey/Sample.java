package org.sylvasar.inversion.survey;

import java.util.ArrayList;
import java.util.List;
import org.sylvasar.inversion.channel.VolumeChannel;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.line.LineFit;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.Region;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.Complex;

/**
 * One window of a survey. Its phases are counted from the DTM's where there is one.
 *
 * @param coherence of the total power
 * @param terrainRad the DTM's phase, which was taken out
 * @param groundVariance infinite where neither a line nor open ground shows the ground
 * @param backing how the power backs a ground that is clear in the sense of kz; otherwise 0
 */
record Sample(
        Complex coherence,
        double kzRadPerM,
        double flatKzRadPerM,
        double terrainRad,
        double groundRad,
        double groundVariance,
        double backing) {

    private static final int PATCH_SIDE = 12;
    private static final int PATCHES_PER_SIDE = 8;

    /** Windows that overlap by half, in patches across the image. */
    static List<Sample> across(Pair pair, double openCoherence) {
        int step = Math.max(1, Math.min(pair.window().rows(), pair.window().cols()) / 2);
        PairRun run = new PairRun(pair, step);
        VolumeChannel channel = new VolumeChannel(openCoherence, false);
        int[] flags = new int[Run.LONGEST];
        double[] terrainRad = new double[PATCH_SIDE];
        Region grid = new Grid(pair.image().rows(), pair.image().cols(), null)
                .every(step)
                .whole();
        List<Sample> samples = new ArrayList<>();
        for (Region patch : Patches.over(grid, PATCH_SIDE, PATCHES_PER_SIDE)) {
            run.slide(patch, () -> {
                Mask.markWindows(run, flags);
                channel.read(run, flags);
                if (pair.viewings().hasTerrain()) {
                    run.sight().readTerrain(run.pixels(), terrainRad);
                }
                for (int i = 0; i < run.length(); i++) {
                    Sample sample = of(run, channel, flags[i], terrainRad[i], i);
                    boolean whole = !Mask.isBlind(flags[i]) && (flags[i] & Quality.FEW_SAMPLES.mask()) == 0;
                    if (whole && Double.isFinite(sample.coherence.power() + 1 / sample.kzRadPerM + sample.kzRadPerM)) {
                        samples.add(sample);
                    }
                }
            });
        }
        return samples;
    }

    private static Sample of(PairRun run, VolumeChannel channel, int flags, double terrainRad, int i) {
        double kz = run.sight().kzRadPerM[i];
        double flatKz = run.sight().flatKzRadPerM[i];
        if (run.pair().channels() == 1) {
            Complex coherence =
                    Complex.phasor(Math.signum(kz) * channel.phaseRad[i]).times(channel.magnitude[i]);
            return new Sample(coherence, kz, flatKz, terrainRad, 0, Double.POSITIVE_INFINITY, 0);
        }
        Lines lines = channel.lines;
        boolean open = (flags & Quality.NON_FOREST.mask()) != 0;
        boolean clear = !open && lines.isLine(i) && lines.offset[i] > LineFit.CLEAR_OFFSET;
        return new Sample(
                new Complex(lines.totalRe[i], lines.totalIm[i]),
                kz,
                flatKz,
                terrainRad,
                lines.groundRad[i],
                open || clear ? lines.groundVariance[i] : Double.POSITIVE_INFINITY,
                clear ? lines.backing[i] : 0);
    }

    /** 1 − |γ|². */
    double loss() {
        return Math.max(0, 1 - coherence.power());
    }
}
