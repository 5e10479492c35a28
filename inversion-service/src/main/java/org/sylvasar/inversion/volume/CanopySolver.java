package org.sylvasar.inversion.volume;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.VolumeFit.Evidence;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Arithmetic;

/** Runs the volume fit under the user's assumptions, and turns its angles into metres. Each thread has its own. */
public final class CanopySolver {
    /** Published extinctions from P- to C-band lie between 0 and 1 dB/m, and most of them in the lower half. */
    public static final float USUAL_DB_PER_M = 0.2f;

    public static final float USUAL_SPREAD_DB_PER_M = 0.4f;

    /** So wide that it only keeps the fit finite. */
    public static final float NO_PRIOR_DB_PER_M = 10;

    /** Enough from the first guess for any canopy with speckle. */
    private static final int STEPS = 7;

    private static final float FIXED = 1e18f;

    /** Three and a half standard deviations. */
    private static final float WORST_MISFIT = 12;

    public final Canopies canopies = new Canopies();

    private final VolumeFit fit;
    private final PlainVolumeFit plain;
    private final @Nullable Double fixedDbPerM;
    private final @Nullable Double temporalCoherence;

    /** For a method that uses the complex coherence. */
    public CanopySolver(HeightParameters parameters) {
        this(
                parameters.temporalCoherence() == null ? Evidence.PHASE : Evidence.BOTH,
                parameters.extinctionDbPerM(),
                parameters.temporalCoherence());
    }

    public CanopySolver(Evidence evidence, @Nullable Double fixedDbPerM, @Nullable Double temporalCoherence) {
        fit = VolumeFit.fastest(evidence);
        plain = new PlainVolumeFit(evidence);
        this.fixedDbPerM = fixedDbPerM;
        this.temporalCoherence = temporalCoherence;
    }

    public boolean solvesExtinction() {
        return fixedDbPerM == null;
    }

    /** Divides a known temporal factor out of the magnitudes. Like the system's, it leaves them less precise. */
    public void takeLosses(float[] noiseToSignal, double systemCoherence, int length) {
        float temporal = knownTemporal();
        float gain = (float) (1 / (systemCoherence * temporal));
        for (int i = 0; i < length; i++) {
            canopies.noise[i] = (1 + noiseToSignal[i]) * gain - 1;
        }
        for (int i = 0; temporal < 1 && i < length; i++) {
            canopies.magnitude[i] /= temporal;
        }
    }

    public float knownTemporal() {
        return temporalCoherence == null ? 1 : temporalCoherence.floatValue();
    }

    /** Expects the fixed extinction, or else the usual one within {@code spreadDbPerM}, and makes a first guess. */
    public void start(float[] ratioPerDb, float spreadDbPerM, float[] speckled, int length) {
        float meanDbPerM = fixedDbPerM == null ? USUAL_DB_PER_M : fixedDbPerM.floatValue();
        Arithmetic.FASTEST.scale(ratioPerDb, meanDbPerM, canopies.priorRatio, length);
        if (fixedDbPerM == null) {
            float[] weight = canopies.priorWeight;
            Arithmetic.FASTEST.scale(ratioPerDb, spreadDbPerM, weight, length);
            Arithmetic.FASTEST.multiply(weight, weight, weight, length);
            Arithmetic.FASTEST.divide(speckled, weight, weight, length);
        } else {
            Arrays.fill(canopies.priorWeight, 0, length, FIXED);
        }
        fit.start(canopies, length);
    }

    /** The whole fit of a run's canopies, from the first guess to the report. */
    public void solve(PairRun run, float spreadDbPerM, float[] speckled, Estimates out) {
        start(run.sight().ratioPerDb, spreadDbPerM, speckled, run.length());
        improve(STEPS, run.length());
        settle(speckled, out.flags, run.length());
        report(run.sight().kzRadPerM, run.sight().ratioPerDb, out, run.length());
    }

    public void improve(int steps, int length) {
        fit.improve(canopies, steps, length);
    }

    /** Pixels without speckle are worth every digit, unless their flags say that they have no canopy. */
    public void settle(float[] speckled, int[] flags, int length) {
        for (int i = 0; i < length; i++) {
            if (speckled[i] < 1 && (flags[i] & Quality.NON_FOREST.mask()) == 0) {
                plain.settle(canopies, i);
            }
        }
    }

    /** Writes the height and its error, the extinction, the coherence and the phase height. */
    public void report(float[] kzRadPerM, float[] ratioPerDb, Estimates out, int length) {
        Canopies c = canopies;
        float[] height = out.of(Quantity.HEIGHT);
        float[] sigma = out.of(Quantity.HEIGHT_SIGMA);
        float[] phaseHeight = out.of(Quantity.PHASE_HEIGHT);
        float[] coherence = out.of(Quantity.COHERENCE);
        float temporal = knownTemporal();
        for (int i = 0; i < length; i++) {
            float metresPerRad = 1 / Math.abs(kzRadPerM[i]);
            float phase = c.phaseRad[i];
            height[i] = c.topRad[i] * metresPerRad;
            sigma[i] = (float) Math.sqrt(c.topVariance[i]) * metresPerRad;
            phaseHeight[i] = (phase < VolumeFit.LEAST_PHASE_RAD ? phase + (float) (2 * Math.PI) : phase) * metresPerRad;
            coherence[i] = c.magnitude[i] * temporal;
            if (c.misfit[i] > WORST_MISFIT || c.topRad[i] >= VolumeFit.HIGHEST_TOP_RAD) {
                out.flags[i] |= Quality.POOR_FIT.mask();
            }
        }
        Arithmetic.FASTEST.divide(c.ratio, ratioPerDb, out.of(Quantity.EXTINCTION), length);
        for (int i = 0; temporalCoherence == null && i < length; i++) {
            double volume = RandomVolume.coherence(c.topRad[i], c.ratio[i] * c.topRad[i])
                    .abs();
            out.set(Quantity.TEMPORAL_COHERENCE, i, Math.min(1, c.magnitude[i] / volume));
        }
    }
}
