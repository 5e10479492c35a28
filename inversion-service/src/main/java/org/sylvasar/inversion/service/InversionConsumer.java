package org.sylvasar.inversion.service;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.sylvasar.inversion.HeightStep;
import org.sylvasar.worker.job.StepTask;
import org.sylvasar.worker.job.Task;
import org.sylvasar.worker.kafka.Worker;
import org.sylvasar.worker.store.ObjectStore;

/** Makes the height product of each acquisition. */
@Singleton
public final class InversionConsumer {
    private final Worker worker;
    private final Task task;

    InversionConsumer(Worker worker, ObjectStore store) {
        this.worker = worker;
        this.task = new StepTask(new HeightStep(), store);
    }

    @Incoming("inversion")
    public Uni<Void> consume(Message<byte[]> message) {
        return worker.handle(message, task);
    }
}
