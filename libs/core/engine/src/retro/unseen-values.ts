import { type CaseValueRow, fromTicks, type PreviousRun } from '../model';
import type { JobRun } from '../payrun/job-run';

/** Gives a test of whether the employee's last job has paid without a value. */
export function unseenBy(
  run: JobRun,
  { evaluationDate, caseRevision, periodStart }: PreviousRun,
): (row: CaseValueRow) => boolean {
  const lastLook = BigInt(evaluationDate);
  const isLegal = run.job.forecast === null;
  const lastPeriodEnd =
    isLegal && periodStart !== undefined
      ? run.task.calendars.job.calendar.periodAt(fromTicks(periodStart)).end.ticks
      : lastLook;
  const isBetween = (ticks: string | null, first: bigint, last: bigint): boolean =>
    ticks !== null && BigInt(ticks) >= first && BigInt(ticks) <= last;
  return ({ created, revision, cancellationDate, start }) =>
    // Clients set `created`, so a value can claim to be older than the last job and still be new to it.
    revision > caseRevision ||
    BigInt(created) >= lastLook ||
    isBetween(cancellationDate, lastLook, run.task.evaluationDate.ticks) ||
    // A legal job may have left out what starts after its evaluation date, even inside its period.
    (lastPeriodEnd > lastLook && isBetween(start, lastLook + 1n, lastPeriodEnd));
}
