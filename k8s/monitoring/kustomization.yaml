apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - alerts.yaml
  - service-monitor.yaml
configMapGenerator:
  - name: sylva-dashboards
    files: [pipeline.json, workers.json]
    options:
      disableNameSuffixHash: true
      labels: {grafana_dashboard: "1"}
