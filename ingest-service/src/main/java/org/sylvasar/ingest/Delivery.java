package org.sylvasar.ingest;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.raster.input.InputFiles;

/**
 * A delivery that has been read and checked.
 *
 * @param id the manifest's, when it gives one
 * @param settings {@code processing:}, with the overrides on top
 * @param files by the names in the scene; those that ingest derived or unpacked start with {@code .derived/}
 * @param parts what the scene was put together from
 */
public record Delivery(
        @Nullable String id, Scene scene, Map<String, String> settings, InputFiles files, List<Part> parts) {

    /** A folder or file of the delivery, and the format that it was recognised as. */
    public record Part(String name, String format) {}
}
