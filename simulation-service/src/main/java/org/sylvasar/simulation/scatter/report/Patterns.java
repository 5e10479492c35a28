package org.sylvasar.simulation.scatter.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.Chart;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.Legend;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.simulation.scatter.job.Cut;
import org.sylvasar.simulation.scatter.job.Sphere;
import org.sylvasar.simulation.scatter.statistics.Channel;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Direction;

/** Plots of the radar cross section. */
public final class Patterns {
    /** The channels that are worth a panel each: VH is much like HV. */
    public static final List<Channel> SHOWN = List.of(Channel.VV, Channel.HH, Channel.HV);

    private static final String CAPTION = "cross section (dBsm)";
    private static final double DEPTH_DB = 60;
    private static final int WIDTH = 560;
    private static final int HEIGHT = 300;

    private Patterns() {}

    /** A panel for each channel, with a line for each series. */
    public static List<Canvas> along(Output output, Cut cut, List<Series> all) {
        String lit = cut.along() == Cut.Along.INCIDENCE ? " backscatter" : litBy(cut.incident());
        Chart.Axis angles = new Chart.Axis(cut.caption(), new Range(cut.fromDeg(), cut.toDeg()));
        return panels(output, lit, angles, cut.anglesDeg(), all);
    }

    /** Against the row of a table of directions. */
    public static List<Canvas> byRow(Output output, List<Series> all) {
        double[] rows = IntStream.rangeClosed(1, all.getFirst().amplitudes().size())
                .asDoubleStream()
                .toArray();
        return panels(output, "", new Chart.Axis("row of the directions", new Range(0, rows.length + 1)), rows, all);
    }

    private static List<Canvas> panels(Output output, String lit, Chart.Axis axis, double[] xs, List<Series> all) {
        Chart.Axis levels = new Chart.Axis(CAPTION, range(all));
        List<Canvas> panels = new ArrayList<>();
        for (Channel channel : SHOWN) {
            Chart chart = new Chart(output.title(channel + lit), axis, levels).size(WIDTH, HEIGHT);
            // The main series is drawn last, to lie on top.
            for (int i = all.size() - 1; i >= 0; i--) {
                double[] ys = decibels(all.get(i).amplitudes(), channel);
                Color colour = Chart.COLOURS.get(i);
                chart.line(all.size() == 1 ? "" : all.get(i).name(), xs, ys, colour);
                if (xs.length < WIDTH / 10) {
                    chart.points("", xs, ys, colour, 3);
                }
            }
            panels.add(chart.draw());
        }
        return panels;
    }

    /** A map for each channel, with the zenith at the top. */
    public static List<Canvas> over(Output output, Sphere sphere, Series series) {
        Range range = range(List.of(series));
        int columns = sphere.phisDeg().length;
        int rows = sphere.thetasDeg().length;
        List<Canvas> panels = new ArrayList<>();
        for (Channel channel : Channel.values()) {
            double[] levels = decibels(series.amplitudes(), channel);
            BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    double level = levels[nearest(y, HEIGHT, rows) * columns + nearest(x, WIDTH, columns)];
                    image.setRGB(x, y, ColourScale.VIRIDIS.rgb(range.position(level)));
                }
            }
            panels.add(new Chart(
                            output.title(channel + litBy(sphere.incident())),
                            new Chart.Axis("φs (°)", new Range(0, 360)),
                            new Chart.Axis("elevation, 90° − θs", new Range(90 - sphere.lowestDeg(), 90)))
                    .size(WIDTH, HEIGHT)
                    .backdrop(image, new Legend.Bar("dBsm", range, ColourScale.VIRIDIS::rgb))
                    .draw());
        }
        return panels;
    }

    private static int nearest(int pixel, int pixels, int samples) {
        return (int) Math.round((pixel + 0.5) / pixels * (samples - 1));
    }

    private static String litBy(Direction incident) {
        return " for θi = " + Decimals.show(incident.thetaDeg()) + "°, φi = " + Decimals.show(incident.phiDeg()) + "°";
    }

    private static double[] decibels(List<Amplitudes> looks, Channel channel) {
        return looks.stream()
                .mapToDouble(look ->
                        10 * Math.log10(Math.max(4 * Math.PI * channel.of(look).power(), 1e-30)))
                .toArray();
    }

    private static Range range(List<Series> all) {
        double peak = all.stream()
                .flatMapToDouble(series -> SHOWN.stream()
                        .flatMapToDouble(channel -> Arrays.stream(decibels(series.amplitudes(), channel))))
                .max()
                .orElseThrow();
        double top = 5 * Math.ceil(peak / 5 + 0.1);
        return new Range(top - DEPTH_DB, top);
    }
}
