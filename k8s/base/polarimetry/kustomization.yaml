apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: polarimetry-
labels:
  - pairs: {app.kubernetes.io/name: polarimetry-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/polarimetry-service, newTag: 0.1.0}
