apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: biomass-
labels:
  - pairs: {app.kubernetes.io/name: biomass-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/biomass-service, newTag: 0.1.0}
