apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: inversion-
labels:
  - pairs: {app.kubernetes.io/name: inversion-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/inversion-service, newTag: 0.1.0}
