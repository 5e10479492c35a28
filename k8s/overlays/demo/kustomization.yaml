# Everything in one namespace, with one broker and one store and no encryption between them.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: sylvasar
resources:
  - ../../base
  - ../../topics
  - kafka.yaml
  - minio.yaml
  - network-policies.yaml
images:
  # Any image of a MinIO-compatible server will do.
  - {name: minio, newName: minio/minio, newTag: RELEASE.2025-09-07T16-13-09Z}
configMapGenerator:
  - name: sylva-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=sylva-kafka-bootstrap.sylvasar.svc:9092
      - SYLVA_S3_ENDPOINT=http://minio:9000
patches:
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/component=service}
    patch: |-
      - op: replace
        path: /spec/template/spec/containers/0/resources/requests
        value: {cpu: 100m, memory: 512Mi}
  - target: {kind: ScaledObject}
    patch: |-
      - {op: remove, path: /spec/triggers/0/authenticationRef}
