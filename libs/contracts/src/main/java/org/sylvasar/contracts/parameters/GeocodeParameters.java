package org.sylvasar.contracts.parameters;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;

/**
 * The {@code geocode} keys.
 *
 * @param epsg null for the local UTM zone
 */
public record GeocodeParameters(boolean enabled, @Nullable Integer epsg) {

    static GeocodeParameters from(Settings settings) {
        String value = settings.text("geocode").orElse("auto").toLowerCase(Locale.ROOT);
        return switch (value) {
            case "auto" -> new GeocodeParameters(true, null);
            // YAML reads a bare "off" as false.
            case "off", "false" -> new GeocodeParameters(false, null);
            default -> {
                if (!value.matches("(epsg:)?\\d{4,6}")) {
                    throw new InvalidInputException("geocode", "'" + value + "' is not auto, off or an EPSG code");
                }
                yield new GeocodeParameters(true, Integer.valueOf(value.replace("epsg:", "")));
            }
        };
    }
}
