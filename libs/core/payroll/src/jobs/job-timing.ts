import { ApiError, type Invocation } from '@wagewright/contracts';
import { fromTicks, type OffCycleFacts, type Surroundings, toTicks, type Warning } from '@wagewright/engine';
import { type Calendar, Instant, type Period } from '@wagewright/values';
import type { RegulationSettings } from '../definitions/regulation-settings';
import { tryJobCalendar } from './job-calendar';
import {
  checkBankingDay,
  checkMove,
  checkTaxYear,
  type StandingJob,
  usualOffCyclePayDay,
  warnOfOtherTaxPeriod,
  withFixedPayDay,
  withPayDaysOf,
} from './job-pay-day';

/** What decides when a job pays, beside its invocation and its calendar. */
export interface TimingContext {
  readonly regulationSettings: RegulationSettings;
  /** Oldest first. */
  readonly standingJobs: readonly StandingJob[];
}

/** A job's period and pay day, and what it pays if it is off-cycle. */
export interface JobTiming {
  readonly surroundings: Surroundings;
  readonly calendar: Calendar;
  /** Why the division's calendar cannot be used. The job must then abort. */
  readonly calendarFault: string | null;
  readonly period: Period;
  readonly payDay: Instant;
  readonly offCycle: OffCycleFacts | null;
  readonly warnings: readonly Warning[];
}

const ASSUMED: Warning = {
  code: 'off-cycle-assumed',
  message:
    'The period has had no regular job, so this incremental job is an off-cycle one and leaves the regular pay to that job. To pay the whole period now, run a full job.',
};

function offCycleWageTypesOf(invocation: Invocation, { offCycleWageTypes }: RegulationSettings): readonly string[] {
  if (invocation.offCycle === false)
    throw new ApiError(400, 'offCycleWageTypes asks for an off-cycle job, and offCycle is false. Leave one out.');
  if (invocation.forecast !== null) throw new ApiError(400, 'A forecast cannot be off-cycle. Use a preview.');
  const wageTypes = invocation.offCycleWageTypes.length > 0 ? invocation.offCycleWageTypes : offCycleWageTypes;
  if (wageTypes.length === 0)
    throw new ApiError(
      400,
      'Name the wage types that the off-cycle job pays, such as Bonus, in offCycleWageTypes (--pay).',
    );
  return wageTypes;
}

/** What earlier jobs of the period have counted must count again, or this job would take it back. */
function lastCountingDay(payDay: Instant, period: Period, earlier: readonly StandingJob[]): Instant {
  const days = earlier.map((job) => (job.offCycle && job.payDay) || period.end);
  return days.reduce((latest, day) => Instant.max(latest, day), payDay).endOfDay();
}

/** A gap after the payrun's latest regular job is most likely a slip, and no later job pays it. */
function warnOfSkippedPeriods(calendar: Calendar, period: Period, jobs: readonly StandingJob[]): Warning[] {
  const [first, ...others] = jobs.filter(({ offCycle }) => !offCycle).map(({ periodEnd }) => periodEnd);
  if (!first) return [];
  const gapStart = others
    .reduce((latest, end) => Instant.max(latest, end), first)
    .startOfDay()
    .addDays(1);
  const before = calendar.periodAt(period.start, -1);
  if (gapStart.isAfter(before.start)) return [];
  const message = `This payrun has no regular job from ${gapStart.toDateString()} to ${before.end.toDateString()}, and no later job pays that time. Run it first, unless it was paid in another way.`;
  return [{ code: 'period-skipped', message }];
}

export function timeJob(
  invocation: Invocation,
  payrunId: number,
  given: Surroundings,
  context: TimingContext,
): JobTiming {
  const { regulationSettings, standingJobs } = context;
  const surroundings = withPayDaysOf(standingJobs, { ...given, payDays: regulationSettings.payDays });
  const { calendar, calendarFault } = tryJobCalendar(surroundings);
  const period = calendar.periodAt(invocation.periodStart);
  const ofPeriod = standingJobs.filter(({ periodStart }) => periodStart.equals(period.start));
  const ofPayrun = ofPeriod.filter((job) => job.payrunId === payrunId);
  const chosenDay = calendarFault === null ? invocation.payDay : null;
  if (chosenDay && !chosenDay.equals(calendar.payDayOf(period))) checkBankingDay(calendar, chosenDay);

  const isAsked = invocation.offCycle === true || invocation.offCycleWageTypes.length > 0;
  // Before the regular job, running the period for a bonus would pay the whole salary with it.
  const isAssumed =
    invocation.offCycle === null &&
    invocation.jobResult === 'Incremental' &&
    invocation.forecast === null &&
    invocation.employeeIdentifiers.length > 0 &&
    regulationSettings.offCycleWageTypes.length > 0 &&
    ofPayrun.every(({ offCycle }) => offCycle);
  const timing = { surroundings, calendar, calendarFault, period, offCycle: null, warnings: [] };
  if (isAsked || isAssumed) {
    const wageTypes = offCycleWageTypesOf(invocation, regulationSettings);
    const payDay = chosenDay ?? usualOffCyclePayDay(calendar, period, fromTicks(given.evaluationDate));
    checkTaxYear(calendar, period, payDay);
    const offCycle = { wageTypes, lastStart: toTicks(lastCountingDay(payDay, period, ofPayrun)) };
    const warnings = [...(isAsked ? [] : [ASSUMED]), ...warnOfOtherTaxPeriod(calendar, period, payDay)];
    return { ...timing, payDay, offCycle, warnings };
  }

  const ownJobs = standingJobs.filter((job) => job.payrunId === payrunId);
  const isChecked = invocation.forecast === null && calendarFault === null && invocation.retroFrom === null;
  const regular = { ...timing, warnings: isChecked ? warnOfSkippedPeriods(calendar, period, ownJobs) : [] };
  if (!chosenDay) return { ...regular, payDay: calendar.payDayOf(period) };
  const isFirstRegular = ofPeriod.every(({ offCycle }) => offCycle);
  if (isFirstRegular) checkMove(calendar, period, chosenDay);
  if (ofPeriod.length > 0) checkTaxYear(calendar, period, chosenDay);
  if (!isFirstRegular) return { ...regular, payDay: chosenDay };
  const moved = withFixedPayDay(surroundings, period.start, chosenDay);
  return { ...regular, surroundings: moved, calendar: tryJobCalendar(moved).calendar, payDay: chosenDay };
}
