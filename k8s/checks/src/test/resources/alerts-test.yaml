# Each alert is silent while all is well, and fires once it is not.
rule_files: [alerts.yaml]
tests:
  - input_series:
      - {series: 'sylva_parked_jobs', values: 0x120}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaCatalogDown, eval_time: 2h}
      - alertname: SylvaCatalogDown
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No catalog service reports, so most other alerts are blind."}
  - input_series:
      - {series: 'sylva_dependency_up{dependency="store"}', values: 1x120 0x240}
      - {series: 'sylva_dependency_up{dependency="broker"}', values: 1x360}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaDependencyDown, eval_time: 2h}
      - alertname: SylvaDependencyDown
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: critical, dependency: store}
            exp_annotations: {summary: "The store does not answer."}
  - input_series:
      - {series: 'sylva_lag_deliveries{stage="height"}', values: 0x120 3x240}
      - {series: 'sylva_workers{stage="height"}', values: 0x360}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaStageStalled, eval_time: 2h}
      - alertname: SylvaStageStalled
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: critical, stage: height}
            exp_annotations: {summary: "Work waits for height, which has no worker."}
  - input_series:
      - {series: 'sylva_lag_deliveries{stage="height"}', values: 200-1x120 80+1x240}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaBacklogGrowing, eval_time: 2h}
      - alertname: SylvaBacklogGrowing
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning, stage: height}
            exp_annotations: {summary: "The height stage is falling behind."}
  - input_series:
      - {series: 'sylva_overdue_deliveries', values: 0x120 2x240}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaDeliveriesOverdue, eval_time: 2h}
      - alertname: SylvaDeliveriesOverdue
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "2 deliveries have missed the timeliness target."}
  - input_series:
      - {series: 'sylva_parked_jobs', values: 0x120 4x240}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaWorkParked, eval_time: 2h}
      - alertname: SylvaWorkParked
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "4 jobs are parked."}
  - input_series:
      - {series: 'sylva_failures_total{stage="height",kind="crash"}', values: 0x330 1x30}
      - {series: 'sylva_failures_total{stage="height",kind="invalid"}', values: 0+1x360}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaWorkersCrashing, eval_time: 2h}
      - alertname: SylvaWorkersCrashing
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning, stage: height}
            exp_annotations: {summary: "A scene has killed height workers until it was parked."}
  - input_series:
      - {series: 'sylva_completeness_ratio', values: 0.99x120 0.8x240}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaCompletenessLow, eval_time: 2h}
      - alertname: SylvaCompletenessLow
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Under 95 % of the last day's deliveries gave all their products."}
  - input_series:
      - {series: 'sylva_valid_pixels_ratio_count{stage="polarimetry"}', values: 0+1x360}
      - {series: 'sylva_valid_pixels_ratio_sum{stage="polarimetry"}', values: 0+0.9x120 108+0.1x240}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaFewValidPixels, eval_time: 2h}
      - alertname: SylvaFewValidPixels
        eval_time: 6h
        exp_alerts:
          - exp_labels: {severity: warning, stage: polarimetry}
            exp_annotations: {summary: "New polarimetry products are mostly empty."}
  - input_series:
      - {series: 'sylva_jobs_total{stage="ingest",result="accepted"}', values: 0+1x120 120x1600}
    interval: 1m
    alert_rule_test:
      - {alertname: SylvaFeedSilent, eval_time: 2h}
      - alertname: SylvaFeedSilent
        eval_time: 28h
        exp_alerts:
          - exp_labels: {severity: info}
            exp_annotations: {summary: "No delivery has arrived for a day."}
