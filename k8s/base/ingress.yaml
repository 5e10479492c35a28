# One address for the console and the sylva command.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: sylva
spec:
  rules:
    - http:
        paths:
          - path: /api/v1/uploads
            pathType: Prefix
            backend: {service: {name: ingest-service, port: {name: http}}}
          - path: /api/v1/submissions
            pathType: Prefix
            backend: {service: {name: ingest-service, port: {name: http}}}
          - path: /api/v1/simulations
            pathType: Prefix
            backend: {service: {name: simulation-service, port: {name: http}}}
          - path: /api/v1/models
            pathType: Prefix
            backend: {service: {name: biomass-service, port: {name: http}}}
          - path: /
            pathType: Prefix
            backend: {service: {name: catalog-service, port: {name: http}}}
