package org.sylvasar.worker.job;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.delivery.ParkedWork;
import org.sylvasar.contracts.event.CloudEvent;
import org.sylvasar.contracts.event.Event;
import org.sylvasar.contracts.event.FailureKind;
import org.sylvasar.contracts.event.Outcome;
import org.sylvasar.contracts.event.Result;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.worker.ledger.Outbox;
import org.sylvasar.worker.ledger.ParkingLot;
import org.sylvasar.worker.store.ObjectStore;

/**
 * What every service does with a record: the work's files are stored, then its outcome, then the event is sent, and
 * only then may the offset be committed. A repeat finds the outcome and only sends the event again, so records that
 * come at least once give results exactly once.
 */
@Singleton
public final class JobLoop {
    /** Keeps the parking lot small when the record was not. */
    private static final int MOST_KEPT_CHARACTERS = 1 << 18;

    private final Attempts attempts;
    private final ParkingLot parkingLot;
    private final Outbox outbox;
    private final Backoff backoff;
    private final List<JobListener> listeners;

    public JobLoop(
            ObjectStore store,
            Outbox outbox,
            Scratch scratch,
            WorkerSettings settings,
            @All List<JobListener> listeners) {
        this.attempts = new Attempts(store, outbox, scratch, settings, listeners);
        this.parkingLot = new ParkingLot(store);
        this.outbox = outbox;
        this.backoff = new Backoff(settings.backoff());
        this.listeners = listeners;
    }

    /**
     * Returns when the record is dealt with for good, however long the job or an outage lasts.
     *
     * @param position tells this record from all others: its topic, partition and offset
     * @throws java.util.concurrent.CancellationException when the worker stops first, and the record must come again
     */
    public void handle(Task task, CloudEvent record, String position) {
        try {
            Event event = record.decode();
            Runnable work = () -> backoff.outlast(() -> settle(task, event));
            for (JobListener listener : listeners) {
                Runnable inner = work;
                work = () -> listener.around(task.stage(), event, record, inner);
            }
            work.run();
        } catch (InvalidInputException e) {
            parkRecord(task.stage(), record, position, String.valueOf(e.getMessage()));
        }
    }

    /** Gives up the running jobs, without counting the tries, and starts no more. */
    public void handBack() {
        attempts.handBack();
    }

    private void settle(Task task, Event event) {
        if (!task.isDue(event)) {
            return;
        }
        Outcome outcome = attempts.outcomeOf(task, event);
        if (outcome.result() instanceof Result.Parked parked) {
            parkingLot.park(ParkedWork.of(outcome, parked));
        }
        outbox.send(outcome);
    }

    private void parkRecord(Stage stage, CloudEvent record, String position, String reason) {
        String data = record.data().substring(0, Math.min(record.data().length(), MOST_KEPT_CHARACTERS));
        CloudEvent kept = new CloudEvent(record.topic(), record.key(), record.headers(), data);
        ParkedWork work =
                new ParkedWork(position, null, stage, FailureKind.UNDECODABLE, reason, 1, Instant.now(), kept);
        backoff.outlast(() -> parkingLot.park(work));
        listeners.forEach(listener -> listener.undecodable(work));
    }
}
