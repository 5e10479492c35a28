package org.sylvasar.catalog.service;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.event.Stage;
import org.sylvasar.contracts.status.SystemStatus.Backlog;
import org.sylvasar.contracts.status.SystemStatus.Health;
import org.sylvasar.contracts.status.SystemStatus.Queue;
import org.sylvasar.contracts.status.SystemStatus.Service;
import org.sylvasar.worker.store.ObjectStore;

/** Which services are there. They never call each other, so the broker is asked who is in their consumer groups. */
@Singleton
final class ServiceWatch {
    private static final int PATIENCE_MS = 4000;
    private static final Duration FRESH = Duration.ofSeconds(3);

    private final Map<String, Object> broker;
    private final ObjectStore store;
    private @Nullable Admin admin;
    private Sighting last = new Sighting(Instant.EPOCH, false, false, Map.of());

    /** {@code workers} lacks the stages that the broker has not told of. */
    private record Sighting(Instant time, boolean storeAnswers, boolean brokerAnswers, Map<Stage, Integer> workers) {}

    ServiceWatch(@Identifier("default-kafka-broker") Map<String, Object> broker, ObjectStore store) {
        this.broker = broker;
        this.store = store;
    }

    synchronized List<Service> services(Backlog backlog) {
        if (last.time.plus(FRESH).isBefore(Instant.now())) {
            last = look();
        }
        List<Service> services = new ArrayList<>();
        for (Queue queue : backlog.queues()) {
            Integer workers = last.workers.get(queue.stage());
            services.add(new Service(serviceOf(queue.stage()), queue.stage(), health(workers, queue), workers));
        }
        services.add(new Service("broker", null, last.brokerAnswers ? Health.UP : Health.DOWN, null));
        services.add(new Service("store", null, last.storeAnswers ? Health.UP : Health.DOWN, null));
        return services;
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private static Health health(@Nullable Integer workers, Queue queue) {
        if (workers == null) {
            return Health.UNKNOWN;
        }
        if (workers > 0) {
            return Health.UP;
        }
        return queue.waiting() + queue.running() == 0 ? Health.IDLE : Health.DOWN;
    }

    private Sighting look() {
        boolean storeAnswers = store.reachable();
        try {
            if (admin == null) {
                admin = Admin.create(new HashMap<>(broker));
            }
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MS))
                    .nodes()
                    .get();
            return new Sighting(Instant.now(), storeAnswers, true, workers(admin));
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return last;
        } catch (ExecutionException | KafkaException _) {
            return new Sighting(Instant.now(), storeAnswers, false, Map.of());
        }
    }

    private static Map<Stage, Integer> workers(Admin admin) throws InterruptedException {
        Map<String, Stage> stages = Stream.of(Stage.values())
                .collect(Collectors.toMap(stage -> "sylva-" + serviceOf(stage), stage -> stage));
        Map<Stage, Integer> workers = new EnumMap<>(Stage.class);
        var groups = admin.describeConsumerGroups(
                stages.keySet(), new DescribeConsumerGroupsOptions().timeoutMs(PATIENCE_MS));
        for (var group : groups.describedGroups().entrySet()) {
            Stage stage = Objects.requireNonNull(stages.get(group.getKey()));
            try {
                ConsumerGroupDescription description = group.getValue().get();
                workers.put(stage, description.members().size());
            } catch (ExecutionException e) {
                if (e.getCause() instanceof GroupIdNotFoundException) {
                    workers.put(stage, 0);
                }
            }
        }
        return workers;
    }

    private static String serviceOf(Stage stage) {
        return stage == Stage.HEIGHT ? "inversion" : stage.label();
    }
}
