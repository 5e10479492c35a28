package org.sylvasar.contracts.parameters;

import java.util.List;

/**
 * The {@code polarimetry.*} keys.
 *
 * @param methods those asked for by name; empty means all that the input supports
 */
public record PolarimetryParameters(List<String> methods) {

    static PolarimetryParameters from(Settings settings) {
        return new PolarimetryParameters(settings.list("polarimetry.methods"));
    }
}
