import { Instant } from '@wagewright/values';

let latest = Instant.minValue;

/** The time, never the same twice: a value entered now must be created before a job that starts right after it. */
export function now(): Instant {
  latest = Instant.max(Instant.fromUnixMilliseconds(Date.now()), latest.addTicks(1n));
  return latest;
}
