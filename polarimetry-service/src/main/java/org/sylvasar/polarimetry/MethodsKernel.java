package org.sylvasar.polarimetry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.polarimetry.method.Pixels;
import org.sylvasar.polarimetry.method.Quality;
import org.sylvasar.polarimetry.method.Thumbnail;
import org.sylvasar.polarimetry.orientation.Orientation;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.BlockKernel;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.covariance.RunReader;
import org.sylvasar.sar.covariance.SpeckleFilter;

/** Filters a block once and runs every method on it. The planes are those of {@link Choices#layers}. */
final class MethodsKernel implements BlockKernel {
    private final List<Method> methods;
    private final SpeckleFilter filter;
    private final Consumer<Run> compensation;
    private final @Nullable RunReader factors;
    private final @Nullable RunReader slopes;
    private final Thumbnail thumbnail;
    private final Pixels pixels;
    private final float enoughSamples;
    private final List<float[]> layers = new ArrayList<>();

    MethodsKernel(FilteredScene scene, int step, List<Method> methods, Thumbnail thumbnail) {
        this.methods = methods;
        this.thumbnail = thumbnail;
        filter = scene.filter(step);
        compensation = scene.compensation();
        factors = scene.factors();
        slopes = scene.slopes();
        pixels = new Pixels(scene.input());
        enoughSamples = scene.samples() / 2f;
    }

    @Override
    public void compute(Region block, float[][] planes) {
        filter.estimate(block, run -> {
            evaluate(run);
            markMissing(run);
            for (int k = 0; k < layers.size(); k++) {
                run.store(layers.get(k), block, planes[k]);
            }
            run.store(pixels.flags(), block, planes[layers.size()]);
        });
    }

    private void evaluate(Run run) {
        pixels.load(run.matrices(), run.length());
        for (Method method : methods) {
            // The angle is measured before it is taken out.
            if (method instanceof Orientation) {
                pixels.layersOf(method);
            }
        }
        compensation.accept(run);
        thumbnail.offer(run);
        layers.clear();
        for (Method method : methods) {
            layers.addAll(List.of(pixels.layersOf(method)));
        }
        if (slopes != null) {
            layers.add(slopes.at(run));
        }
    }

    private void markMissing(Run run) {
        float[] samples = run.samples();
        float[] flags = pixels.flags();
        float[] factor = null;
        for (int i = 0; i < run.length(); i++) {
            if (samples[i] >= enoughSamples) {
                continue;
            }
            if (samples[i] > 0) {
                flags[i] += Quality.FEW_SAMPLES.mask();
                continue;
            }
            if (factor == null && factors != null) {
                factor = factors.at(run);
            }
            flags[i] = (factor != null && Float.isNaN(factor[i]) ? Quality.HIDDEN_GROUND : Flag.NO_DATA).mask();
            for (float[] layer : layers) {
                layer[i] = Float.NaN;
            }
        }
    }
}
