package org.sylvasar.biomass;

import java.util.List;
import java.util.Objects;
import org.sylvasar.biomass.calibration.Calibration;
import org.sylvasar.biomass.calibration.Calibration.Interval;
import org.sylvasar.biomass.estimate.PlaneEstimator;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.BlockKernel;
import org.sylvasar.raster.block.Blocks;

/** Fills the planes of {@link BiomassLayers#ALL}. */
final class BiomassKernel implements BlockKernel {
    private final Inputs inputs;
    private final PlaneEstimator estimator;
    private final List<Interval> ranges;
    private final float saturation;
    private final float carbonFraction;
    private final float[][] values;
    private final float[][] sigmas;

    BiomassKernel(Inputs inputs, PlaneEstimator estimator, BiomassStep.Effective settings) {
        this.inputs = inputs;
        this.estimator = estimator;
        Calibration calibration = settings.model().calibration();
        ranges = settings.model().form().layers().stream()
                .map(calibration::range)
                .toList();
        saturation = Objects.requireNonNullElse(calibration.saturation(), Double.POSITIVE_INFINITY)
                .floatValue();
        carbonFraction = (float) settings.carbonFraction();
        values = new float[inputs.size()][Blocks.ROWS * Blocks.COLS];
        sigmas = new float[inputs.size()][Blocks.ROWS * Blocks.COLS];
    }

    @Override
    public void compute(Region block, float[][] planes) {
        int pixels = block.pixels();
        float[] biomass = planes[0];
        float[] carbon = planes[3];
        float[] quality = planes[4];
        inputs.read(block, values, sigmas);
        estimator.estimate(pixels, values, sigmas, biomass, planes[1], planes[2]);
        for (int pixel = 0; pixel < pixels; pixel++) {
            carbon[pixel] = carbonFraction * biomass[pixel];
        }
        inputs.readQuality(block, quality);
        flagEstimates(pixels, biomass, quality);
        for (int i = 0; i < values.length; i++) {
            flagInput(pixels, values[i], ranges.get(i), quality);
        }
    }

    /** On entry {@code quality} holds the height product's flags. */
    private void flagEstimates(int pixels, float[] biomass, float[] quality) {
        for (int pixel = 0; pixel < pixels; pixel++) {
            int flags = inputs.isDoubtful((int) quality[pixel]) ? Quality.DOUBTFUL_HEIGHT.mask() : 0;
            flags |= biomass[pixel] > saturation ? Quality.SATURATED.mask() : 0;
            flags |= Float.isNaN(biomass[pixel]) ? Quality.NO_ESTIMATE.mask() : 0;
            quality[pixel] = flags;
        }
    }

    private static void flagInput(int pixels, float[] input, Interval range, float[] quality) {
        float minimum = (float) range.minimum();
        float maximum = (float) range.maximum();
        for (int pixel = 0; pixel < pixels; pixel++) {
            int flags = (int) quality[pixel];
            if (Float.isNaN(input[pixel])) {
                quality[pixel] = (flags & ~Quality.NO_ESTIMATE.mask()) | Flag.NO_DATA.mask();
            } else if (input[pixel] < minimum || input[pixel] > maximum) {
                quality[pixel] = flags | Quality.OUTSIDE_RANGE.mask();
            }
        }
    }
}
