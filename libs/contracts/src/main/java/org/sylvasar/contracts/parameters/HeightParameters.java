package org.sylvasar.contracts.parameters;

/** The {@code height.*} keys. */
public record HeightParameters(String method) {

    static HeightParameters from(Settings settings) {
        return new HeightParameters(settings.text("height.method").orElse("auto"));
    }
}
