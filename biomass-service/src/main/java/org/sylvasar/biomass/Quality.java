package org.sylvasar.biomass;

import java.util.List;
import org.sylvasar.contracts.stac.AssetBand.Flag;

/** The flags of a biomass product's {@code quality} layer. */
final class Quality {
    static final Flag OUTSIDE_RANGE =
            new Flag(1, "outside-training-range", "an input lies outside the range that the model was fitted on");
    static final Flag SATURATED =
            new Flag(2, "saturated", "the signal no longer responds to biomass here, so the estimate may be too low");
    static final Flag NO_ESTIMATE =
            new Flag(3, "no-estimate", "the inputs lie outside the domain of the model's formula");
    static final Flag DOUBTFUL_HEIGHT =
            new Flag(4, "doubtful-height", "the height product flags this pixel; its quality layer says why");

    static final List<Flag> ALL = List.of(Flag.NO_DATA, OUTSIDE_RANGE, SATURATED, NO_ESTIMATE, DOUBTFUL_HEIGHT);

    private Quality() {}
}
