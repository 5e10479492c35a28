package org.sylvasar.simulation.scene.echo;

import java.util.stream.Stream;
import org.sylvasar.raster.cog.CogWriter;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Functions;
import org.sylvasar.simulation.scene.job.ScatteringModel;
import org.sylvasar.simulation.scene.land.Cover;
import org.sylvasar.simulation.scene.land.Dice;
import org.sylvasar.simulation.scene.land.Patch;

/** The amplitudes of ground and canopy in HH, HV and VV along a run of pixels, as γ⁰. For one thread. */
final class Powers {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    /** Of HH and VV on open ground and water, where they are in phase. */
    private static final float SURFACE_CORRELATION = 0.9f;

    final float[][] ground = Lanes.planes(3, CogWriter.TILE);
    final float[][] volume = Lanes.planes(3, CogWriter.TILE);
    final float[] groundCorrelation = Lanes.plane(CogWriter.TILE);
    final float[] volumeCorrelation = Lanes.plane(CogWriter.TILE);
    final float[] groundCos = Lanes.plane(CogWriter.TILE);
    final float[] groundSin = Lanes.plane(CogWriter.TILE);
    final float[] extinctionNpPerM = Lanes.plane(CogWriter.TILE);

    private final ScatteringModel model;
    private final boolean stillWater;
    private final ScatteringModel.Channel[] channels;
    private final double[] canopyShare;
    private final double[] standDb = new double[3];
    private final float[] logBiomass = Lanes.plane(CogWriter.TILE);
    private final float[] phaseRad = Lanes.plane(CogWriter.TILE);
    private long stand;
    private double standExtinction = Double.NaN;

    /** With {@code stillWater}, water is a ground that all tracks share. Otherwise it is a volume that none do. */
    Powers(ScatteringModel model, boolean stillWater) {
        this.model = model;
        this.stillWater = stillWater;
        channels = new ScatteringModel.Channel[] {model.hh(), model.hv(), model.vv()};
        canopyShare = Stream.of(channels)
                .mapToDouble(channel -> 1 / (1 + Math.exp(NEPERS_PER_DB * channel.groundToVolumeDb())))
                .toArray();
    }

    void fill(Patch patch, int start, int length) {
        for (int i = 0; i < length; i++) {
            logBiomass[i] = patch.cover[start + i] == Cover.FOREST ? patch.biomassTPerHa[start + i] : 1;
        }
        Functions.FASTEST.log(logBiomass, logBiomass, length);
        for (int i = 0; i < length; i++) {
            if (patch.cover[start + i] == Cover.FOREST) {
                forest(i, patch.stand[start + i], patch.biomassTPerHa[start + i]);
            } else {
                surface(i, patch.cover[start + i] == Cover.WATER);
            }
        }
        Functions.FASTEST.sinCos(phaseRad, groundSin, groundCos, length);
        for (int c = 0; c < channels.length; c++) {
            Functions.FASTEST.exp(ground[c], ground[c], length);
            divide(c, patch, start, length);
        }
    }

    /** Leaves the logarithm of each channel's whole power in {@link #ground}. */
    private void forest(int i, long itsStand, double biomassTPerHa) {
        if (itsStand != stand || Double.isNaN(standExtinction)) {
            enter(itsStand);
        }
        for (int c = 0; c < channels.length; c++) {
            ground[c][i] = (float) (NEPERS_PER_DB * standDb[c] + channels[c].bDb() / 10 * logBiomass[i]);
        }
        groundCorrelation[i] = (float) model.groundCorrelation();
        volumeCorrelation[i] = (float) model.volumeCorrelation();
        phaseRad[i] = (float) (model.groundPhaseRad() + model.phaseTrendRad() * biomassTPerHa / 100);
        extinctionNpPerM[i] = (float) standExtinction;
    }

    private void surface(int i, boolean water) {
        for (int c = 0; c < channels.length; c++) {
            ground[c][i] = (float) (NEPERS_PER_DB * (water ? channels[c].waterDb() : channels[c].openDb()));
        }
        groundCorrelation[i] = SURFACE_CORRELATION;
        volumeCorrelation[i] = SURFACE_CORRELATION;
        phaseRad[i] = 0;
    }

    private void enter(long next) {
        stand = next;
        for (int c = 0; c < channels.length; c++) {
            standDb[c] = channels[c].aDb()
                    + channels[c].scatterDb() * Dice.normal(Dice.roll(Dice.named(next, "backscatter"), c));
        }
        standExtinction = model.extinctionDbPerM()
                / RandomVolume.DB_PER_NEPER
                * Math.exp(model.extinctionScatter() * Dice.normal(Dice.named(next, "extinction")));
    }

    private void divide(int c, Patch patch, int start, int length) {
        boolean twoLevels = model.profile() == ScatteringModel.Profile.TWO_LEVEL;
        for (int i = 0; i < length; i++) {
            double share = switch (patch.cover[start + i]) {
                case Cover.FOREST -> twoLevels ? patch.canopyDensity[start + i] : canopyShare[c];
                case Cover.WATER -> stillWater ? 0 : 1;
                default -> 0;
            };
            volume[c][i] = (float) Math.sqrt(ground[c][i] * share);
            ground[c][i] = (float) Math.sqrt(ground[c][i] * (1 - share));
        }
    }
}
