package org.sylvasar.simulation.scatter.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sylvasar.raster.picture.Chart;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.simulation.scatter.ground.RoughSurface;
import org.sylvasar.simulation.scatter.statistics.Channel;

/** The backscatter of the bare rough ground against the incidence angle. */
public final class SurfaceReport {
    private static final int STEEPEST_DEG = 80;
    private static final double DEPTH_DB = 60;

    private SurfaceReport() {}

    public static void write(Output output, RoughSurface surface) {
        surface.doubt().ifPresent(output.product()::warn);
        double[] angles =
                IntStream.rangeClosed(0, STEEPEST_DEG).asDoubleStream().toArray();
        double[] hh = sigma0(surface, Channel.HH, angles);
        double[] vv = sigma0(surface, Channel.VV, angles);
        String title = "Bare ground by " + surface.model().label();
        output.table(
                "surface",
                title,
                List.of("incidence_deg", "sigma0_hh", "sigma0_vv"),
                IntStream.range(0, angles.length).mapToObj(i -> List.of(angles[i], hh[i], vv[i])));
        double top = Range.around(decibels(vv)).high();
        Chart chart = new Chart(
                        output.title(title),
                        new Chart.Axis("incidence angle (°)", new Range(0, STEEPEST_DEG)),
                        new Chart.Axis("sigma nought (dB)", new Range(top - DEPTH_DB, top)))
                .line("HH", angles, decibels(hh), Chart.COLOURS.get(0))
                .line("VV", angles, decibels(vv), Chart.COLOURS.get(1));
        output.picture("surface", title, chart.draw());
    }

    private static double[] sigma0(RoughSurface surface, Channel channel, double[] anglesDeg) {
        return Arrays.stream(anglesDeg)
                .map(angle ->
                        4 * Math.PI * channel.of(surface.backscatter(angle)).power())
                .toArray();
    }

    private static double[] decibels(double[] powers) {
        return Arrays.stream(powers)
                .map(power -> 10 * Math.log10(Math.max(power, 1e-10)))
                .toArray();
    }
}
