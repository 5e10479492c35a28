package org.sylvasar.simulation.scatter.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.statistics.Channel;
import org.sylvasar.simulation.scatter.statistics.Covariance;
import org.sylvasar.simulation.scatter.statistics.Decomposition;
import org.sylvasar.simulation.scatter.statistics.Fit;
import org.sylvasar.simulation.scatter.statistics.Interferometry;
import org.sylvasar.simulation.scatter.statistics.Observable;
import org.sylvasar.simulation.scatter.wave.Amplitudes;

/**
 * The statistics of each series over the looks of a rotation.
 *
 * @param diffuseGround the amplitudes of the rough ground around the tree, which join the first series incoherently
 */
public record RotationReport(
        double incidenceDeg,
        List<Series> reference,
        Amplitudes diffuseGround,
        @Nullable Pass secondPass) {
    private static final int FORMAT_VERSION = 1;

    /** {@code middleHeightM} picks among the heights that have the same phase. */
    public record Pass(double kzRadPerM, List<Series> series, double middleHeightM) {}

    record Document(
            int version,
            double incidenceDeg,
            int looks,
            @Nullable Double kzRadPerM,
            Map<String, Summary> series) {}

    /** The matrices are in m², in backscatter alignment; 4π times a diagonal element is a cross section. */
    record Summary(
            Map<String, Double> crossSectionM2,
            List<List<Complex>> covariance,
            List<List<Complex>> coherency,
            @Nullable Decomposition decomposition,
            Map<String, Distribution> distributions,
            @Nullable Map<String, Interferometry> interferometry) {}

    record Distribution(List<Fit> tests, List<Observable.Bin> histogram) {}

    /** Returns the histograms of the first series. */
    public List<Canvas> write(Output output) {
        int looks = reference.getFirst().amplitudes().size();
        boolean testable = looks >= Observable.LEAST_LOOKS;
        if (!testable) {
            output.product()
                    .warn("The tests of distribution need " + Observable.LEAST_LOOKS
                            + " looks or more, and were left out.");
        }
        Map<String, Summary> summaries = new LinkedHashMap<>();
        List<List<Canvas>> panels = new ArrayList<>();
        for (int i = 0; i < reference.size(); i++) {
            Series series = reference.get(i);
            List<Observable> observables = testable ? Observable.of(series.amplitudes()) : List.of();
            summaries.put(series.name(), summarise(i, observables));
            panels.add(observables.stream()
                    .map(observable -> Histograms.of(output.title(series.name()), observable))
                    .toList());
            if (!observables.isEmpty()) {
                output.picture(
                        i == 0 ? "histograms" : "histograms-" + series.name(),
                        "Histograms over the looks, " + series.name(),
                        Canvas.sheet(2, panels.getLast().toArray(Canvas[]::new)));
            }
        }
        Double kz = secondPass == null ? null : secondPass.kzRadPerM();
        output.document(
                "rotation",
                "Statistics over the looks",
                new Document(FORMAT_VERSION, incidenceDeg, looks, kz, summaries));
        return panels.getFirst();
    }

    private Summary summarise(int index, List<Observable> observables) {
        List<Amplitudes> looks = reference.get(index).amplitudes();
        Amplitudes ground = index == 0 ? diffuseGround : Amplitudes.ZERO;
        Covariance covariance = Covariance.lexicographic(looks).plus(Covariance.lexicographic(List.of(ground)));
        Covariance coherency = Covariance.pauli(looks).plus(Covariance.pauli(List.of(ground)));
        Map<String, Double> crossSections = new LinkedHashMap<>();
        Map<String, Interferometry> coherences = new LinkedHashMap<>();
        List<Channel> order = List.of(Channel.values());
        for (Channel channel : order) {
            double power = covariance
                    .get(order.indexOf(channel), order.indexOf(channel))
                    .re();
            crossSections.put(channel.label(), 4 * Math.PI * power);
            if (secondPass != null && power > Observable.NEGLIGIBLE * covariance.trace()) {
                coherences.put(
                        channel.label(),
                        Interferometry.of(
                                channel,
                                looks,
                                secondPass.series().get(index).amplitudes(),
                                channel.of(ground).power(),
                                secondPass.kzRadPerM(),
                                secondPass.middleHeightM()));
            }
        }
        Map<String, Distribution> distributions = new LinkedHashMap<>();
        observables.forEach(each -> distributions.put(
                each.name(),
                new Distribution(each.laws().stream().map(Observable.Law::fit).toList(), each.histogram())));
        return new Summary(
                crossSections,
                covariance.rows(),
                coherency.rows(),
                coherency.trace() > 0 ? Decomposition.of(coherency) : null,
                distributions,
                secondPass == null ? null : coherences);
    }
}
