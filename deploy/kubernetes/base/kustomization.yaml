apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - migration.yaml
  - gateway.yaml
  - case-service.yaml
  - regulation-service.yaml
  - payrun-service.yaml
  - report-service.yaml
  - premium-service.yaml
  - payrun-worker.yaml
  - network-policies.yaml
