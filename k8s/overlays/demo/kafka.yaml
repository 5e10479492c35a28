apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: node
  labels: {strimzi.io/cluster: sylva}
spec:
  replicas: 1
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 5Gi}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: sylva
spec:
  kafka:
    listeners:
      - name: plain
        port: 9092
        type: internal
        tls: false
        networkPolicyPeers:
          - podSelector: {}
          - namespaceSelector:
              matchLabels: {sylvasar.org/client: "true"}
    config:
      auto.create.topics.enable: false
      offsets.topic.replication.factor: 1
      offsets.retention.minutes: 43200
      transaction.state.log.replication.factor: 1
      transaction.state.log.min.isr: 1
  entityOperator:
    topicOperator: {}
