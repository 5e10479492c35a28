apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
namePrefix: catalog-
labels:
  - pairs: {app.kubernetes.io/name: catalog-service, app.kubernetes.io/component: service}
    includeSelectors: true
images:
  - {name: service, newName: sylvasar/catalog-service, newTag: 0.1.0}
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: 250m}
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests/ephemeral-storage, value: 2Gi}
