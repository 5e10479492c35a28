apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: simulation-
labels:
  - pairs: {app.kubernetes.io/name: simulation-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/simulation-service, newTag: 0.1.0}
