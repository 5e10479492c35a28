package org.sylvasar.contracts.event;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a stage. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Result.Accepted.class, name = "accepted"),
    @JsonSubTypes.Type(value = Result.Made.class, name = "made"),
    @JsonSubTypes.Type(value = Result.Planned.class, name = "planned"),
    @JsonSubTypes.Type(value = Result.Skipped.class, name = "skipped"),
    @JsonSubTypes.Type(value = Result.Waiting.class, name = "waiting"),
    @JsonSubTypes.Type(value = Result.Parked.class, name = "parked")
})
public sealed interface Result {
    /**
     * Ingest has checked the delivery.
     *
     * @param name the manifest's {@code id}, if it has one
     * @param acquisition the document with the scene and its files
     */
    record Accepted(@Nullable String name, StoredFile acquisition, long pixels, List<String> warnings)
            implements Result {}

    /**
     * The product is whole in the bucket.
     *
     * @param reused it was there already, and nothing was computed
     * @param pixels of the input scene; 0 for a simulation
     */
    record Made(
            String productId,
            StoredFile item,
            String summary,
            List<String> layers,
            List<String> warnings,
            boolean reused,
            long pixels)
            implements Result {}

    /** What would be made, if this were no dry run. */
    record Planned(String summary, List<String> layers) implements Result {}

    /** The stage does not apply, which is no failure. */
    record Skipped(String reason) implements Result {}

    /** A drop in the inbox is not whole yet. Ingest looks again when more files have come. */
    record Waiting(String reason) implements Result {}

    /** The stage has been given up until someone replays it. */
    record Parked(FailureKind kind, String reason) implements Result {}
}
