package org.sylvasar.worker.ledger;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sylvasar.contracts.delivery.ParkedWork;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** Work that has been given up, until someone replays or discards it. */
@Singleton
public final class ParkingLot {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]{0,199}");

    private final ObjectStore store;
    private final Documents documents;

    public ParkingLot(ObjectStore store) {
        this.store = store;
        this.documents = new Documents(store);
    }

    /** Parking the same id again changes nothing. */
    public void park(ParkedWork work) {
        documents.putOnce(Keys.parked(work.id()), work);
    }

    /** Oldest first. */
    public List<ParkedWork> list() {
        return store.list(Keys.PARKED)
                .flatMap(entry -> documents.find(entry.key(), ParkedWork.class).stream())
                .sorted(Comparator.comparing(ParkedWork::parkedAt))
                .toList();
    }

    public Optional<ParkedWork> find(String id) {
        return ID.matcher(id).matches() ? documents.find(Keys.parked(id), ParkedWork.class) : Optional.empty();
    }

    public void remove(String id) {
        store.delete(Keys.parked(id));
    }
}
