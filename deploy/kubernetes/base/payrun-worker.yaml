apiVersion: apps/v1
kind: Deployment
metadata:
  name: payrun-worker
spec:
  # The autoscaler sets the replicas.
  selector:
    matchLabels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: payrun-worker }
  template:
    metadata:
      labels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: payrun-worker }
    spec:
      terminationGracePeriodSeconds: 75
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: payrun-worker
          image: wagewright
          command: [node, --no-node-snapshot, dist/payrun-worker.js]
          envFrom:
            - configMapRef: { name: wagewright }
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: DATABASE_URL } }
            - name: NATS_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: NATS_URL } }
            - name: REDIS_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: REDIS_URL } }
          ports:
            - { name: operations, containerPort: 9464 }
          startupProbe:
            httpGet: { path: /health/live, port: operations }
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { path: /health/live, port: operations }
            timeoutSeconds: 10
            failureThreshold: 12
          readinessProbe:
            httpGet: { path: /health/ready, port: operations }
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: { cpu: '2', memory: 1Gi }
            limits: { memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: payrun-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: payrun-worker }
