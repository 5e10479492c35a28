package org.sylvasar.polarimetry.classes;

import java.awt.Color;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.sylvasar.contracts.stac.AssetBand.Category;
import org.sylvasar.polarimetry.eigen.HAAlpha;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.polarimetry.method.Survey;
import org.sylvasar.polarimetry.method.Thumbnail;
import org.sylvasar.polarimetry.zone.Zones;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.matrix.Arithmetic;
import org.sylvasar.sar.matrix.MatrixPlanes;

/**
 * Wishart clustering, seeded from the entropy-alpha zones (Lee and others, 1999). The clusters are fitted to a regular
 * sample of the scene, so that the scene itself is read only once more. A cluster keeps its seed's number, and is named
 * and coloured for the zone where its centre ends; of several in one zone, the weaker are darker.
 */
public final class Wishart implements Classification {
    /** Up to 65,536 samples, which place nine centres far more closely than their classes spread. */
    private static final int SAMPLE_SIDE = 256;

    /** The paper finds the classes settled after two to four; more lets brightness take over from mechanism. */
    private static final int ROUNDS = 4;

    private final List<Cluster> clusters;
    private final Layer layer;

    /** Before training: it has a name, and no classes yet. */
    public Wishart() {
        this(List.of());
    }

    private Wishart(List<Cluster> clusters) {
        this.clusters = clusters;
        layer = Layer.classes(
                "wishart",
                "Wishart clusters",
                clusters.stream().map(cluster -> category(cluster, clusters)).toList());
    }

    @Override
    public Layer layer() {
        return layer;
    }

    @Override
    public Method trained(Survey survey) {
        Thumbnail sample = survey.filtered(SAMPLE_SIDE);
        Preview zones = sample.layersOf(new HAlphaZones()).getFirst();
        float[] members = Lanes.plane(sample.pixels());
        for (int i = 0; i < sample.pixels(); i++) {
            members[i] = zones.at(i);
        }
        Assignment assignment = new Assignment(sample.pixels());
        List<Cluster> fitted = Cluster.means(sample.matrices(), members, sample.pixels());
        for (int round = 0; round < ROUNDS; round++) {
            assignment.assign(fitted, sample.matrices(), members, sample.pixels());
            fitted = Cluster.means(sample.matrices(), members, sample.pixels());
        }
        return new Wishart(fitted);
    }

    @Override
    public Kernel kernel(Input input) {
        Assignment assignment = new Assignment(Run.LONGEST);
        return (pixels, layers) -> assignment.assign(clusters, pixels.matrices(), layers[0], pixels.length());
    }

    private static Category category(Cluster cluster, List<Cluster> all) {
        Category zone = zoneOf(cluster);
        double span = cluster.centre().span();
        long brighter = all.stream()
                .filter(other -> zoneOf(other).equals(zone) && other.centre().span() > span)
                .count();
        Color colour = new Color(HexFormat.fromHexDigits(zone.colour()));
        for (int i = 0; i < brighter; i++) {
            colour = colour.darker();
        }
        return new Category(
                cluster.number(),
                String.format(Locale.ROOT, "%s, span %.1f dB", zone.name(), 10 * Math.log10(span)),
                HexFormat.of().toHexDigits(colour.getRGB(), 6));
    }

    private static Category zoneOf(Cluster cluster) {
        double[] plane = new double[3];
        new HAAlpha().evaluate(cluster.centre(), plane);
        return Zones.CATEGORIES.get(
                Zones.ENTROPY_ALPHA.zone((float) plane[HAAlpha.ENTROPY], (float) plane[HAAlpha.ALPHA]) - 1);
    }

    /** Gives each pixel the number of its nearest cluster, or NaN. */
    private static final class Assignment {
        private final float[] traces;
        private final float[] nearest;
        private final float[][] planes = new float[9][];

        Assignment(int capacity) {
            traces = Lanes.plane(capacity);
            nearest = Lanes.plane(capacity);
        }

        void assign(List<Cluster> clusters, MatrixPlanes t, float[] members, int length) {
            Arrays.setAll(planes, t::plane);
            Arrays.fill(nearest, Float.POSITIVE_INFINITY);
            Arrays.fill(members, 0, length, Float.NaN);
            for (Cluster cluster : clusters) {
                Arithmetic.FASTEST.combine(cluster.traceWeights(), planes, traces, length);
                keepNearer(cluster.logDeterminant(), cluster.number(), members, length);
            }
        }

        private void keepNearer(float logDeterminant, float number, float[] members, int length) {
            for (int i = 0; i < length; i++) {
                float distance = logDeterminant + traces[i];
                if (distance < nearest[i]) {
                    nearest[i] = distance;
                    members[i] = number;
                }
            }
        }
    }
}
