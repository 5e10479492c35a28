package org.sylvasar.polarimetry.freeman;

import java.util.List;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.polarimetry.method.Coherency;
import org.sylvasar.polarimetry.method.Gallery;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.PixelMethod;
import org.sylvasar.polarimetry.method.Quality;
import org.sylvasar.polarimetry.picture.Composites;
import org.sylvasar.raster.Layer;

/**
 * Surface, double-bounce and volume powers (Freeman and Durden, 1998). They are never negative and always sum to the span;
 * each repair that this takes is flagged.
 */
public final class FreemanDurden implements PixelMethod {
    static final int SURFACE = 0;
    static final int DOUBLE = 1;
    static final int VOLUME = 2;

    @Override
    public String name() {
        return "freeman-durden";
    }

    @Override
    public List<Layer> layers(Input input) {
        return List.of(
                Layer.quantity("freeman-surface", "Freeman-Durden surface power", input.powerUnit()),
                Layer.quantity("freeman-double", "Freeman-Durden double-bounce power", input.powerUnit()),
                Layer.quantity("freeman-volume", "Freeman-Durden volume power", input.powerUnit()));
    }

    @Override
    public List<Flag> flags() {
        return List.of(Quality.FREEMAN_ALL_VOLUME, Quality.FREEMAN_SHRUNK);
    }

    @Override
    public int evaluate(Coherency t, double[] values) {
        // A cloud of dipoles of power v puts 3v/8 into HH and VV, and v/8 into their correlation.
        double volume = 4 * Math.max(0, t.t33());
        double rest = t.span() - volume;
        double hh = rest / 2 + t.t12Re();
        double vv = rest / 2 - t.t12Re();
        if (Math.min(hh, vv) < 0 || rest <= 0) {
            values[SURFACE] = 0;
            values[DOUBLE] = 0;
            values[VOLUME] = t.span();
            return Math.min(hh, vv) < 0 ? Quality.FREEMAN_ALL_VOLUME.mask() : 0;
        }
        double correlation = (t.t11() - t.t22()) / 2 - volume / 8;
        double determinant = hh * vv - correlation * correlation - t.t12Im() * t.t12Im();
        double weaker = 2 * Math.max(0, determinant) / (rest + 2 * Math.abs(correlation));
        values[SURFACE] = correlation < 0 ? weaker : rest - weaker;
        values[DOUBLE] = correlation < 0 ? rest - weaker : weaker;
        values[VOLUME] = volume;
        return determinant < 0 ? Quality.FREEMAN_SHRUNK.mask() : 0;
    }

    @Override
    public Kernel vectorKernel() {
        return new VectorisedFreemanDurden();
    }

    @Override
    public void illustrate(Gallery gallery) {
        String title = "Freeman-Durden decomposition";
        gallery.add(
                "freeman",
                title,
                Composites.mechanisms(title, gallery.thumbnail().layersOf(this)));
    }
}
