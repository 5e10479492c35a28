# An existing Kafka, S3 store and OIDC provider. Copy this folder, and replace every example.org.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: sylvasar
resources:
  - ../../base
  - keda-authentication.yaml
  - network-policies.yaml
configMapGenerator:
  - name: sylva-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - SYLVA_TOPICS_CREATE=true
      - SYLVA_S3_ENDPOINT=https://s3.example.org
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.example.org/realms/sylvasar
replicas:
  - {name: catalog-service, count: 2}
patches:
  - target: {kind: ScaledObject, name: ingest-service}
    patch: |-
      - {op: replace, path: /spec/minReplicaCount, value: 2}
  - target: {kind: Ingress}
    patch: |-
      - {op: add, path: /spec/rules/0/host, value: sylvasar.example.org}
      - {op: add, path: /spec/tls, value: [{hosts: [sylvasar.example.org], secretName: sylva-tls}]}
