import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import type { Surroundings, Warning } from '@wagewright/engine';
import { BankingDays, type Calendar, type Instant, LONGEST_PAY_DAY_MOVE, type Period } from '@wagewright/values';
import { tryJobCalendar } from './job-calendar';

/** A legal job of the payroll that is no draft, no retro job and not void. */
export type StandingJob = Pick<PayrunJobHead, 'payrunId' | 'periodStart' | 'periodEnd' | 'payDay' | 'offCycle'>;

function refuse(message: string): never {
  throw ApiError.of(400, [{ path: ['payDay'], message }]);
}

export function withFixedPayDay(surroundings: Surroundings, periodStart: Instant, payDay: Instant): Surroundings {
  const fixed = { ...surroundings.payDays?.fixed, [periodStart.toDateString()]: payDay.toDateString() };
  return { ...surroundings, payDays: { ...surroundings.payDays, fixed } };
}

/** A period that has been run keeps the pay day of its first regular job, and so its tax year. The jobs come oldest first. */
export function withPayDaysOf(jobs: readonly StandingJob[], surroundings: Surroundings): Surroundings {
  const { calendar } = tryJobCalendar(surroundings);
  const regularJobs = jobs.filter(({ offCycle }) => !offCycle).toReversed();
  const firstJobs = new Map(regularJobs.map((job) => [job.periodStart.ticks, job]));
  return [...firstJobs.values()].reduce((fixed, job) => {
    const period = calendar.periodAt(job.periodStart);
    const payDay = job.payDay ?? calendar.regularPayDayOf(period);
    const differs = period.start.equals(job.periodStart) && !payDay.equals(calendar.payDayOf(period));
    return differs ? withFixedPayDay(fixed, period.start, payDay) : fixed;
  }, surroundings);
}

function bankingDaysOf({ settings }: Calendar): BankingDays {
  return new BankingDays(settings.payDays?.bankingDays ?? 'EveryDay');
}

function isOfSameYear(calendar: Calendar, period: Period, day: Instant): boolean {
  return calendar.taxYearAt(calendar.taxDayOf(period)).contains(day) || day.equals(calendar.payDayOf(period));
}

/** The period that is taxed in the tax week or month of a day, if one near it is. */
function periodTaxedOn(calendar: Calendar, day: Instant): Period | undefined {
  const near = [0, -1, 1, -2, 2, -3, 3, -4, 4].map((offset) => calendar.periodAt(day, offset));
  const ofYear = near.filter((period) => isOfSameYear(calendar, period, day));
  return (
    ofYear.find((period) => calendar.taxPeriodOf(calendar.taxDayOf(period)) === calendar.taxPeriodOf(day)) ?? ofYear[0]
  );
}

export function checkBankingDay(calendar: Calendar, payDay: Instant): void {
  const days = bankingDaysOf(calendar);
  if (days.includes(payDay)) return;
  const [before, after] = [days.onOrBefore(payDay), days.onOrAfter(payDay)].map((day) => day.toDateString());
  refuse(`Banks are closed on ${payDay.toDateString()}. The nearest banking days are ${before} and ${after}`);
}

/** For a period's first regular job, whose pay day becomes the period's. */
export function checkMove(calendar: Calendar, period: Period, payDay: Instant): void {
  const regular = calendar.regularPayDayOf(period);
  if (Math.abs(payDay.dayNumber - regular.dayNumber) > LONGEST_PAY_DAY_MOVE)
    refuse(
      `The period's regular pay day is ${regular.toDateString()}, and can be moved by ${LONGEST_PAY_DAY_MOVE} days at most`,
    );
}

/** For a job that cannot take its period into another tax year, since other jobs share the period. */
export function checkTaxYear(calendar: Calendar, period: Period, payDay: Instant): void {
  if (isOfSameYear(calendar, period, payDay)) return;
  const fitting = periodTaxedOn(calendar, payDay);
  const year = calendar.cycleName(calendar.cycleAt(period.start));
  const cure = fitting ? ` To pay on that day, date the amount in the period ${fitting.toString()} and run that` : '';
  refuse(`The period belongs to the tax year ${year}, and ${payDay.toDateString()} does not.${cure}`);
}

/** The first banking day from the day of the calculation, unless that lies in another tax year than the period. */
export function usualOffCyclePayDay(calendar: Calendar, period: Period, evaluationDate: Instant): Instant {
  const day = bankingDaysOf(calendar).onOrAfter(evaluationDate);
  return isOfSameYear(calendar, period, day) ? day : calendar.payDayOf(period);
}

/** Where the law fixes tax weeks and months, a payment belongs with the regular pay of the same one. */
export function warnOfOtherTaxPeriod(calendar: Calendar, period: Period, payDay: Instant): Warning[] {
  const fitting = calendar.settings.payDays?.taxDay === 'Regular' ? periodTaxedOn(calendar, payDay) : undefined;
  if (!fitting || fitting.equals(period) || payDay.equals(calendar.payDayOf(period))) return [];
  const message = `The pay day ${payDay.toDateString()} lies in the tax week or month of the period ${fitting.toString()}, and this job taxes the pay with its own period. To tax it there, date the amount in that period and run that.`;
  return [{ code: 'pay-day-in-other-tax-period', message }];
}
