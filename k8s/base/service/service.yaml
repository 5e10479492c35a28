apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # A service named like a setting would otherwise override it.
      enableServiceLinks: false
      # SYLVA_WORKER_GRACE, and time to hand the job back.
      terminationGracePeriodSeconds: 630
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: sylva-settings}
            - secretRef: {name: sylva-secrets}
          resources:
            requests: {cpu: "2", memory: 2Gi, ephemeral-storage: 20Gi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            failureThreshold: 100
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 15
            timeoutSeconds: 12
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: authorities, mountPath: /etc/sylva/authorities, readOnly: true}
      volumes:
        - name: scratch
          emptyDir: {}
        - name: authorities
          configMap: {name: sylva-authorities, optional: true}
---
apiVersion: v1
kind: Service
metadata:
  name: service
spec:
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/component: service
