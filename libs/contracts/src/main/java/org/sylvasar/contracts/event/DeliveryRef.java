package org.sylvasar.contracts.event;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.regex.Pattern;

/**
 * The delivery or simulation job that an event is about.
 *
 * @param id unique to one submission; ids sort by time
 * @param arrivedAt when it was whole in the bucket: timeliness is counted from here
 */
public record DeliveryRef(String id, Instant arrivedAt) {
    /** Ids become parts of keys and URLs. */
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,99}");

    public DeliveryRef {
        requireNonNull(arrivedAt, "arrived_at is missing");
        if (!isId(requireNonNull(id, "id is missing"))) {
            throw new IllegalArgumentException("an id has up to 100 lower-case letters, digits and hyphens");
        }
    }

    /** The id of the delivery that a closed-loop simulation job submits. */
    public static String simulatedBy(String jobId) {
        return jobId + "-delivery";
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }
}
