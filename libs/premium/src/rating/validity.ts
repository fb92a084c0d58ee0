import type { Validity } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';

function startOf({ validFrom }: Validity): Instant {
  return validFrom ?? Instant.minValue;
}

/** Of the records in force on the day, the one that starts last. */
export function inForce<Dated extends Validity>(records: readonly Dated[], day: Instant): Dated | undefined {
  return records
    .filter((record) => !day.isBefore(startOf(record)) && (!record.validUntil || day.isBefore(record.validUntil)))
    .sort((left, right) => startOf(left).compare(startOf(right)))
    .at(-1);
}
