package org.sylvasar.ingest.service.inbox;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How deliveries are found in the bucket. */
@ConfigMapping(prefix = "sylva.inbox")
public interface InboxSettings {
    /** The folder of the bucket that senders write into. */
    @WithDefault("inbox")
    String prefix();

    /** The time between two listings. A bucket event brings the next one forward. */
    @WithDefault("10s")
    Duration period();

    /** A drop is looked into once nothing in it has changed for this long. */
    @WithDefault("15s")
    Duration quiet();

    /** A drop that is still not whole this long after its last change is parked. */
    @WithDefault("1h")
    Duration patience();
}
