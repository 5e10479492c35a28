package org.sylvasar.biomass.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.sylvasar.contracts.Json;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.text.TextFile;

/** What a product's item says about how to use its layers. */
public record Facts(JsonNode item) {
    public static final String LOOKS = "sylva:looks";

    private static final int LARGEST_ITEM_BYTES = 16 << 20;

    public static Facts read(InputFile item) {
        return new Facts(Json.read(TextFile.bytes(item, LARGEST_ITEM_BYTES), JsonNode.class, item.name()));
    }

    /** The equivalent looks behind one pixel. */
    public Optional<Double> looks() {
        return number(LOOKS);
    }

    private Optional<Double> number(String key) {
        return Optional.of(item.path("properties").path(key))
                .filter(JsonNode::isNumber)
                .map(JsonNode::asDouble);
    }
}
