apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: payrun-worker
spec:
  scaleTargetRef: { name: payrun-worker }
  pollingInterval: 5
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    # Postgres knows what waits, also after Redis has lost the queue.
    - type: postgresql
      authenticationRef: { name: database }
      metadata:
        query: >-
          SELECT count(*) FROM payruns."JobBatch" AS batch JOIN payruns."PayrunJob" AS job ON job.id = batch."jobId"
          WHERE job."jobEnd" IS NULL AND batch.summary IS NULL
        targetQueryValue: '50'
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: database
spec:
  secretTargetRef:
    - { parameter: connection, name: wagewright, key: DATABASE_URL }
