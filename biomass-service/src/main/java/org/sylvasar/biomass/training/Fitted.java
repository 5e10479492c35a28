package org.sylvasar.biomass.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sylvasar.biomass.accuracy.Comparison;
import org.sylvasar.biomass.form.Fit;
import org.sylvasar.biomass.form.Form;
import org.sylvasar.biomass.form.Plots;
import org.sylvasar.biomass.form.Predictor;
import org.sylvasar.biomass.reference.Sample;
import org.sylvasar.contracts.InvalidInputException;

/** A form that has been fitted to some samples. */
final class Fitted {
    private final Form form;
    private final Fit fit;
    private final Predictor predictor;

    Fitted(Form form, double[] held, List<Sample> samples) {
        this.form = form;
        fit = form.fit(
                new Plots(
                        samples.stream()
                                .map(sample -> sample.inputs(form.layers()))
                                .toArray(double[][]::new),
                        samples.stream().mapToDouble(Sample::biomass).toArray()),
                held);
        if (!Arrays.stream(fit.coefficients()).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    form.name(), "these plots give no finite coefficients; check their units and the fixed values");
        }
        predictor = form.predictor(fit.coefficients());
    }

    /** With no coefficient held. */
    static Fitted freely(Form form, List<Sample> samples) {
        return new Fitted(
                form, form.coefficients().stream().mapToDouble(_ -> Double.NaN).toArray(), samples);
    }

    /** Empty where the samples do not determine the form. */
    static Optional<Fitted> attempt(Supplier<Fitted> fitting) {
        try {
            return Optional.of(fitting.get());
        } catch (InvalidInputException _) {
            return Optional.empty();
        }
    }

    Form form() {
        return form;
    }

    Fit fit() {
        return fit;
    }

    Predictor predictor() {
        return predictor;
    }

    /** NaN outside the form's domain. */
    double estimate(Sample sample) {
        double estimate = predictor.biomass(sample.inputs(form.layers()));
        return Double.isFinite(estimate) ? estimate : Double.NaN;
    }

    /** It has no error bar yet. */
    Comparison compare(Sample sample) {
        return comparison(sample, estimate(sample));
    }

    static Comparison comparison(Sample sample, double estimate) {
        return new Comparison(
                sample.plot(),
                sample.site().isEmpty() ? sample.acquisition() : sample.site(),
                sample.biomass(),
                estimate,
                Double.NaN);
    }
}
