package org.sylvasar.biomass;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sylvasar.biomass.calibration.BuiltIn;
import org.sylvasar.biomass.calibration.Model;
import org.sylvasar.biomass.estimate.PlaneEstimator;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.parameters.BiomassParameters;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.raster.product.Plan;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.product.Request;
import org.sylvasar.raster.product.Step;

/** Turns the height and polarimetry products of a scene into biomass, by a built-in or a trained model. */
public final class BiomassStep implements Step {
    private static final int ALGORITHM_VERSION = 1;
    private static final double BRIGHTEST_PERCENTILE = 99;

    /** The whole model is a parameter, so other coefficients under the same name give another product. */
    record Effective(Model model, double carbonFraction) {}

    @Override
    public ProductKind kind() {
        return ProductKind.BIOMASS;
    }

    @Override
    public Plan plan(Request request) {
        String name = request.parameters().biomass().model();
        if (name == null) {
            return planBuiltIn(request);
        }
        Model model = Names.choose(BiomassParameters.MODEL_KEY, name, BuiltIn.ALL, Model::name);
        Suitability.obstacle(model, request).ifPresent(obstacle -> {
            throw new InvalidInputException(BiomassParameters.MODEL_KEY, model.name() + " " + obstacle);
        });
        return recipe(request, model, "as asked");
    }

    private static Plan planBuiltIn(Request request) {
        // The two-level model's height is the distance between its levels, which falls short of the trees' height.
        List<Model> candidates = Source.find("canopy-density", request).isPresent()
                ? List.of(BuiltIn.SCALING, BuiltIn.ALLOMETRIC, BuiltIn.P_BAND_HV)
                : List.of(BuiltIn.ALLOMETRIC, BuiltIn.P_BAND_HV);
        Optional<Model> fitting = candidates.stream()
                .filter(model -> Suitability.obstacle(model, request).isEmpty())
                .findFirst();
        if (fitting.isPresent()) {
            return recipe(request, fitting.get(), "the built-in model that fits this delivery, since none was named");
        }
        return new Plan.Skip(candidates.stream()
                .map(model -> model.name() + " "
                        + Suitability.obstacle(model, request).orElseThrow())
                .collect(Collectors.joining("; ", "no built-in model fits: ", "")));
    }

    private static Recipe recipe(Request request, Model model, String reason) {
        Effective settings = new Effective(model, request.parameters().biomass().carbonFraction());
        List<Source> sources = model.form().layers().stream()
                .map(layer -> Source.find(layer, request).orElseThrow())
                .toList();
        return new Recipe(
                ProductKind.BIOMASS,
                ALGORITHM_VERSION,
                model.name() + " (" + reason + "), calibrated in "
                        + model.calibration().place(),
                settings,
                request.scene(),
                sources.stream().flatMap(Source::rasters).distinct().toList(),
                BiomassLayers.ALL.stream().map(Layer::name).toList(),
                product -> make(product, sources, settings));
    }

    private static void make(ProductFolder product, List<Source> sources, Effective settings) {
        Model model = settings.model();
        PlaneEstimator estimator = PlaneEstimator.of(model);
        try (Inputs inputs = new Inputs()) {
            sources.forEach(source -> inputs.add(source, product::warn));
            product.compute(inputs.grid(), BiomassLayers.ALL, () -> new BiomassKernel(inputs, estimator, settings));
        }
        product.property("sylva:model", model.name());
        product.property("sylva:calibrated_in", model.calibration().place());
        if (BuiltIn.ALL.contains(model)) {
            product.warn("the built-in model " + model.name() + " was calibrated in "
                    + model.calibration().place() + "; for another forest, fit one to local plots with sylva train");
        }
        Preview preview = product.preview(BiomassLayers.BIOMASS);
        Range range = new Range(0, preview.percentiles(0, BRIGHTEST_PERCENTILE).high());
        product.addPicture(
                ProductFolder.QUICKLOOK,
                "Biomass",
                MapPicture.ofQuantity(
                        "Biomass (" + model.name() + ")", preview, ColourScale.VIRIDIS, range, BiomassLayers.UNIT));
    }
}
