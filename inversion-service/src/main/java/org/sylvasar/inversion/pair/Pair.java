package org.sylvasar.inversion.pair;

import java.util.List;
import java.util.function.Supplier;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.raster.Region;
import org.sylvasar.sar.covariance.MatrixRows;
import org.sylvasar.sar.covariance.PhaseRemoval;

/**
 * An opened pair, and what is known of it as a whole. All threads share it.
 *
 * @param flattened its matrices without the flat earth's phase
 * @param polarisations the one or two channels of the matrices, or all four for the Pauli basis
 * @param looks the equivalent looks of a full window
 */
public record Pair(
        Region image,
        Supplier<MatrixRows> flattened,
        List<Polarisation> polarisations,
        Viewings viewings,
        Window window,
        double looks,
        Decorrelation decorrelation,
        GroundHint hint) {

    public int channels() {
        return Math.min(3, polarisations.size());
    }

    /** The inverse of each channel's power in a random volume, so that a weighted sum favours no part of a canopy. */
    public float[] channelWeights() {
        if (channels() == 3) {
            return new float[] {0.5f, 1, 1};
        }
        float[] weights = new float[channels()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = polarisations.get(k).crossPolar() ? 1 : 1f / 3;
        }
        return weights;
    }

    public Pair with(TerrainTie tie, GroundHint groundHint) {
        return new Pair(image, flattened, polarisations, viewings.with(tie), window, looks, decorrelation, groundHint);
    }

    /** For one thread, without the terrain's phase too: a slope would otherwise decorrelate the window. */
    public MatrixRows rows() {
        if (!viewings.hasTerrain()) {
            return flattened.get();
        }
        Sight sight = new Sight(viewings, 1);
        return new PhaseRemoval(flattened.get(), (run, phaseRad) -> {
            sight.read(run);
            sight.readTerrain(run, phaseRad);
        });
    }
}
