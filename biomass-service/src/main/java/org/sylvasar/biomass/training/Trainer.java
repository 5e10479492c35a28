package org.sylvasar.biomass.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.biomass.accuracy.Comparison;
import org.sylvasar.biomass.accuracy.LeftOut;
import org.sylvasar.biomass.accuracy.Scores;
import org.sylvasar.biomass.calibration.Calibration;
import org.sylvasar.biomass.calibration.Model;
import org.sylvasar.biomass.calibration.Residual;
import org.sylvasar.biomass.calibration.Training;
import org.sylvasar.biomass.form.Form;
import org.sylvasar.biomass.form.Forms;
import org.sylvasar.biomass.form.Regression;
import org.sylvasar.biomass.reference.Sample;
import org.sylvasar.biomass.reference.Survey;
import org.sylvasar.contracts.InvalidInputException;

/** Fits a model to a survey, and measures its errors on plots that the fit has not seen. */
public final class Trainer {
    /** Up to this many plots, each is held out alone. */
    private static final int MOST_SINGLE_PLOTS = 300;

    private static final int FOLDS = 20;
    private static final int RANKING_FOLDS = 10;
    /** A candidate must be positive on this share of the plots that the best covered one is. */
    private static final double LEAST_CANDIDATE_SHARE = 0.9;

    private final TrainingJob job;
    private final Survey survey;
    private final List<String> notes = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();

    private Trainer(TrainingJob job, Survey survey) {
        this.job = job;
        this.survey = survey;
    }

    public static Trained train(TrainingJob job, Survey survey) {
        Trainer trainer = new Trainer(job, survey);
        Form form = Forms.named("model", job.form());
        boolean chooses = form instanceof Regression
                && (job.terms().isEmpty()
                        || (form.name().equals(Regression.SINGLE) && job.terms().size() > 1));
        return chooses ? trainer.choosingTerms(form) : trainer.onKnownTerms(form);
    }

    private Trained onKnownTerms(Form unbound) {
        Form form = unbound.on(
                job.terms().isEmpty()
                        ? survey.firstOf(unbound.alternatives()).map(List::of).orElse(unbound.terms())
                        : job.terms());
        double[] held = job.held(form);
        return finish(
                complete(survey.samples(form.layers()), form.layers()),
                samples -> new Fitted(form, held, samples),
                null);
    }

    private Trained choosingTerms(Form regression) {
        List<String> offered = job.terms().isEmpty() ? survey.candidates() : job.terms();
        if (offered.isEmpty()) {
            throw new InvalidInputException(survey.name(), "has no column of numbers to regress biomass on");
        }
        if (offered.size() == 1) {
            Form form = regression.on(offered);
            return finish(
                    complete(survey.samples(form.layers()), form.layers()),
                    samples -> new Fitted(form, job.held(form), samples),
                    new Selection(regression, offered));
        }
        if (!job.fixed().isEmpty()) {
            throw new InvalidInputException(
                    "--fix", "needs the regression's terms to be known; name them with --layer");
        }
        List<Sample> all = survey.samples(Regression.layersOf(offered));
        ToLongFunction<String> usable = term -> all.stream()
                .filter(sample ->
                        Arrays.stream(sample.inputs(Regression.layersOf(term))).allMatch(value -> value > 0))
                .count();
        long most = offered.stream().mapToLong(usable).max().orElseThrow();
        Map<Boolean, List<String>> kept = offered.stream()
                .collect(Collectors.partitioningBy(term -> usable.applyAsLong(term) >= LEAST_CANDIDATE_SHARE * most));
        if (!kept.getOrDefault(false, List.of()).isEmpty()) {
            notes.add("not ranked, being missing, zero or negative on too many plots: "
                    + String.join(", ", kept.get(false)));
        }
        Selection selection = new Selection(regression, kept.getOrDefault(true, List.of()));
        // Where nothing can be chosen, the plots that lack a candidate are the likely cause, and are named.
        List<String> needed = Fitted.attempt(() -> selection.fit(all))
                .map(fitted -> fitted.form().layers())
                .orElseGet(() -> Regression.layersOf(selection.candidates()));
        return finish(complete(all, needed), selection::fit, selection);
    }

    /** The samples that have a biomass and all the layers. */
    private List<Sample> complete(List<Sample> all, List<String> layers) {
        List<Sample> complete = new ArrayList<>();
        for (Sample sample : all) {
            sample.lack(layers)
                    .ifPresentOrElse(why -> leftOut.add(new LeftOut(sample.plot(), why)), () -> complete.add(sample));
        }
        notes.addAll(LeftOut.summarise(leftOut, "left out"));
        if (complete.size() < 2) {
            throw new InvalidInputException(
                    survey.name(),
                    "has " + complete.size() + " usable plots, too few to train on; "
                            + (notes.isEmpty() ? "do the plots lie on the product?" : String.join("; ", notes)));
        }
        return complete;
    }

