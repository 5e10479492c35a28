# What the six services have in common. Each takes it under its own name, label and image.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - service.yaml
