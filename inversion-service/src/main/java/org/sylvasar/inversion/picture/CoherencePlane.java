package org.sylvasar.inversion.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.line.Spectrum;
import org.sylvasar.inversion.line.Whitened;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.Chart;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.matrix.Complex;

/** One pixel in the complex plane: its coherence region, its line, and the model that was fitted, whole and close up. */
public final class CoherencePlane {
    private static final int SIDE = 460;
    private static final int CURVE_POINTS = 180;
    private static final Color REGION = new Color(0xbcd9ee);
    private static final List<String> PAULI = List.of("HH+VV", "HH-VV", "HV");

    private final List<Consumer<Chart>> marks = new ArrayList<>();

    /** What the close-up must show. */
    private final List<Complex> shown = new ArrayList<>();

    private CoherencePlane() {}

    /** {@code values} are the pixel's layers. */
    public static Canvas draw(String title, Pair pair, Region pixel, Map<Quantity, Double> values) {
        CoherencePlane plane = new CoherencePlane();
        PairRun run = new PairRun(pair, 1);
        run.slide(pixel, () -> {
            double[] terrainRad = new double[1];
            if (pair.viewings().hasTerrain()) {
                run.sight().readTerrain(pixel, terrainRad);
            }
            plane.addMeasurement(run, Complex.phasor(terrainRad[0]));
            plane.addSolution(run, values);
        });
        double heightM = values.getOrDefault(Quantity.HEIGHT, Double.NaN);
        String result = Double.isNaN(heightM)
                ? "No height"
                : String.format(Locale.ROOT, "Height %.1f ± %.1f m", heightM, values.get(Quantity.HEIGHT_SIGMA));
        return Canvas.sheet(2, plane.chart(title, Complex.ZERO, 1.1), plane.closeUp(result));
    }

    private void addMeasurement(PairRun run, Complex terrain) {
        int n = run.pair().channels();
        if (n > 1) {
            Complex[][] p = new Whitened(run, 0).matrix();
            List<Complex> outline = curve(share -> {
                Spectrum spectrum = Spectrum.along(p, Complex.phasor(2 * Math.PI * share));
                return spectrum.centre().plus(spectrum.points().getLast()).times(terrain);
            });
            shown.addAll(outline);
            marks.add(chart -> chart.region("coherence region", xs(outline), ys(outline), REGION));
        }
        line("", curve(share -> Complex.phasor(2 * Math.PI * share)), Canvas.FAINT_INK);
        for (int k = 0; k < n; k++) {
            double powers =
                    run.element(k, k, 0).re() * run.element(n + k, n + k, 0).re();
            String name =
                    n == 3 ? PAULI.get(k) : run.pair().polarisations().get(k).name();
            point(
                    name + ", as measured",
                    run.element(k, n + k, 0).times(1 / Math.sqrt(powers)).times(terrain),
                    3 + k,
                    4);
        }
    }

    private void addSolution(PairRun run, Map<Quantity, Double> values) {
        double heightM = values.getOrDefault(Quantity.HEIGHT, Double.NaN);
        if (Double.isNaN(heightM)) {
            return;
        }
        double kz = run.sight().kzRadPerM[0];
        Complex ground = Complex.phasor(values.getOrDefault(Quantity.GROUND_PHASE, 0.0));
        Double phaseHeightM = values.get(Quantity.PHASE_HEIGHT);
        if (phaseHeightM != null && heightM > 0) {
            Complex canopy =
                    ground.times(Complex.phasor(kz * phaseHeightM)).times(values.getOrDefault(Quantity.COHERENCE, 1.0));
            Complex along = canopy.minus(ground);
            // The chord ends where the ground's mirror image lies.
            Complex far =
                    ground.conjugate().times(along).over(along.conjugate()).negated();
            line("line", List.of(ground, far), Chart.COLOURS.get(0));
            point("canopy", canopy, 0, 5);
        }
        double extinction = values.getOrDefault(Quantity.EXTINCTION, Double.NaN);
        if (!Double.isNaN(extinction)) {
            double depth = extinction * run.sight().ratioPerDb[0] * Math.abs(kz) * heightM;
            List<Complex> growing = curve(share ->
                    RandomVolume.coherence(kz * heightM * share, depth * share).times(ground));
            line(String.format(Locale.ROOT, "model at %.2f dB/m", extinction), growing, Chart.COLOURS.get(1));
            point("solution", growing.getLast(), 1, 3.5);
        }
        point("phase of the top", ground.times(Complex.phasor(kz * heightM)), 2, 5);
        point("ground", ground, 6, 5);
    }

    private void line(String name, List<Complex> points, Color colour) {
        marks.add(chart -> chart.line(name, xs(points), ys(points), colour));
    }

    private void point(String name, Complex point, int colour, double radius) {
        shown.add(point);
        List<Complex> one = List.of(point);
        marks.add(chart -> chart.points(name, xs(one), ys(one), Chart.COLOURS.get(colour), radius));
    }

    private Canvas closeUp(String title) {
        Range across = Range.around(xs(shown));
        Range up = Range.around(ys(shown));
        Complex centre = new Complex(across.low() + across.high(), up.low() + up.high()).times(0.5);
        return chart(title, centre, 0.55 * Math.max(across.high() - across.low(), up.high() - up.low()));
    }

    private Canvas chart(String title, Complex centre, double reach) {
        Chart chart = new Chart(
                        title,
                        new Chart.Axis("real part", new Range(centre.re() - reach, centre.re() + reach)),
                        new Chart.Axis("imaginary part", new Range(centre.im() - reach, centre.im() + reach)))
                .size(SIDE, SIDE);
        marks.forEach(mark -> mark.accept(chart));
        return chart.draw();
    }

    private static List<Complex> curve(DoubleFunction<Complex> atShare) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(k -> atShare.apply((double) k / CURVE_POINTS))
                .toList();
    }

    private static double[] xs(List<Complex> points) {
        return points.stream().mapToDouble(Complex::re).toArray();
    }

    private static double[] ys(List<Complex> points) {
        return points.stream().mapToDouble(Complex::im).toArray();
    }
}
