# The API is at http://127.0.0.1:8640 and the traces at http://127.0.0.1:16686.
# Set WAGEWRIGHT_API_KEY and SERVER_PASSWORD, the latter to letters and digits that start with a letter.
# For workers' compensation rows with social security numbers, also set WAGEWRIGHT_PREMIUM_SECRET.
name: wagewright

x-environment: &environment
  DATABASE_URL: postgresql://wagewright:${SERVER_PASSWORD:?}@postgres:5432/wagewright
  NATS_URL: nats://wagewright:${SERVER_PASSWORD:?}@nats:4222
  REDIS_URL: redis://default:${SERVER_PASSWORD:?}@redis:6379
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: http://jaeger:4318/v1/traces
  WAGEWRIGHT_LOG_LEVEL: info

x-service: &service
  build: { context: .., dockerfile: deploy/Dockerfile }
  environment: *environment
  init: true
  read_only: true
  cap_drop: [ALL]
  restart: unless-stopped
  stop_grace_period: 75s
  depends_on: [postgres, nats, redis]

services:
  gateway:
    <<: *service
    command: [node, --no-node-snapshot, dist/gateway.js]
    environment:
      <<: *environment
      WAGEWRIGHT_API_KEY: ${WAGEWRIGHT_API_KEY:?}
    ports: ['127.0.0.1:8640:8640']
  case-service:
    <<: *service
    command: [node, --no-node-snapshot, dist/case-service.js]
  regulation-service:
    <<: *service
    command: [node, --no-node-snapshot, dist/regulation-service.js]
  payrun-service:
    <<: *service
    command: [node, --no-node-snapshot, dist/payrun-service.js]
  report-service:
    <<: *service
    command: [node, --no-node-snapshot, dist/report-service.js]
  premium-service:
    <<: *service
    command: [node, --no-node-snapshot, dist/premium-service.js]
    environment:
      <<: *environment
      WAGEWRIGHT_PREMIUM_SECRET: ${WAGEWRIGHT_PREMIUM_SECRET:-}
  payrun-worker:
    <<: *service
    command: [node, --no-node-snapshot, dist/payrun-worker.js]
    deploy: { replicas: 2 }

  postgres:
    image: postgres:18
    command: [postgres, -c, max_connections=200, -c, shared_buffers=256MB, -c, max_wal_size=2GB]
    environment:
      POSTGRES_USER: wagewright
      POSTGRES_PASSWORD: ${SERVER_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    shm_size: 256mb
    volumes: ['postgres:/var/lib/postgresql']
    restart: unless-stopped
  nats:
    image: nats:2
    command: [--user, wagewright, --pass, '${SERVER_PASSWORD:?}']
    restart: unless-stopped
  redis:
    image: redis:7
    command: [redis-server, --maxmemory-policy, noeviction, --appendonly, 'yes', --requirepass, '${SERVER_PASSWORD:?}']
    volumes: ['redis:/data']
    restart: unless-stopped
  jaeger:
    image: jaegertracing/all-in-one:1.62.0
    ports: ['127.0.0.1:16686:16686']
    restart: unless-stopped

volumes:
  postgres:
  redis:
