package org.sylvasar.inversion;

import java.util.List;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.contracts.scene.Track;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.raster.product.Plan;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.product.Request;
import org.sylvasar.raster.product.Step;
import org.sylvasar.sar.covariance.Basis;
import org.sylvasar.sar.covariance.SceneMatrices;
import org.sylvasar.sar.covariance.Speckle;

/** Coherence and forest height from a scene's pairs. */
public final class HeightStep implements Step {
    private static final int ALGORITHM_VERSION = 1;

    /** The effective parameters. */
    record Choices(String method, Window window, int step) {}

    @Override
    public ProductKind kind() {
        return ProductKind.HEIGHT;
    }

    @Override
    public Plan plan(Request request) {
        Scene scene = request.scene();
        if (scene.secondaries().isEmpty()) {
            return new Plan.Skip("it needs an interferometric pair, and the delivery has one acquisition");
        }
        Track secondary = scene.secondaries().getFirst();
        boolean inverts = secondary.baseline().kzRadPerM() != null
                && scene.terrain().incidenceRad() != null
                && secondary.samples().polarisations().size() > 1;
        Choices choices = new Choices(
                inverts ? "rvog" : "coherence",
                request.parameters().windowOr(Window.square(9)),
                request.parameters().step());
        List<Layer> layers = inverts ? HeightKernel.LAYERS : HeightKernel.LAYERS.subList(4, 6);
        return new Recipe(
                kind(),
                ALGORITHM_VERSION,
                choices.method() + ", window " + choices.window(),
                choices,
                scene,
                scene.files().stream().map(request.files()::get).toList(),
                layers.stream().map(Layer::name).toList(),
                product -> make(request, choices, layers, product));
    }

    private static void make(Request request, Choices choices, List<Layer> layers, ProductFolder product) {
        Scene scene = request.scene();
        try (SceneMatrices rasters = new SceneMatrices(scene, request.files())) {
            Basis basis = Basis.fullest(scene.reference().samples().polarisations());
            double looks = Speckle.of(
                            scene.reference(),
                            rasters.ofTrack(scene.reference(), basis).get())
                    .looks(choices.window());
            product.computeOnScene(request, layers, HeightKernel.of(scene, choices, looks, rasters));
            product.property("sylva:method", choices.method());
            product.property("sylva:looks", looks);
            product.property("sylva:window", choices.window());
            Layer shown = layers.getFirst();
            Preview preview = product.preview(shown);
            product.addPicture(
                    ProductFolder.QUICKLOOK,
                    shown.title(),
                    MapPicture.ofQuantity(
                            shown.title(), preview, ColourScale.VIRIDIS, preview.percentiles(1, 99), shown.unit()));
            if (scene.secondaries().getFirst().baseline().kzRadPerM() == null) {
                product.warn("the pair has no kz, so only its coherence is given; add kz to get height");
            }
        }
    }
}
