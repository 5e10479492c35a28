package org.sylvasar.polarimetry.delta;

import static org.sylvasar.raster.lanes.Floats.LANES;
import static org.sylvasar.raster.lanes.Floats.load;

import java.util.List;
import org.sylvasar.polarimetry.method.Coherency;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.PixelMethod;
import org.sylvasar.polarimetry.method.Pixels;
import org.sylvasar.raster.Layer;

/**
 * The particle anisotropy |δ| = √((T22 + T33)/T11), after Neumann (2009). It is roll-invariant, equals tan α for a single
 * mechanism, and so is infinite for a pure dihedral.
 */
public final class Delta implements PixelMethod {

    @Override
    public String name() {
        return "delta";
    }

    @Override
    public List<Layer> layers(Input input) {
        return List.of(Layer.quantity("delta", "Particle anisotropy", "1"));
    }

    @Override
    public int evaluate(Coherency t, double[] values) {
        values[0] = Math.sqrt(Math.max(0, t.t22() + t.t33()) / Math.max(0, t.t11()));
        return 0;
    }

    @Override
    public Kernel vectorKernel() {
        return new Vectorised();
    }

    private static final class Vectorised implements Kernel {
        @Override
        public void apply(Pixels pixels, float[][] layers) {
            float[] t11 = pixels.matrices().re(0, 0);
            float[] t22 = pixels.matrices().re(1, 1);
            float[] t33 = pixels.matrices().re(2, 2);
            for (int i = 0; i < pixels.length(); i += LANES) {
                load(t22, i)
                        .add(load(t33, i))
                        .max(0)
                        .div(load(t11, i).max(0))
                        .sqrt()
                        .intoArray(layers[0], i);
            }
        }
    }
}
