apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: sylva
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/component: service, app.kubernetes.io/part-of: sylvasar}
  endpoints:
    - {port: http, path: /q/metrics, interval: 30s, scrapeTimeout: 25s}
