package org.sylvasar.worker.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import org.sylvasar.raster.input.Sha256;

/** Ids such as {@code 20260604-050000-3fa85f64c2d1}, which sort by time. */
public final class DeliveryIds {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);
    private static final int HASH_DIGITS = 12;

    private DeliveryIds() {}

    public static String fresh() {
        return derived(Instant.now(), UUID.randomUUID().toString());
    }

    /** The same for the same arguments, so that a repeated submission is no second one. */
    public static String derived(Instant time, String identity) {
        return TIME.format(time) + "-" + Sha256.of(identity.getBytes(UTF_8)).substring(0, HASH_DIGITS);
    }
}
