package org.sylvasar.biomass.calibration;

import java.util.List;

/**
 * A model of a running system, as its API describes it.
 *
 * @param version from 1; 0 for a built-in model
 * @param reference what {@code biomass.model} takes to name exactly this one
 * @param files what can be fetched of it
 */
public record ListedModel(
        String name, int version, String reference, boolean builtIn, Model model, List<String> files) {
    public static final String ROUTE = "/api/v1/models";

    /** The answer of {@link #ROUTE}. */
    public record Listing(List<ListedModel> models) {}
}
