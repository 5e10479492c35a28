package org.sylvasar.contracts.stac;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a layer's values mean.
 *
 * @param nodata "nan", a number, or null where every value counts
 */
public record AssetBand(
        String name,
        String unit,
        String dataType,
        @Nullable Object nodata,
        Statistics statistics,

        @JsonProperty("sylva:classes") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Category> classes,

        @JsonProperty("sylva:flags") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Flag> flags) {

    public AssetBand(
            String name,
            String unit,
            String dataType,
            @Nullable Object nodata,
            Statistics statistics,
            @Nullable List<Category> classes,
            @Nullable List<Flag> flags) {
        this.name = name;
        this.unit = unit;
        this.dataType = dataType;
        this.nodata = nodata;
        this.statistics = statistics;
        this.classes = classes == null ? List.of() : classes;
        this.flags = flags == null ? List.of() : flags;
    }

    /** Over the pixels that have a value; all but the share are null when there is none. */
    public record Statistics(
            @Nullable Double minimum,
            @Nullable Double maximum,
            @Nullable Double mean,
            @Nullable Double stddev,
            double validPercent) {}

    /** One class of a class layer, with its colour as six hexadecimal digits. */
    public record Category(int value, String name, String colour) {}

    /** One bit of a quality layer. */
    public record Flag(int bit, String name, String description) {
        /** The first bit of every product's quality layer. */
        public static final Flag NO_DATA = new Flag(0, "no-data", "the pixel's own sample is missing or invalid");

        public int mask() {
            return 1 << bit;
        }
    }
}
