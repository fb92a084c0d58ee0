import type { CaseField, PayrunJobHead } from '@wagewright/contracts';
import { type CaseValueRow, fromTicks, ReportedValues } from '@wagewright/engine';
import { now } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';

/** One owner's case values in a job's period, as known today, so that a class code can be entered after the job. */
export class PeriodFacts {
  private readonly values: ReportedValues;

  constructor(
    private readonly rows: readonly CaseValueRow[],
    private readonly job: PayrunJobHead,
  ) {
    const visibility = { divisionId: job.divisionId, forecast: null, createdBefore: now(), startedBy: null };
    this.values = new ReportedValues(rows, visibility);
  }

  /** Each value that the field has in the period, in the order of time. A leaver has none at its end. */
  of(field: CaseField): string[] {
    const { periodStart, periodEnd } = this.job;
    const changes = this.rows
      .filter(({ fieldName }) => fieldName === field.name)
      .flatMap(({ start, end }) => [start, end].flatMap((ticks) => (ticks === null ? [] : fromTicks(ticks))))
      .flatMap((moment) => [moment, Instant.min(moment, periodEnd).addDays(1)])
      .filter((moment) => moment.isAfter(periodStart) && moment.isBefore(periodEnd));
    return [periodStart, ...changes, periodEnd]
      .sort((left, right) => left.compare(right))
      .flatMap((moment) => this.values.inForce(field, moment))
      .flatMap(({ slot, value }) => (slot === null && value?.trim() ? value.trim() : []));
  }
}
