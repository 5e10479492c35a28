package org.sylvasar.simulation.scene.echo;

import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.cog.CogWriter;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.matrix.Functions;
import org.sylvasar.simulation.scene.job.Radar;
import org.sylvasar.simulation.scene.job.SceneJob;
import org.sylvasar.simulation.scene.land.Cover;
import org.sylvasar.simulation.scene.land.Dice;
import org.sylvasar.simulation.scene.land.Patch;

/**
 * Draws the single-look images of a tile. A pixel is a ground echo that all tracks share, plus a canopy echo that is
 * correlated between them by its profile, plus noise. Each part is drawn through a factor of its own covariance, so the
 * whole is positive semi-definite for any settings. For one thread.
 */
public final class Echoes {
    private static final int HH = 0;
    private static final int HV = 1;
    private static final int VV = 2;

    /** By track and channel: row-major pairs of real and imaginary parts. Zero where nothing is imaged. */
    public final float[][][] images;

    private final Radar radar;
    private final int cols;
    private final int[] channels;
    private final double noiseAmplitude;
    private final Speckle groundDraws;
    private final Speckle canopyDraws;
    private final Speckle noiseDraws;
    private final Powers powers;
    private final Aspect aspect;
    private final TrackMixer mixer;
    private final double[] kzRadPerM;
    private final float[] incidence = Lanes.plane(CogWriter.TILE);
    private final float[] sin = Lanes.plane(CogWriter.TILE);
    private final float[] cos = Lanes.plane(CogWriter.TILE);
    private final double[] groundRe = new double[3];
    private final double[] groundIm = new double[3];
    private final double[] re = new double[3];
    private final double[] im = new double[3];

    public Echoes(SceneJob job, Canopy canopy) {
        radar = job.radar();
        cols = job.site().cols();
        int tracks = radar.tracks().size();
        channels = radar.polarisations().stream()
                .mapToInt(channel -> channel.crossPolar() ? HV : channel == Polarisation.HH ? HH : VV)
                .toArray();
        images = new float[tracks][channels.length][2 * Patch.MOST_PIXELS];
        Double neszDb = radar.neszDb();
        noiseAmplitude = neszDb == null ? 0 : Math.pow(10, neszDb / 20);
        groundDraws = new Speckle(Dice.named(job.speckleSeed(), "ground echo"), 3);
        canopyDraws = new Speckle(Dice.named(job.speckleSeed(), "canopy echo"), 3 * tracks);
        noiseDraws = new Speckle(Dice.named(job.speckleSeed(), "noise"), neszDb == null ? 0 : tracks * channels.length);
        powers = new Powers(job.model(), radar.bistatic());
        aspect = new Aspect(radar.radiometry());
        mixer = new TrackMixer(canopy, radar.tracks());
        kzRadPerM = new double[tracks];
    }

    /** Fills {@link #images}, and counts the pixels that layover or shadow hides. */
    public int draw(Region tile, Patch patch) {
        int hidden = 0;
        for (int row = 0; row < tile.rows(); row++) {
            hidden += drawRun((long) (tile.top() + row) * cols + tile.left(), patch, row * tile.cols(), tile.cols());
        }
        return hidden;
    }

    private int drawRun(long firstPixel, Patch patch, int start, int length) {
        groundDraws.draw(firstPixel, length);
        canopyDraws.draw(firstPixel, length);
        noiseDraws.draw(firstPixel, length);
        powers.fill(patch, start, length);
        System.arraycopy(patch.incidenceRad, start, incidence, 0, length);
        Functions.FASTEST.sinCos(incidence, sin, cos, length);
        int hidden = 0;
        for (int i = 0; i < length; i++) {
            int pixel = start + i;
            boolean known = patch.cover[pixel] != Cover.UNKNOWN;
            if (known && aspect.set(sin[i], cos[i], patch.rangeRise[pixel], patch.azimuthRise[pixel])) {
                drawPixel(patch, pixel, i);
            } else {
                blank(pixel);
                hidden += known ? 1 : 0;
            }
        }
        return hidden;
    }

    private void blank(int pixel) {
        for (float[][] track : images) {
            for (float[] image : track) {
                image[2 * pixel] = 0;
                image[2 * pixel + 1] = 0;
            }
        }
    }

