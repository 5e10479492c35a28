package org.sylvasar.contracts.stac;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file of a product.
 *
 * @param href relative to the item, with forward slashes
 * @param checksum a multihash
 * @param bands one band for a layer; null for any other file
 */
public record Asset(
        String href,
        String type,
        String title,
        List<String> roles,
        @JsonProperty("file:size") long size,
        @JsonProperty("file:checksum") String checksum,
        @Nullable List<AssetBand> bands) {

    private static final String SHA256_PREFIX = "1220";

    public static String multihash(String sha256) {
        return SHA256_PREFIX + sha256;
    }

    public String sha256() {
        return checksum.substring(SHA256_PREFIX.length());
    }
}
