package org.sylvasar.worker.ledger;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.TreeSet;
import org.sylvasar.contracts.delivery.Acquisition;
import org.sylvasar.contracts.delivery.FileNames;
import org.sylvasar.contracts.delivery.ParkedWork;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.Event;
import org.sylvasar.contracts.event.Outcome;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.contracts.event.Submitted;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** The one door for new work, from any source. Submitting the same id again only repeats the event. */
@Singleton
public final class Submissions {
    private final ObjectStore store;
    private final Documents documents;
    private final Ledger ledger;
    private final Outbox outbox;

    public Submissions(ObjectStore store, Outbox outbox) {
        this.store = store;
        this.documents = new Documents(store);
        this.ledger = new Ledger(store);
        this.outbox = outbox;
    }

    /** Stores the submission, whose files are in the bucket, and asks for its first stage. */
    public void submit(Submission submission) {
        submission.files().keySet().forEach(FileNames::checked);
        StoredFile stored =
                documents.putOnce(Keys.submission(submission.delivery().id()), submission);
        outbox.send(new Submitted(submission.delivery(), submission.stage(), stored));
    }

    /** Gives a delivery that ingest has not accepted other files, and asks for ingest again. */
    public void amend(Submission submission) {
        String id = submission.delivery().id();
        documents.put(Keys.submission(id), submission);
        ledger.reopen(id, Stage.INGEST);
        store.delete(Keys.parked(ParkedWork.idOf(id, Stage.INGEST)));
        askFor(id, Stage.INGEST);
    }

    /**
     * Forgets how the stages ended, and ingest too if the files that it made have expired.
     *
     * @return the stages to {@link #askFor}, in their order
     */
    public Set<Stage> reopen(String id, Set<Stage> stages) {
        Set<Stage> reopened = new TreeSet<>(stages);
        if (intermediatesExpired(id)) {
            reopened.add(Stage.INGEST);
        }
        reopened.forEach(stage -> ledger.reopen(id, stage));
        return reopened;
    }

    /** Repeats the event that starts a stage. While an earlier stage is open, its end will do that. */
    public void askFor(String id, Stage stage) {
        if (stage.needs().isEmpty()) {
            ledger.submission(id).map(this::announcement).ifPresent(outbox::send);
        } else {
            ledger.outcome(id, stage.needs().getLast()).filter(Outcome::passed).ifPresent(outbox::send);
        }
    }

    private boolean intermediatesExpired(String id) {
        return documents.find(Keys.acquisition(id), Acquisition.class).stream()
                .flatMap(acquisition -> acquisition.files().values().stream())
                .anyMatch(file -> file.key().startsWith(Keys.INTERMEDIATES) && !store.exists(file.key()));
    }

    private Event announcement(Submission submission) {
        StoredFile stored =
                documents.reference(Keys.submission(submission.delivery().id()));
        return new Submitted(submission.delivery(), submission.stage(), stored);
    }
}