    private void drawPixel(Patch patch, int pixel, int i) {
        for (int m = 0; m < kzRadPerM.length; m++) {
            kzRadPerM[m] = radar.tracks().get(m).kzAt(aspect.tanIncidence);
        }
        if (patch.cover[pixel] == Cover.FOREST) {
            double heightM = patch.heightM[pixel];
            mixer.factor(
                    kzRadPerM,
                    aspect.kzGain * heightM,
                    2 * powers.extinctionNpPerM[i] * aspect.pathPerHeight * heightM);
        } else {
            mixer.independent();
        }
        drawGround(i);
        for (int m = 0; m < kzRadPerM.length; m++) {
            drawCanopy(m, i);
            record(m, pixel, i, -kzRadPerM[m] * patch.elevationM[pixel]);
        }
    }

    private void drawGround(int i) {
        for (int c = 0; c < 3; c++) {
            groundRe[c] = groundDraws.re[c][i];
            groundIm[c] = groundDraws.im[c][i];
        }
        colour(groundRe, powers.ground, powers.groundCorrelation[i], i);
        colour(groundIm, powers.ground, powers.groundCorrelation[i], i);
        double lagged = groundRe[VV] * powers.groundCos[i] + groundIm[VV] * powers.groundSin[i];
        groundIm[VV] = groundIm[VV] * powers.groundCos[i] - groundRe[VV] * powers.groundSin[i];
        groundRe[VV] = lagged;
        turn(groundRe);
        turn(groundIm);
    }

    /** Gives unit draws their amplitudes, and VV its correlation with HH. */
    private static void colour(double[] part, float[][] amplitudes, double correlation, int i) {
        part[VV] = amplitudes[VV][i] * (correlation * part[HH] + Math.sqrt(1 - correlation * correlation) * part[VV]);
        part[HH] *= amplitudes[HH][i];
        part[HV] *= amplitudes[HV][i];
    }

    /** Trees stand upright on any slope, so only the ground is turned. */
    private void turn(double[] part) {
        double odd = (part[HH] + part[VV]) / 2;
        double even = (part[HH] - part[VV]) / 2;
        double turned = aspect.turnCos * even - aspect.turnSin * part[HV];
        part[HV] = aspect.turnSin * even + aspect.turnCos * part[HV];
        part[HH] = odd + turned;
        part[VV] = odd - turned;
    }

    private void drawCanopy(int track, int i) {
        double[] mixRe = mixer.re[track];
        double[] mixIm = mixer.im[track];
        for (int c = 0; c < 3; c++) {
            double x = 0;
            double y = 0;
            for (int n = 0; n <= track; n++) {
                float drawRe = canopyDraws.re[3 * n + c][i];
                float drawIm = canopyDraws.im[3 * n + c][i];
                x += mixRe[n] * drawRe - mixIm[n] * drawIm;
                y += mixRe[n] * drawIm + mixIm[n] * drawRe;
            }
            re[c] = x;
            im[c] = y;
        }
        colour(re, powers.volume, powers.volumeCorrelation[i], i);
        colour(im, powers.volume, powers.volumeCorrelation[i], i);
    }

    private void record(int track, int pixel, int i, double terrainPhaseRad) {
        double gainRe = aspect.signalGain * (track == 0 ? 1 : Math.cos(terrainPhaseRad));
        double gainIm = aspect.signalGain * (track == 0 ? 0 : Math.sin(terrainPhaseRad));
        double noise = noiseAmplitude * aspect.noiseGain;
        for (int k = 0; k < channels.length; k++) {
            double x = re[channels[k]] + groundRe[channels[k]];
            double y = im[channels[k]] + groundIm[channels[k]];
            int draw = track * channels.length + k;
            float[] image = images[track][k];
            image[2 * pixel] = (float) (gainRe * x - gainIm * y + (noise > 0 ? noise * noiseDraws.re[draw][i] : 0));
            image[2 * pixel + 1] = (float) (gainRe * y + gainIm * x + (noise > 0 ? noise * noiseDraws.im[draw][i] : 0));
        }
    }
}
