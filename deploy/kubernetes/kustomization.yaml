apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wagewright
resources:
  - base
  # Without KEDA, name cpu here.
  - keda
images:
  - { name: wagewright, newName: wagewright, newTag: 0.1.0 }
