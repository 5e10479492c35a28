# Kafka, HTTPS for the store and the OIDC provider, and OTLP. Add a "to" with the addresses of yours.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: sylva-egress
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 9093}
        - {port: 443}
        - {port: 4317}
