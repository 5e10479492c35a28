package org.sylvasar.inversion.rvog;

import java.util.Arrays;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.line.Lines;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.volume.Canopies;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.Run;

/** What a run of pixels keeps from its own windows while it waits for the neighbours below. */
final class Row {
    final Lines lines = new Lines();
    final int[] flags = new int[Run.LONGEST];
    final float[] looks = Lanes.plane(Run.LONGEST);
    final float[] kzRadPerM = Lanes.plane(Run.LONGEST);
    final float[] ratioPerDb = Lanes.plane(Run.LONGEST);
    final float[] topRad = Lanes.plane(Run.LONGEST);
    final float[] ratio = Lanes.plane(Run.LONGEST);

    void keep(PairRun run) {
        System.arraycopy(run.looks(), 0, looks, 0, run.length());
        System.arraycopy(run.sight().kzRadPerM, 0, kzRadPerM, 0, run.length());
        System.arraycopy(run.sight().ratioPerDb, 0, ratioPerDb, 0, run.length());
    }

    /** What a row tells its neighbours. Pixel i lies at {@link #MARGIN} + i, and a new one has nothing to tell. */
    static final class Clues {
        static final int MARGIN = Window.LARGEST_SIDE + 1;

        /** One wild pixel must not outweigh its neighbours. */
        private static final float WILDEST_DB_PER_M = 20;

        final float[] groundRad = plane();

        /** Infinite where there is no ground. */
        final float[] groundVariance = plane();

        final float[] extinctionDbPerM = plane();

        /** Its inverse variance as a guide to a neighbour; 0 where there is no canopy. */
        final float[] weight = plane();

        Clues() {
            Arrays.fill(groundVariance, Float.POSITIVE_INFINITY);
        }

        void take(Row row, Canopies canopies, boolean withExtinction, int length) {
            for (int i = 0; i < length; i++) {
                float variance = row.lines.groundVariance[i];
                boolean hasGround = variance >= 0 && !Mask.isBlind(row.flags[i]);
                groundRad[MARGIN + i] = hasGround ? row.lines.groundRad[i] : 0;
                groundVariance[MARGIN + i] = hasGround ? variance : Float.POSITIVE_INFINITY;
                float scale = row.ratioPerDb[i];
                float extinction = canopies.ownRatio[i] / scale;
                float own = canopies.ownWeight[i] * scale * scale;
                boolean hasCanopy = withExtinction
                        && hasGround
                        && (row.flags[i] & Quality.NON_FOREST.mask()) == 0
                        && Math.abs(extinction) < WILDEST_DB_PER_M
                        && own < Float.POSITIVE_INFINITY;
                extinctionDbPerM[MARGIN + i] = hasCanopy ? extinction : 0;
                weight[MARGIN + i] = hasCanopy ? own / (1 + own * Neighbours.STAND_VARIANCE) : 0;
            }
            Arrays.fill(groundVariance, MARGIN + length, 2 * MARGIN + length, Float.POSITIVE_INFINITY);
            Arrays.fill(weight, MARGIN + length, 2 * MARGIN + length, 0);
        }

        private static float[] plane() {
            return Lanes.plane(Run.LONGEST + 2 * MARGIN);
        }
    }
}
