import type { SettingSource } from './setting-source';

const PROTOCOLS = ['http/json', 'http/protobuf'] as const;
export type OtlpProtocol = (typeof PROTOCOLS)[number];

/** The exporters read the other `OTEL_` variables themselves. */
export interface TelemetrySettings {
  /** Null sends none. */
  readonly traces: OtlpProtocol | null;
  readonly metrics: OtlpProtocol | null;
  readonly metricIntervalMs: number;
}

function readProtocol(source: SettingSource, signal: 'TRACES' | 'METRICS'): OtlpProtocol | null {
  if (source.flag(['OTEL_SDK_DISABLED'])) return null;
  const exporter = source.oneOf(
    [`OTEL_${signal}_EXPORTER`],
    ['otlp', 'none', ...(signal === 'METRICS' ? ['prometheus'] : [])],
  );
  const endpoint =
    source.text([`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`]) ?? source.text(['OTEL_EXPORTER_OTLP_ENDPOINT']);
  if (exporter === null ? endpoint === null : exporter !== 'otlp') return null;
  const own = source.oneOf([`OTEL_EXPORTER_OTLP_${signal}_PROTOCOL`], PROTOCOLS);
  return own ?? source.oneOf(['OTEL_EXPORTER_OTLP_PROTOCOL'], PROTOCOLS) ?? 'http/json';
}

export function readTelemetry(source: SettingSource): TelemetrySettings {
  return {
    traces: readProtocol(source, 'TRACES'),
    metrics: readProtocol(source, 'METRICS'),
    metricIntervalMs: source.integer(['OTEL_METRIC_EXPORT_INTERVAL'], 1, 86_400_000) ?? 60_000,
  };
}
