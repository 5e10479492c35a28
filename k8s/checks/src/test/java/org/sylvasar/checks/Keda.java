package org.sylvasar.checks;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;

/** The fields of KEDA's resources that we use. No Java model of them is published. */
final class Keda {
    private Keda() {}

    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

    record Scaling(Named scaleTargetRef, int minReplicaCount, int maxReplicaCount, List<Trigger> triggers) {}

    record Trigger(String type, Named authenticationRef, Kafka metadata) {}

    record Kafka(
            String bootstrapServersFromEnv,
            String consumerGroup,
            String topic,
            String lagThreshold,
            String offsetResetPolicy) {}

    record Named(String name) {}

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Secrets spec) {}

    record Secrets(List<Secret> secretTargetRef) {}

    record Secret(String parameter, String name, String key) {}
}
