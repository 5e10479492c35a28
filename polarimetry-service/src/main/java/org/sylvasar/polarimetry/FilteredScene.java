package org.sylvasar.polarimetry;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.parameters.PolarimetryParameters.Faraday;
import org.sylvasar.contracts.parameters.PolarimetryParameters.Filter;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.polarimetry.calibration.FaradayRotation;
import org.sylvasar.polarimetry.calibration.GroundSlope;
import org.sylvasar.polarimetry.calibration.SlopeFactors;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Survey;
import org.sylvasar.polarimetry.method.Thumbnail;
import org.sylvasar.polarimetry.orientation.Rotation;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.Blocks;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.sar.covariance.Basis;
import org.sylvasar.sar.covariance.Boxcar;
import org.sylvasar.sar.covariance.MatrixRows;
import org.sylvasar.sar.covariance.RefinedLee;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.covariance.RunReader;
import org.sylvasar.sar.covariance.ScaledRows;
import org.sylvasar.sar.covariance.SceneMatrices;
import org.sylvasar.sar.covariance.Speckle;
import org.sylvasar.sar.covariance.SpeckleFilter;

/** The reference acquisition on its way to the methods: corrected, freed of Faraday rotation, calibrated and filtered. */
final class FilteredScene implements Survey {
    private static final int PICTURE_SIDE = 800;

    private final Scene scene;
    private final Choices choices;
    private final Supplier<MatrixRows> rows;
    private final @Nullable Supplier<SlopeFactors> factors;
    private final @Nullable Supplier<GroundSlope> groundSlope;
    private final Speckle speckle;

    /** Records in {@code product} what it finds and does. */
    FilteredScene(Scene scene, Choices choices, SceneMatrices rasters, ProductFolder product) {
        this.scene = scene;
        this.choices = choices;
        Basis basis = Basis.fullest(scene.reference().samples().polarisations())
                .withoutFaradayRotation(Math.toRadians(faradayToRemoveDeg(scene, choices, rasters, product)));
        Supplier<MatrixRows> corrected = rasters.ofTrack(scene.reference(), basis);
        Supplier<SlopeFactors> slopes = choices.radiometry().changesPower()
                ? SlopeFactors.of(choices.radiometry(), scene.terrain(), rasters)
                : null;
        factors = slopes;
        rows = slopes == null ? corrected : () -> new ScaledRows(corrected.get(), slopes.get());
        groundSlope = choices.givesSlope(scene) ? GroundSlope.of(scene.terrain(), rasters) : null;
        speckle = Speckle.of(scene.reference(), rows.get());
        product.property("sylva:input_looks", speckle.sampleLooks());
        product.property(
                "sar:looks_equivalent_number",
                speckle.looks(choices.window()) * samples() / choices.window().pixels());
    }

    private static double faradayToRemoveDeg(
            Scene scene, Choices choices, SceneMatrices rasters, ProductFolder product) {
        if (choices.faraday() == Faraday.OFF) {
            return 0;
        }
        FaradayRotation found = FaradayRotation.estimate(scene.reference(), rasters);
        double removedDeg = choices.faraday() == Faraday.ON || found.significant() ? found.angleDeg() : 0;
        if (choices.faradayDeg() != null) {
            removedDeg = choices.faradayDeg();
        } else if (!found.reliable()) {
            product.warn(String.format(
                    Locale.ROOT,
                    "HV and VH differ in a way that Faraday rotation does not explain (coherence %.2f): check the channel corrections",
                    found.coherence()));
        }
        product.property("sylva:faraday_estimated_deg", found.angleDeg());
        product.property("sylva:faraday_removed_deg", removedDeg);
        return removedDeg;
    }

    /** How many samples the filter averages where all are valid. */
    int samples() {
        Window window = choices.window();
        return choices.filter() == Filter.BOXCAR ? window.pixels() : window.rows() * (window.cols() / 2 + 1);
    }

    /** For one thread. The orientation is not yet compensated. */
    SpeckleFilter filter(int step) {
        return switch (choices.filter()) {
            case BOXCAR -> new Boxcar(rows.get(), choices.window(), step);
            case REFINED_LEE -> new RefinedLee(rows.get(), choices.window(), step, speckle.sampleLooks());
        };
    }

    /** For one thread: the radiometric factor at a run's pixels, or null when there is no conversion. */
    @Nullable
    RunReader factors() {
        return factors == null ? null : new RunReader(choices.step(), factors.get());
    }

    /** For one thread: the slope layer at a run's pixels, or null when the product has none. */
    @Nullable
    RunReader slopes() {
        return groundSlope == null ? null : new RunReader(choices.step(), groundSlope.get());
    }

    /** For one thread: compensates a run's orientation in place, if that was asked for. */
    Consumer<Run> compensation() {
        Rotation rotation = new Rotation();
        return choices.compensateOrientation() ? run -> rotation.compensate(run.matrices(), run.length()) : _ -> {};
    }

    /** An empty thumbnail for the pictures, to be offered the product's own runs. */
    Thumbnail pictureThumbnail() {
        return new Thumbnail(input(), rows.get().dimension(), productGrid(), pictureStride());
    }

    @Override
    public Input input() {
        return choices.input(scene);
    }

    @Override
    public Thumbnail filtered(int longestSide) {
        int step = Thumbnail.strideFor(Grid.of(scene), longestSide);
        return sample(step, () -> filter(step));
    }

    @Override
    public Thumbnail averaged(Window window) {
        int step = choices.step() * pictureStride();
        return sample(step, () -> new Boxcar(rows.get(), window, step));
    }

    private Thumbnail sample(int step, Supplier<SpeckleFilter> filters) {
        Grid grid = Grid.of(scene).every(step);
        Thumbnail thumbnail = new Thumbnail(input(), rows.get().dimension(), grid, 1);
        Parallel.forEach(Blocks.of(grid.rows(), grid.cols()), () -> {
            SpeckleFilter filter = filters.get();
            Consumer<Run> keep = compensation().andThen(thumbnail::offer);
            return (Region block) -> filter.estimate(block, keep);
        });
        return thumbnail;
    }

    private Grid productGrid() {
        return Grid.of(scene).every(choices.step());
    }

    private int pictureStride() {
        return Thumbnail.strideFor(productGrid(), PICTURE_SIDE);
    }
}