    /** Every fold repeats the whole of {@code fitting}, the choice of terms included, so the scores flatter nothing. */
    private Trained finish(
            List<Sample> samples, Function<List<Sample>, Fitted> fitting, @Nullable Selection selection) {
        Fitted fitted = fitting.apply(samples);
        Form form = fitted.form();
        double[] held = job.held(form);
        noteObstacles(form, samples);
        boolean singly = samples.size() <= MOST_SINGLE_PLOTS && !form.iterative() && !survey.contiguous();
        Folds folds = Folds.byPlot(samples, singly ? MOST_SINGLE_PLOTS : FOLDS, survey.contiguous());
        Folds.Outcome refits = folds.run(part -> new Fitted(form, held, part));
        List<Comparison> heldOut = estimated(selection == null ? refits : folds.run(fitting), folds, form);
        Residual residual = Diagnosis.residual(heldOut);
        Map<String, Scores> scores = scores(samples, fitted, fitting, heldOut, residual);
        Calibration calibration = Validity.of(job, survey, form, samples, heldOut, notes::add);
        notes.addAll(0, survey.notes());
        List<String> names = form.coefficients();
        List<String> methods = form.layers().contains("height") ? survey.stated("height", "sylva:method") : List.of();
        Training training = new Training(
                samples.size(),
                survey.checksums(form.layers()),
                IntStream.range(0, held.length)
                        .filter(i -> !Double.isNaN(held[i]))
                        .mapToObj(names::get)
                        .toList(),
                fitted.fit().biasCorrection(),
                Diagnosis.pixelCorrection(fitted, samples),
                methods.size() == 1 ? methods.getFirst() : null,
                survey.windows(form.layers()),
                scores,
                selection == null
                        ? List.of()
                        : selection.ranking(Folds.byPlot(
                                selection.comparable(samples),
                                singly ? MOST_SINGLE_PLOTS : RANKING_FOLDS,
                                survey.contiguous())),
                List.copyOf(notes));
        Model model = new Model(
                Model.FORMAT_VERSION,
                Objects.requireNonNullElse(job.name(), "trained-" + form.name()),
                form.name(),
                form.formula(),
                form.terms(),
                IntStream.range(0, held.length)
                        .boxed()
                        .collect(Collectors.toMap(names::get, i -> fitted.fit().coefficients()[i])),
                finite(refits.covariance(fitted, held), form),
                residual,
                calibration,
                training);
        return new Trained(model, training, folds.count(), withErrors(heldOut, residual), List.copyOf(leftOut));
    }

    /** Maps are computed in single precision, so the errors must be finite there. */
    private static Map<String, Map<String, Double>> finite(Map<String, Map<String, Double>> covariance, Form form) {
        covariance.forEach((coefficient, row) -> {
            if (!Float.isFinite(row.getOrDefault(coefficient, 0.0).floatValue())) {
                throw new InvalidInputException(
                        form.name(),
                        "the plots do not determine " + coefficient + ": its error has no limit; add plots, or hold it"
                                + " with --fix " + coefficient + "=VALUE");
            }
        });
        return covariance;
    }

    /** The held-out plots that have an estimate. Too few are refused. */
    private List<Comparison> estimated(Folds.Outcome outcome, Folds folds, Form form) {
        List<Comparison> heldOut = outcome.heldOut().stream()
                .filter(pair -> Double.isFinite(pair.estimate()))
                .toList();
        if (heldOut.size() < 2) {
            throw new InvalidInputException(
                    survey.name(),
                    "has " + folds.count() + " different plots, too few to tell the error of " + form.name()
                            + "; add plots, or fix a coefficient");
        }
        int missing = outcome.heldOut().size() - heldOut.size();
        if (missing > 0) {
            notes.add(missing + " plots have no cross-validated estimate, and are in no score");
        }
        Diagnosis.failure(heldOut).ifPresent(notes::add);
        return heldOut;
    }

    /** Across acquisitions and across sites only where there are several. */
    private static Map<String, Scores> scores(
            List<Sample> samples,
            Fitted fitted,
            Function<List<Sample>, Fitted> fitting,
            List<Comparison> heldOut,
            Residual residual) {
        Map<String, Scores> scores = new TreeMap<>();
        BiConsumer<String, List<Comparison>> score =
                (name, pairs) -> Scores.of(withErrors(pairs, residual)).ifPresent(found -> scores.put(name, found));
        BiConsumer<String, Function<Sample, String>> scoreAcross = (name, group) -> {
            Folds folds = new Folds(samples, group, FOLDS, false);
            if (folds.count() > 1) {
                score.accept(name, folds.run(fitting).heldOut());
            }
        };
        score.accept(Training.FIT, samples.stream().map(fitted::compare).toList());
        score.accept(Training.BY_PLOT, heldOut);
        scoreAcross.accept(Training.ACROSS_ACQUISITIONS, Sample::acquisition);
        scoreAcross.accept(Training.ACROSS_SITES, Sample::site);
        return scores;
    }

    private void noteObstacles(Form form, List<Sample> samples) {
        List<LeftOut> aside = samples.stream()
                .flatMap(sample -> form
                        .obstacle(sample.inputs(form.layers()), sample.biomass())
                        .map(why -> new LeftOut(sample.plot(), why))
                        .stream())
                .toList();
        notes.addAll(LeftOut.summarise(aside, "kept out of the fit but counted in the bias correction and the scores"));
    }

    private static List<Comparison> withErrors(List<Comparison> pairs, Residual residual) {
        return pairs.stream()
                .map(pair -> new Comparison(
                        pair.plot(),
                        pair.group(),
                        pair.reference(),
                        pair.estimate(),
                        Math.sqrt(residual.variance(pair.estimate()))))
                .toList();
    }
}
