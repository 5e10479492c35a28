package org.sylvasar.biomass.form;

import java.util.List;
import org.sylvasar.contracts.Names;

/** Every form of biomass model. */
public final class Forms {
    private static final List<Form> ALL = List.of(
            new Allometric(),
            new Scaling(),
            new TlmPower(),
            new PBandHv(),
            new PBandSlope(),
            new WaterCloud(true),
            new WaterCloud(false),
            new PenetrationDepth(),
            new Regression(Regression.SINGLE, List.of()),
            new Regression(Regression.MULTIPLE, List.of()));

    private Forms() {}

    public static List<String> names() {
        return ALL.stream().map(Form::name).toList();
    }

    /** The form of this name, or a refusal under {@code subject}. A regression has no terms yet. */
    public static Form named(String subject, String name) {
        return Names.choose(subject, name, ALL, Form::name);
    }
}
