import type { PreviousRun } from '@wagewright/engine';

/**
 * What an employee's changes are measured against. `own` is their last job, and `ofOthers` the first job of the payrun's latest
 * period: a further job of that period may have been run for others after a joiner was entered.
 */
export function choosePreviousRun(own: PreviousRun | null, ofOthers: PreviousRun | null): PreviousRun | null {
  if (!own || !ofOthers) return own ?? (ofOthers && { ...ofOthers, isOfOthers: true });
  if (own.periodStart === ofOthers.periodStart) return own;
  // A late joiner's first month may have been run by hand, after later ones were run without them.
  const isEarlier = BigInt(ofOthers.evaluationDate) < BigInt(own.evaluationDate);
  return {
    ...own,
    missedPeriodStart: ofOthers.periodStart,
    evaluationDate: isEarlier ? ofOthers.evaluationDate : own.evaluationDate,
    caseRevision: Math.min(own.caseRevision, ofOthers.caseRevision),
  };
}
