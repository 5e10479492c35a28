# The topics, for a Kafka that Strimzi manages.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - topics.yaml
labels:
  - pairs: {strimzi.io/cluster: sylva}
