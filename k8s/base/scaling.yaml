# One record is one scene, so a lag of one asks for a replica. More replicas than partitions would idle.
# KEDA reads the broker's address from the service's own environment.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ingest-service
spec:
  scaleTargetRef: {name: ingest-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: sylva-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: sylva-ingest
        topic: sylva.deliveries
        lagThreshold: "1"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: polarimetry-service
spec:
  scaleTargetRef: {name: polarimetry-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: sylva-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: sylva-polarimetry
        topic: sylva.acquisitions
        lagThreshold: "1"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: inversion-service
spec:
  scaleTargetRef: {name: inversion-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: sylva-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: sylva-inversion
        topic: sylva.acquisitions
        lagThreshold: "1"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: biomass-service
spec:
  scaleTargetRef: {name: biomass-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: sylva-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: sylva-biomass
        # With no topic, KEDA counts both that the group reads.
        lagThreshold: "1"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: simulation-service
spec:
  scaleTargetRef: {name: simulation-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: sylva-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: sylva-simulation
        topic: sylva.simulations
        lagThreshold: "1"
        offsetResetPolicy: earliest
