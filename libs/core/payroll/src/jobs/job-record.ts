import type { PayrunJobHead } from '@wagewright/contracts';
import { type Calendar, Instant, type Period } from '@wagewright/values';

export type JobDates = Pick<PayrunJobHead, `${'period' | 'cycle'}${'Name' | 'Start' | 'End'}`>;

export function jobDates(calendar: Calendar, period: Period): JobDates {
  const cycle = calendar.cycleAt(period.start);
  return {
    periodName: calendar.periodName(period),
    periodStart: period.start,
    periodEnd: period.end,
    cycleName: calendar.cycleName(cycle),
    cycleStart: cycle.start,
    cycleEnd: cycle.end,
  };
}

/** The fields of a job to which nothing has happened yet. */
export function untouchedJob(now: Instant, traceId: string | null): Omit<PayrunJobHead, keyof JobDates | JobChoice> {
  return {
    id: 0,
    status: 'Active',
    created: now,
    updated: now,
    parentJobId: null,
    employeeId: null,
    jobStatus: 'Draft',
    wholePeriod: false,
    retroFrom: null,
    payDay: null,
    offCycle: false,
    offCycleWageTypes: [],
    released: null,
    releasedUserId: null,
    releasedReason: null,
    processed: null,
    processedUserId: null,
    processedReason: null,
    finished: null,
    finishedUserId: null,
    finishedReason: null,
    totalEmployeeCount: 0,
    processedEmployeeCount: 0,
    jobStart: now,
    jobEnd: null,
    message: null,
    errorMessage: null,
    warnings: [],
    traceId,
  };
}

type JobChoice =
  | 'name'
  | 'owner'
  | 'tags'
  | 'forecast'
  | 'retroPayMode'
  | 'jobResult'
  | 'attributes'
  | 'evaluationDate'
  | 'payrunId'
  | 'payrollId'
  | 'divisionId'
  | 'createdUserId'
  | 'createdReason';

export function describeJob({ id, name }: Pick<PayrunJobHead, 'id' | 'name'>): string {
  return `job ${id} (${name})`;
}

/** Results are dated just before the evaluation date, so that other jobs with the same date see them. */
export function resultsCreatedAt({ evaluationDate, jobStart }: PayrunJobHead): Instant {
  return Instant.min(evaluationDate.addTicks(-1n), jobStart);
}
