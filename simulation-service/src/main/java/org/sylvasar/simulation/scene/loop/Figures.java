package org.sylvasar.simulation.scene.loop;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.Chart;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.raster.text.Decimals;

/** The pictures of an error report. */
final class Figures {
    /** The error map spans this share of the truth's range, either way. */
    private static final double ERROR_SPAN = 0.25;

    private Figures() {}

    /** For each layer a row: the truth, the estimate and their difference. */
    static Canvas maps(List<Comparison> comparisons) {
        return Canvas.sheet(3, comparisons.stream().flatMap(Figures::maps).toArray(Canvas[]::new));
    }

    private static Stream<Canvas> maps(Comparison layer) {
        Preview truth = Preview.of(layer.trueFile());
        Preview estimate = Preview.of(layer.estimatedFile());
        float[] resampled = new float[truth.pixels()];
        float[] error = new float[truth.pixels()];
        for (int i = 0; i < error.length; i++) {
            int row = i / truth.cols() * estimate.rows() / truth.rows();
            resampled[i] = estimate.at(row * estimate.cols() + i % truth.cols() * estimate.cols() / truth.cols());
            error[i] = resampled[i] - truth.at(i);
        }
        Range range = new Range(0, truth.percentiles(0, 99.9).high());
        Range errors = new Range(-ERROR_SPAN * range.high(), ERROR_SPAN * range.high());
        return Stream.of(
                MapPicture.ofQuantity("True " + layer.name(), truth, ColourScale.VIRIDIS, range, layer.unit()),
                MapPicture.ofQuantity(
                        "Estimated " + layer.name(),
                        new Preview(truth.rows(), truth.cols(), resampled),
                        ColourScale.VIRIDIS,
                        range,
                        layer.unit()),
                MapPicture.ofQuantity(
                        "Estimate less truth",
                        new Preview(truth.rows(), truth.cols(), error),
                        ColourScale.DIVERGING,
                        errors,
                        layer.unit()));
    }

    static Canvas agreement(List<Comparison> comparisons) {
        return Canvas.sheet(2, comparisons.stream().map(Figures::agreement).toArray(Canvas[]::new));
    }

    private static Canvas agreement(Comparison layer) {
        Range range = new Range(
                0,
                Range.around(layer.trueCells(), layer.estimatedCells(), new double[] {0})
                        .high());
        double[] diagonal = {0, range.high()};
        String unit = " (" + layer.unit() + ")";
        return new Chart(
                        "The " + layer.name() + " as " + Scope.CELLS.caption + ": RMSE "
                                + ErrorTable.amount(layer.in(Scope.CELLS).rmse(), layer.unit()),
                        new Chart.Axis("true " + layer.name() + unit, range),
                        new Chart.Axis("estimated " + layer.name() + unit, range))
                .size(440, 440)
                .line("", diagonal, diagonal, Canvas.FAINT_INK)
                .points("", layer.trueCells(), layer.estimatedCells(), Chart.COLOURS.getFirst(), 3)
                .draw();
    }

    /** For each layer a row: RMSE and bias along the first knob. Curves are the second knob's values, or the scopes. */
    static Canvas budget(List<Knob> knobs, List<Finding> findings) {
        Map<String, List<Finding>> byLayer = findings.stream()
                .filter(finding -> knobs.size() == 1 ? finding.scope().wooded() : finding.scope() == Scope.INTERIOR)
                .collect(Collectors.groupingBy(Finding::layer, LinkedHashMap::new, Collectors.toList()));
        return Canvas.sheet(
                2,
                byLayer.values().stream()
                        .flatMap(layer -> Stream.of(
                                curves(knobs, layer, "RMSE", Errors::rmse), curves(knobs, layer, "Bias", Errors::bias)))
                        .toArray(Canvas[]::new));
    }

    private static Canvas curves(
            List<Knob> knobs, List<Finding> findings, String measure, ToDoubleFunction<Errors> of) {
        Finding first = findings.getFirst();
        Function<Finding, String> name = knobs.size() == 1
                ? finding -> finding.scope().caption
                : finding -> knobs.getLast().key() + " "
                        + Decimals.show(finding.values().getLast());
        Chart chart = new Chart(
                        measure + " of " + first.layer() + (knobs.size() == 1 ? "" : " " + first.scope().caption),
                        new Chart.Axis(knobs.getFirst().caption, Range.around(along(findings))),
                        new Chart.Axis(
                                measure + " (" + first.unit() + ")",
                                Range.around(measured(findings, of), new double[] {0})))
                .size(480, 320);
        int index = 0;
        for (var curve : findings.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .entrySet()) {
            Color colour = Chart.COLOURS.get(index++ % Chart.COLOURS.size());
            double[] xs = along(curve.getValue());
            double[] ys = measured(curve.getValue(), of);
            chart.line(curve.getKey(), xs, ys, colour).points("", xs, ys, colour, 3.5);
        }
        return chart.draw();
    }

    private static double[] along(List<Finding> findings) {
        return findings.stream()
                .mapToDouble(finding -> finding.values().getFirst())
                .toArray();
    }

    private static double[] measured(List<Finding> findings, ToDoubleFunction<Errors> of) {
        return findings.stream().map(Finding::errors).mapToDouble(of).toArray();
    }
}
