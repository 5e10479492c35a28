package org.sylvasar.ingest.service;

import jakarta.inject.Singleton;
import java.io.File;
import org.sylvasar.contracts.IncompleteInput;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.Event;
import org.sylvasar.contracts.event.Result;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.contracts.event.Submitted;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.ingest.Arrival;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.service.inbox.InboxLayout;
import org.sylvasar.ingest.service.pairing.Matchmaker;
import org.sylvasar.worker.job.Job;
import org.sylvasar.worker.job.Task;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;
import org.sylvasar.worker.upload.UploadLimits;

/** Turns a submission into an acquisition: a checked scene, with a reference to each of its files. */
@Singleton
final class IngestTask implements Task {
    private final ObjectStore store;
    private final Documents documents;
    private final UploadLimits limits;
    private final Matchmaker matchmaker;

    IngestTask(ObjectStore store, UploadLimits limits, Matchmaker matchmaker) {
        this.store = store;
        this.documents = new Documents(store);
        this.limits = limits;
        this.matchmaker = matchmaker;
    }

    @Override
    public Stage stage() {
        return Stage.INGEST;
    }

    @Override
    public boolean isDue(Event event) {
        return event instanceof Submitted && event.stage() == Stage.INGEST;
    }

    @Override
    public Result perform(Job job) {
        Submission submission = documents.get(Keys.submission(job.id()), Submission.class);
        limits.check(submission.name(), submission.files());
        try {
            return accept(submission, job);
        } catch (InvalidInputException e) {
            if (mayBecomeWhole(submission, e)) {
                return new Result.Waiting(
                        String.valueOf(e.without(job.scratch() + File.separator).getMessage()));
            }
            throw e;
        }
    }

    /** Without a manifest, any refusal may be for want of one. */
    private static boolean mayBecomeWhole(Submission submission, InvalidInputException refusal) {
        return submission.origin().route() == Submission.Route.INBOX
                && (IncompleteInput.caused(refusal) || !InboxLayout.describesItself(submission));
    }

    private Result accept(Submission submission, Job job) {
        StagedDelivery staged = new StagedDelivery(store, submission, job.scratch());
        Arrival arrival = staged.read();
        Delivery delivery = arrival.delivery();
        StoredFile acquisition = documents.put(Keys.acquisition(job.id()), staged.store(delivery));
        matchmaker.enlist(submission, arrival);
        Scene scene = delivery.scene();
        return new Result.Accepted(delivery.id(), acquisition, (long) scene.rows() * scene.cols(), scene.warnings());
    }
}
