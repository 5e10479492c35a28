apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest
  - polarimetry
  - inversion
  - biomass
  - simulation
  - catalog
  - ingress.yaml
  - network-policies.yaml
  - scaling.yaml
  - ../monitoring
labels:
  - pairs: {app.kubernetes.io/part-of: sylvasar}
configMapGenerator:
  - name: sylva-settings
    literals:
      - SYLVA_WORKER_GRACE=600s
      - SYLVA_TOPICS_CREATE=false
      # TLS ends at the ingress. Without this, STAC links would lead clients and their tokens to plain HTTP.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
