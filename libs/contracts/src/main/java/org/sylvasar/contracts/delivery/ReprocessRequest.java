package org.sylvasar.contracts.delivery;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks for a delivery's products again, with these settings on top of those that it was sent with. */
public record ReprocessRequest(@Nullable Map<String, String> settings) {
    public Map<String, String> settingsOrNone() {
        return SubmitRequest.orNone(settings);
    }
}
