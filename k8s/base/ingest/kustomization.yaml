apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: ingest-
labels:
  - pairs: {app.kubernetes.io/name: ingest-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/ingest-service, newTag: 0.1.0}
