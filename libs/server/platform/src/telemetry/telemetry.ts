import type { IncomingMessage, ServerResponse } from 'node:http';
import { metrics } from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { OtlpProtocol, TelemetrySettings } from '../settings/telemetry-settings';

const FLUSH_TIMEOUT_MS = 5000;

export interface Telemetry {
  /** In Prometheus's text format. */
  sendMetrics(request: IncomingMessage, response: ServerResponse): void;
  /** Sends what is still waiting, unless the receiver takes too long. */
  stop(): Promise<void>;
}

async function spanProcessorFor(protocol: OtlpProtocol): Promise<BatchSpanProcessor> {
  const { OTLPTraceExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-trace-otlp-http')
    : import('@opentelemetry/exporter-trace-otlp-proto'));
  return new BatchSpanProcessor(new OTLPTraceExporter());
}

async function metricReaderFor(
  protocol: OtlpProtocol,
  exportIntervalMillis: number,
): Promise<PeriodicExportingMetricReader> {
  const { OTLPMetricExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-metrics-otlp-http')
    : import('@opentelemetry/exporter-metrics-otlp-proto'));
  return new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter(), exportIntervalMillis });
}

/** Once for each process. Without a receiver nothing is sent, and jobs and logs still get trace ids. */
export async function startTelemetry(serviceName: string, settings: TelemetrySettings): Promise<Telemetry> {
  const resource = defaultResource()
    .merge(
      resourceFromAttributes({
        'service.name': serviceName,
        'service.namespace': 'wagewright',
        'service.instance.id': randomUUID(),
      }),
    )
    .merge(detectResources({ detectors: [envDetector] }));

  const spanProcessors = settings.traces ? [await spanProcessorFor(settings.traces)] : [];
  const tracerProvider = new NodeTracerProvider({ resource, spanProcessors });
  // Baggage is left out: it is a client's text, and would be stored with the job.
  tracerProvider.register({ propagator: new W3CTraceContextPropagator() });

  const prometheus = new PrometheusExporter({ preventServerStart: true, withoutScopeInfo: true });
  const pushing = settings.metrics ? [await metricReaderFor(settings.metrics, settings.metricIntervalMs)] : [];
  const meterProvider = new MeterProvider({ resource, readers: [prometheus, ...pushing] });
  metrics.setGlobalMeterProvider(meterProvider);

  return {
    sendMetrics: (request, response) => prometheus.getMetricsRequestHandler(request, response),
    async stop() {
      const flushed = Promise.allSettled([tracerProvider.shutdown(), meterProvider.shutdown()]);
      await Promise.race([flushed, sleep(FLUSH_TIMEOUT_MS, null, { ref: false })]);
    },
  };
}
