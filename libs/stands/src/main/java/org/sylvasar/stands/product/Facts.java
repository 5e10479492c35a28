package org.sylvasar.stands.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sylvasar.contracts.Json;
import org.sylvasar.contracts.parameters.BiomassParameters;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.stac.AssetBand;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.text.TextFile;
import org.sylvasar.raster.text.Times;

/** What a product's item says about how to use its layers. A lone raster has the missing node. */
public record Facts(JsonNode item) {
    /** How many neighbouring pixels share one draw of the noise. */
    public static final String PIXELS_PER_SAMPLE = "sylva:pixels_per_sample";

    public static final String AMBIGUITY = "sylva:ambiguity_m";

    private static final int LARGEST_ITEM_BYTES = 16 << 20;

    public static Facts read(InputFile item) {
        return new Facts(Json.read(TextFile.bytes(item, LARGEST_ITEM_BYTES), JsonNode.class, item.name()));
    }

    public JsonNode property(String key) {
        return item.path("properties").path(key);
    }

    /** Every effective parameter of the product. */
    public JsonNode parameters() {
        return property("sylva:parameters");
    }

    public boolean isLoneRaster() {
        return item.isMissingNode();
    }

    public double carbonFraction() {
        return parameters().path("carbon_fraction").asDouble(BiomassParameters.USUAL_CARBON_FRACTION);
    }

    public Optional<Double> number(String key) {
        return Optional.of(property(key)).filter(JsonNode::isNumber).map(JsonNode::asDouble);
    }

    public Optional<String> text(String key) {
        return Optional.of(property(key)).filter(JsonNode::isTextual).map(JsonNode::asText);
    }

    /** The equivalent looks behind one pixel. */
    public Optional<Double> looks() {
        return number("sylva:looks").or(() -> number("sar:looks_equivalent_number"));
    }

    /** The averaging window, in pixels of the scene. */
    public Optional<Window> window() {
        return text("sylva:window")
                .or(() -> Optional.ofNullable(parameters().path("window").textValue()))
                .map(Window::parse);
    }

    public double pixelsPerSample() {
        double step = parameters().path("step").asDouble(1);
        double spread = number(ProductFolder.MAP_PIXELS_PER_PIXEL).orElse(1.0);
        return number(PIXELS_PER_SAMPLE)
                .orElseGet(() -> Math.max(
                        1, spread * Math.max(1, window().map(Window::pixels).orElse(1) / (step * step))));
    }

    /** The time of the acquisition, where the delivery stated one. */
    public Optional<Instant> acquired() {
        return text("datetime")
                .filter(_ -> property("sylva:datetime_is").asText().equals("acquisition"))
                .flatMap(Times::parse);
    }

    /** The bits of the quality layer. */
    public List<AssetBand.Flag> flags() {
        return band(Layers.QUALITY)
                .path("sylva:flags")
                .valueStream()
                .map(flag -> Json.MAPPER.convertValue(flag, AssetBand.Flag.class))
                .toList();
    }

    /** The description of a layer's only band; missing for an asset that is no layer. */
    public JsonNode band(String layer) {
        return item.path("assets").path(layer).path("bands").path(0);
    }
}
