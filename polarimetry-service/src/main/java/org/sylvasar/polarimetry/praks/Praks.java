package org.sylvasar.polarimetry.praks;

import java.util.List;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.polarimetry.method.Coherency;
import org.sylvasar.polarimetry.method.Gallery;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.PixelMethod;
import org.sylvasar.polarimetry.method.Thumbnail;
import org.sylvasar.polarimetry.picture.Maxwell;
import org.sylvasar.polarimetry.picture.PlanePlots;
import org.sylvasar.polarimetry.picture.Synoptic;
import org.sylvasar.polarimetry.power.Backscatter;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.picture.Preview;

/** Descriptors of N = T/span that stand in for H and α without an eigen-solver (Praks, Colin Koeniguer and Hallikainen, 2009). */
public final class Praks implements PixelMethod {
    public static final int DIVERSITY = 0;
    public static final int SURFACE = 1;
    public static final int EVEN = 2;
    public static final int CROSS = 3;
    static final int PREDOMINANCE = 4;
    static final int ENTROPY = 5;
    static final int OFF_DIAGONAL = 6;

    /** H ≈ slope·log₃ det(N + shift·I) + offset, which is off by at most 0.0232. */
    static final float ENTROPY_SHIFT = 0.16f;

    static final double ENTROPY_SLOPE = 0.78 / Math.log(3);
    static final double ENTROPY_OFFSET = 2.52;

    /** The synoptic picture takes its detail from a small window, and its saturation, which needs looks, from a large one. */
    private static final Window DETAIL = Window.square(4);

    private static final Window CONTEXT = Window.square(20);

    @Override
    public String name() {
        return "praks";
    }

    @Override
    public List<Layer> layers(Input input) {
        return List.of(
                Layer.quantity("diversity", "Scattering diversity", "1"),
                Layer.quantity("surface-fraction", "Surface scattering fraction, N11", "1"),
                Layer.quantity("even-fraction", "Even-bounce fraction, N22", "1"),
                Layer.quantity("cross-fraction", "Cross-polar fraction, N33", "1"),
                Layer.quantity("predominance", "Scattering predominance", "1"),
                Layer.quantity("entropy-approx", "Entropy, approximated from a determinant", "1"),
                Layer.quantity("off-diagonal-ratio", "Off-diagonal to diagonal power ratio", "1"));
    }

    @Override
    public int evaluate(Coherency t, double[] values) {
        double span = t.span();
        double diagonal = (t.t11() * t.t11() + t.t22() * t.t22() + t.t33() * t.t33()) / (span * span);
        double offDiagonal = 2 * t.offDiagonalPower() / (span * span);
        values[DIVERSITY] = Math.max(0, 1.5 * (1 - diagonal - offDiagonal));
        values[SURFACE] = t.t11() / span;
        values[EVEN] = t.t22() / span;
        values[CROSS] = t.t33() / span;
        values[PREDOMINANCE] = Math.min(1, diagonal + offDiagonal);
        double determinant = t.determinant(ENTROPY_SHIFT * span) / (span * span * span);
        values[ENTROPY] =
                Math.clamp(ENTROPY_SLOPE * Math.log(Math.max(Float.MIN_NORMAL, determinant)) + ENTROPY_OFFSET, 0, 1);
        values[OFF_DIAGONAL] = offDiagonal / diagonal;
        return 0;
    }

    @Override
    public Kernel vectorKernel() {
        return new VectorisedPraks();
    }

    @Override
    public void illustrate(Gallery gallery) {
        List<Preview> layers = gallery.thumbnail().layersOf(this);
        gallery.add(
                "diversity-plane",
                "The diversity plane",
                PlanePlots.diversity(layers.get(DIVERSITY), layers.get(SURFACE)));
        gallery.add(
                "maxwell", Maxwell.TITLE, Maxwell.draw(layers.subList(SURFACE, CROSS + 1), span(gallery.thumbnail())));
        Preview diversity = gallery.survey().averaged(CONTEXT).layersOf(this).get(DIVERSITY);
        Thumbnail detail = gallery.survey().averaged(DETAIL);
        gallery.add(
                "synoptic", Synoptic.TITLE, Synoptic.draw(detail.layersOf(this).get(SURFACE), diversity, span(detail)));
    }

    private static Preview span(Thumbnail thumbnail) {
        return thumbnail.layersOf(new Backscatter()).getLast();
    }
}
