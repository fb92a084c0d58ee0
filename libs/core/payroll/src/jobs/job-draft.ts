import { ApiError, type Invocation, type Payrun, type PayrunJobHead, type User } from '@wagewright/contracts';
import {
  ENGINE_VERSION,
  fromTicks,
  type JobFacts,
  type JobState,
  type Surroundings,
  toTickPeriod,
  toTicks,
  type Warning,
} from '@wagewright/engine';
import { toJsonText, toUserFacts } from '../facts/facts';
import { describeJob, jobDates, untouchedJob } from './job-record';
import { timeJob, type TimingContext } from './job-timing';
import { WarningGroups } from './warning-groups';

const NAMED_IN_MESSAGE = 20;

export interface JobOptions {
  readonly isPreview: boolean;
  readonly maxRetroPeriods: number;
}

/** The objects that an invocation names. */
export interface JobContext {
  readonly surroundings: Surroundings;
  readonly payrun: Payrun;
  readonly user: User;
  readonly traceId: string | null;
}

/** A job before its calculation: its record, and the facts and state that the engine starts from. */
export interface JobDraft {
  readonly job: PayrunJobHead;
  readonly facts: JobFacts;
  readonly state: JobState;
  /** Why the division's calendar cannot be used. The job must then abort. */
  readonly calendarFault: string | null;
}

export function draftJob(invocation: Invocation, context: JobContext & TimingContext, options: JobOptions): JobDraft {
  const { payrun, user, traceId } = context;
  const { name, owner, tags, attributes, forecast, retroPayMode, storeEmptyResults, logLevel } = invocation;
  const timing = timeJob(invocation, payrun.id, context.surroundings, context);
  const { surroundings, calendar, calendarFault, period, payDay, offCycle, warnings } = timing;
  // Later jobs look for changes since the last full job, and an off-cycle job has not paid them all.
  const jobResult = offCycle ? 'Incremental' : invocation.jobResult;
  if (invocation.retroFrom && retroPayMode === 'None')
    throw new ApiError(400, 'retroFrom asks for retro pay, and the retroPayMode None switches it off. Leave one out.');
  if (invocation.retroFrom && !invocation.retroFrom.isBefore(period.start))
    throw new ApiError(
      400,
      `retroFrom must lie before the job's period, which starts on ${period.start.toDateString()}`,
    );
  return {
    job: {
      ...untouchedJob(fromTicks(surroundings.now), traceId),
      ...jobDates(calendar, period),
      ...{ name, owner, tags, attributes, forecast, retroPayMode, jobResult },
      wholePeriod: invocation.wholePeriod,
      retroFrom: invocation.retroFrom,
      payDay,
      offCycle: offCycle !== null,
      offCycleWageTypes: [...(offCycle?.wageTypes ?? [])],
      warnings: new WarningGroups().addForJob(warnings).list(),
      evaluationDate: fromTicks(surroundings.evaluationDate),
      payrunId: payrun.id,
      payrollId: surroundings.payroll.id,
      divisionId: surroundings.division.id,
      createdUserId: user.id,
      createdReason: invocation.reason,
    },
    facts: {
      ...surroundings,
      ...options,
      ...{ forecast, retroPayMode, jobResult, storeEmptyResults, logLevel },
      user: toUserFacts(user),
      payrun: { id: payrun.id, name: payrun.name, retroBackCycles: payrun.retroBackCycles },
      period: toTickPeriod(period),
      engineVersion: ENGINE_VERSION,
      wholePeriod: invocation.wholePeriod,
      retroFrom: invocation.retroFrom && toTicks(invocation.retroFrom),
      ...(offCycle && { offCycle }),
    },
    state: { attributes: toJsonText(attributes), runtimeValues: [] },
    calendarFault,
  };
}

/** Why a job cannot pay the employees that it names, or that it has nobody to pay. Null if all is well. */
export function describeMissingEmployees(
  named: readonly string[],
  found: readonly { readonly identifier: string }[],
  divisionName: string,
): string | null {
  if (named.length === 0) return found.length > 0 ? null : `Division ${divisionName} has no active employees`;
  const known = new Set(found.map(({ identifier }) => identifier));
  const missing = named.filter((identifier) => !known.has(identifier));
  if (missing.length === 0) return null;
  const others = missing.length > NAMED_IN_MESSAGE ? ` and ${missing.length - NAMED_IN_MESSAGE} more` : '';
  return `These are not active employees of division ${divisionName}: ${missing.slice(0, NAMED_IN_MESSAGE).join(', ')}${others}`;
}

export function refusalForOpenDraft(draft: Pick<PayrunJobHead, 'id' | 'name'>, hasEnded: boolean): ApiError {
  const cure = hasEnded ? 'Release or abort it first' : 'It is still being calculated';
  return new ApiError(400, `The payroll has a legal job in Draft: ${describeJob(draft)}. ${cure}.`);
}

export function warnOfRepeatedPeriod(paid: Pick<PayrunJobHead, 'id' | 'name'>): Warning {
  return {
    code: 'PeriodRunAgain',
    message: `The ${describeJob(paid)} has already run this period for some of these employees. This job's results are the period's full amounts. Its payslips, journal and bank file hold only the difference, which is what is due.`,
  };
}

export function warnOfUncountedDraft(draft: Pick<PayrunJobHead, 'id' | 'name'>): Warning {
  return {
    code: 'draft-not-counted',
    message: `The ${describeJob(draft)} is still a draft, so this preview does not count it as paid.`,
  };
}
