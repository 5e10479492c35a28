package org.sylvasar.worker.ledger;

import org.sylvasar.contracts.event.CloudEvent;
import org.sylvasar.contracts.event.Event;

/** The way out to the topics. */
public interface Outbox {
    /**
     * Returns once the broker has the record.
     *
     * @throws org.sylvasar.worker.UnavailableException when it may not have it
     */
    void send(CloudEvent event);

    /** For news that no work depends on: it neither waits nor fails. */
    void mention(Event event);

    default void send(Event event) {
        send(CloudEvent.of(event));
    }
}
