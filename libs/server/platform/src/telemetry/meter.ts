import { type Histogram, type Meter, metrics } from '@opentelemetry/api';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800];

/** Instruments made before the telemetry has started record nothing, so providers make theirs. */
export function meter(): Meter {
  return metrics.getMeter('wagewright');
}

export function durationHistogram(name: string, description: string): Histogram {
  return meter().createHistogram(name, { description, unit: 's', advice: { explicitBucketBoundaries: SECONDS } });
}
