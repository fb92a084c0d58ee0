apiVersion: v1
kind: ConfigMap
metadata:
  name: wagewright
data:
  WAGEWRIGHT_HOST: 0.0.0.0
  WAGEWRIGHT_PORT: '8640'
  WAGEWRIGHT_OPERATIONS_PORT: '9464'
  # The cores that a worker requests.
  WAGEWRIGHT_WORKERS: '2'
  WAGEWRIGHT_LOG_LEVEL: info
  # To send traces and metrics:
  # OTEL_EXPORTER_OTLP_ENDPOINT: http://collector.monitoring:4318
