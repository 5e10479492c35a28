# docs/operations.md says what to do for each.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: sylva
spec:
  groups:
    - name: sylvasar
      rules:
        - alert: SylvaCatalogDown
          expr: >-
            absent(sylva_parked_jobs)
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "No catalog service reports, so most other alerts are blind."
        - alert: SylvaDependencyDown
          expr: >-
            max by (dependency) (sylva_dependency_up) == 0
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "The {{ $labels.dependency }} does not answer."
        - alert: SylvaStageStalled
          expr: >-
            max by (stage) (sylva_lag_deliveries) > 0 and max by (stage) (sylva_workers) == 0
          for: 10m
          labels: {severity: critical}
          annotations:
            summary: "Work waits for {{ $labels.stage }}, which has no worker."
        - alert: SylvaBacklogGrowing
          expr: >-
            max by (stage) (sylva_lag_deliveries) > 20 and max by (stage) (delta(sylva_lag_deliveries[30m])) > 0
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: "The {{ $labels.stage }} stage is falling behind."
        - alert: SylvaDeliveriesOverdue
          expr: >-
            max(sylva_overdue_deliveries) > 0
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: "{{ $value }} deliveries have missed the timeliness target."
        - alert: SylvaWorkParked
          expr: >-
            max(sylva_parked_jobs) > 0
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: "{{ $value }} jobs are parked."
        - alert: SylvaWorkersCrashing
          expr: >-
            sum by (stage) (increase(sylva_failures_total{kind="crash"}[1h])) > 0
          labels: {severity: warning}
          annotations:
            summary: "A scene has killed {{ $labels.stage }} workers until it was parked."
        - alert: SylvaCompletenessLow
          expr: >-
            max(sylva_completeness_ratio) < 0.95
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: "Under 95 % of the last day's deliveries gave all their products."
        - alert: SylvaFewValidPixels
          expr: >-
            sum by (stage) (increase(sylva_valid_pixels_ratio_sum{stage="polarimetry"}[3h]))
            / sum by (stage) (increase(sylva_valid_pixels_ratio_count{stage="polarimetry"}[3h])) < 0.25
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: "New {{ $labels.stage }} products are mostly empty."
        - alert: SylvaFeedSilent
          expr: >-
            sum(increase(sylva_jobs_total{stage="ingest"}[24h])) == 0
          for: 1h
          labels: {severity: info}
          annotations:
            summary: "No delivery has arrived for a day."
