import type { Validity } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';

function startOf({ validFrom }: Validity): Instant {
  return validFrom ?? Instant.minValue;
}

/** The one that starts last comes first. */
export function allInForce<Dated extends Validity>(records: readonly Dated[], day: Instant): Dated[] {
  return records
    .filter((record) => !day.isBefore(startOf(record)) && (!record.validUntil || day.isBefore(record.validUntil)))
    .sort((left, right) => startOf(right).compare(startOf(left)));
}

export function inForce<Dated extends Validity>(records: readonly Dated[], day: Instant): Dated | undefined {
  return allInForce(records, day)[0];
}
