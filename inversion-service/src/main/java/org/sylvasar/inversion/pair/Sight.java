package org.sylvasar.inversion.pair;

import java.util.Objects;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.covariance.MatrixRows;
import org.sylvasar.sar.covariance.RunReader;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Functions;

/** How the pair sees the height at each pixel of a run, as planes. Each thread has its own. */
public final class Sight {
    private static final float POWER_NEPERS_PER_DB = (float) (2 / RandomVolume.DB_PER_NEPER);

    /** For vertical heights on the local slope. */
    public final float[] kzRadPerM = plane();

    /** For the terrain's own phase. */
    public final float[] flatKzRadPerM = plane();

    /** What turns an extinction in dB/m into the ratio of the profile's exponent to |kz|. */
    public final float[] ratioPerDb = plane();

    /** Not zero in layover and shadow. */
    public final float[] hidden = plane();

    /** Filled by {@link #readTerrain}. */
    public final float[] dtmM = plane();

    private final Viewings viewings;
    private final int step;
    private final float[] sinIncidence = plane();
    private final float[] cosIncidence = plane();
    private final float[] sinSlope = plane();
    private final float[] cosSlope = plane();
    private int filled;

    public Sight(Viewings viewings, int step) {
        this.viewings = viewings;
        this.step = step;
    }

    /** For a run of the output grid. */
    public void read(Region run) {
        RasterReader mask = viewings.layoverShadow();
        if (viewings.uniform() && mask == null && run.cols() <= filled) {
            return;
        }
        filled = run.cols();
        read(viewings.kzRadPerM(), run, kzRadPerM);
        read(viewings.incidenceRad(), run, sinIncidence);
        read(viewings.rangeSlopeRad(), run, sinSlope);
        if (mask != null) {
            read(mask, run, hidden);
        }
        Functions.FASTEST.sinCos(sinIncidence, sinIncidence, cosIncidence, filled);
        Functions.FASTEST.sinCos(sinSlope, sinSlope, cosSlope, filled);
        tilt(viewings.kzIsLocal(), mask != null);
    }

    private void tilt(boolean local, boolean masked) {
        for (int i = 0; i < filled; i++) {
            float sinLocal = sinIncidence[i] * cosSlope[i] - cosIncidence[i] * sinSlope[i];
            float cosLocal = cosIncidence[i] * cosSlope[i] + sinIncidence[i] * sinSlope[i];
            float stretch = sinIncidence[i] * cosSlope[i] / sinLocal;
            flatKzRadPerM[i] = local ? kzRadPerM[i] / stretch : kzRadPerM[i];
            kzRadPerM[i] = local ? kzRadPerM[i] : kzRadPerM[i] * stretch;
            ratioPerDb[i] = POWER_NEPERS_PER_DB * cosSlope[i] / (cosLocal * Math.abs(kzRadPerM[i]));
            hidden[i] = sinLocal <= 0 || cosLocal <= 0 || (masked && hidden[i] > 0) ? 1 : 0;
        }
    }

    /** The unwrapped phase of the DTM along the run that was just read. */
    public void readTerrain(Region run, double[] phaseRad) {
        read(Objects.requireNonNull(viewings.dtmM()), run, dtmM);
        TerrainTie tie = viewings.tie();
        for (int i = 0; i < run.cols(); i++) {
            phaseRad[i] = flatKzRadPerM[i] * (dtmM[i] + tie.heightM()) + tie.phaseRad();
        }
    }

    private void read(RasterReader raster, Region run, float[] values) {
        RunReader.read(raster::read, run, step, values);
    }

    private static float[] plane() {
        return Lanes.plane(MatrixRows.LONGEST_RUN);
    }
}
