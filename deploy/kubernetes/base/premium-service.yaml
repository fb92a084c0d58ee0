apiVersion: apps/v1
kind: Deployment
metadata:
  name: premium-service
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: premium-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: premium-service }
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
        - name: premium-service
          image: wagewright
          command: [node, --no-node-snapshot, dist/premium-service.js]
          envFrom:
            - configMapRef: { name: wagewright }
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: DATABASE_URL } }
            - name: NATS_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: NATS_URL } }
            - name: REDIS_URL
              valueFrom: { secretKeyRef: { name: wagewright, key: REDIS_URL } }
            - name: WAGEWRIGHT_PREMIUM_SECRET
              valueFrom: { secretKeyRef: { name: wagewright, key: WAGEWRIGHT_PREMIUM_SECRET, optional: true } }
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
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: premium-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: wagewright, app.kubernetes.io/component: premium-service }
