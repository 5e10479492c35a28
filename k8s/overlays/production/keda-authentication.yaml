apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: sylva-kafka
spec:
  secretTargetRef:
    - {parameter: sasl, name: sylva-keda, key: sasl}
    - {parameter: username, name: sylva-keda, key: username}
    - {parameter: password, name: sylva-keda, key: password}
    - {parameter: tls, name: sylva-keda, key: tls}
