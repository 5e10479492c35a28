package org.sylvasar.worker.upkeep;

import jakarta.inject.Singleton;
import java.util.Set;
import org.sylvasar.contracts.delivery.ParkedWork;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.worker.UnavailableException;
import org.sylvasar.worker.ledger.Outbox;
import org.sylvasar.worker.ledger.ParkingLot;
import org.sylvasar.worker.ledger.Submissions;

/** Takes work out of the parking lot and gives it a fresh set of tries. */
@Singleton
public final class Replays {
    private final ParkingLot lot;
    private final Submissions submissions;
    private final Outbox outbox;

    public Replays(ParkingLot lot, Submissions submissions, Outbox outbox) {
        this.lot = lot;
        this.submissions = submissions;
        this.outbox = outbox;
    }

    public void replay(ParkedWork work) {
        // Cut off after this, the stage is merely open, which an audit finds and repairs.
        String id = work.delivery();
        Set<Stage> reopened = id == null ? Set.of() : submissions.reopen(id, Set.of(work.stage()));
        // The entry goes before the event: the work may be back in the lot before the event's sending returns.
        lot.remove(work.id());
        try {
            if (work.event() != null) {
                outbox.send(work.event());
            } else if (id != null) {
                reopened.forEach(stage -> submissions.askFor(id, stage));
            }
        } catch (UnavailableException e) {
            lot.park(work);
            throw e;
        }
    }
}
