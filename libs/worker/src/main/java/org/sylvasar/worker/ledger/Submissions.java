package org.sylvasar.worker.ledger;

import jakarta.inject.Singleton;
import org.sylvasar.contracts.delivery.FileNames;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.Event;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.contracts.event.Submitted;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** The one door for new work, from any source. Submitting the same id again only repeats the event. */
@Singleton
public final class Submissions {
    private final Documents documents;
    private final Ledger ledger;
    private final Outbox outbox;

    public Submissions(ObjectStore store, Outbox outbox) {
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

    /** Repeats the event that starts a stage. While an earlier stage is open, its end will do that. */
    public void askFor(String id, Stage stage) {
        if (stage.needs().isEmpty()) {
            ledger.submission(id).map(this::announcement).ifPresent(outbox::send);
        } else {
            ledger.outcome(id, stage.needs().getLast()).ifPresent(outbox::send);
        }
    }

    private Event announcement(Submission submission) {
        StoredFile stored =
                documents.reference(Keys.submission(submission.delivery().id()));
        return new Submitted(submission.delivery(), submission.stage(), stored);
    }
}
