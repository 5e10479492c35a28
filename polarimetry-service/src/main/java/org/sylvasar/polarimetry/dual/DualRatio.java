package org.sylvasar.polarimetry.dual;

import java.util.List;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Kernel;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.raster.Layer;
import org.sylvasar.sar.matrix.Arithmetic;

/** The second channel's power over the first's: HV/HH, VH/VV or VV/HH. */
public final class DualRatio implements Method {

    @Override
    public String name() {
        return "dual-ratio";
    }

    @Override
    public boolean supports(Input input) {
        return input.mode() == Input.Mode.DUAL;
    }

    @Override
    public List<Layer> layers(Input input) {
        return List.of(Layer.quantity(
                name(), input.channels().getLast() + "/" + input.channels().getFirst() + " power ratio", "1"));
    }

    @Override
    public Kernel kernel(Input input) {
        return (pixels, layers) -> Arithmetic.FASTEST.divide(
                pixels.matrices().re(1, 1), pixels.matrices().re(0, 0), layers[0], pixels.length());
    }
}
