# Services never call each other. They hear from the ingress controller and Prometheus, whose namespaces must carry
# the label below, and reach DNS. Each overlay adds the way to its broker and store.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: sylva-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {sylvasar.org/client: "true"}
      ports:
        - {port: http}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
