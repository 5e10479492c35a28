package org.sylvasar.contracts.event;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A reference to an object in the store.
 *
 * @param sha256 in hexadecimal; null only for a file that was dropped into the bucket and has not been read yet
 */
public record StoredFile(
        String bucket, String key, long size, @Nullable String sha256) {
    public StoredFile {
        requireNonNull(bucket, "bucket is missing");
        requireNonNull(key, "key is missing");
    }
}
