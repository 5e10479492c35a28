apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: sylva-egress
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/cluster: sylva}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: minio}
      ports:
        - {port: 9092}
        - {port: 9000}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: minio
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: minio}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {}
      ports:
        - {port: s3}
