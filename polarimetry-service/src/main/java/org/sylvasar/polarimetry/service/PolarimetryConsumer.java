package org.sylvasar.polarimetry.service;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.sylvasar.polarimetry.PolarimetryStep;
import org.sylvasar.worker.job.StepTask;
import org.sylvasar.worker.job.Task;
import org.sylvasar.worker.kafka.Worker;
import org.sylvasar.worker.store.ObjectStore;

/** Makes the polarimetry product of each acquisition. */
@Singleton
public final class PolarimetryConsumer {
    private final Worker worker;
    private final Task task;

    PolarimetryConsumer(Worker worker, ObjectStore store) {
        this.worker = worker;
        this.task = new StepTask(new PolarimetryStep(), store);
    }

    @Incoming("polarimetry")
    public Uni<Void> consume(Message<byte[]> message) {
        return worker.handle(message, task);
    }
}
