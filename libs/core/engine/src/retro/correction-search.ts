import { Decimal, Instant, Period } from '@wagewright/values';
import { engineLimits } from '../limits';
import type { CaseValueRow } from '../model';
import type { DatedJob } from '../results/loaded-results';
import type { PeriodResults } from '../results/packing';
import { type ResultSet, standingAmount } from '../results/result-set';
import type { Corrections } from './corrections';
import { ReadLog } from './read-log';
import { Recalculation } from './recalculation';
import type { ValueChanges } from './value-changes';

/** Of the periods that were paid elsewhere, so many of the latest are tried to see whether a change matters there. */
const TRIED_PERIODS = 12;

/** Goes through an employee's past periods, and corrects those that were run from the first that a change alters. */
export class CorrectionSearch {
  private readonly paidElsewhere: Period[] = [];
  private isCorrecting = false;

  constructor(
    private readonly corrections: Corrections,
    private readonly changes: ValueChanges,
  ) {}

  /** Searches the periods from `from` until just before `until`. Those from `askedFrom` on are corrected whatever has changed. */
  search(from: Instant, until: Instant, askedFrom: Instant | null): void {
    const { run, subject } = this.corrections.setting;
    const { calendar } = run.task.calendars.job;
    if (askedFrom) this.corrections.checkCount(askedFrom, calendar.periodsBetween(askedFrom, until));
    const count = Math.min(calendar.periodsBetween(from, until), engineLimits.retroPeriods);
    if (count <= 0) return;
    const periods = Array.from({ length: count }, (_, index) => calendar.periodAt(until, index - count));
    const range = new Period(calendar.periodAt(until, -count).start, run.period.end);
    const jobs = subject.history.jobsIn(range, run.job).filter(({ payrunId }) => payrunId === run.job.payrun.id);
    const isAsked = ({ end }: Period): boolean => askedFrom !== null && !end.isBefore(askedFrom);

    const wasRun = periods.map((period) => isAsked(period) || this.wasRun(period, jobs));
    for (const [index, period] of periods.entries()) {
      if (wasRun[index]) this.visit(period, isAsked(period), () => wasRun.slice(index).filter(Boolean).length);
      else if (this.changes.touchAnyIn(period) && !this.isSettledOffCycle(period)) this.paidElsewhere.push(period);
    }
  }

  warnOfPeriodsPaidElsewhere(): void {
    const [first, last] = [this.paidElsewhere[0], this.paidElsewhere.at(-1)];
    if (!first || !last) return;
    const tried = this.paidElsewhere.slice(-TRIED_PERIODS).reverse();
    if (!tried.some((period) => this.dependsOnChanges(this.recalculate(period)))) return;
    this.corrections.setting.journal.warn(
      'retro-paid-elsewhere',
      `A back-dated value changes the pay from ${first.start.toDateString()} to ${last.end.toDateString()}. This payrun has not run those periods, so they count as paid elsewhere and no arrears are paid for them. Enter any difference as an amount of this period. If nobody has paid them at all, run the job with retro pay from that date (retroFrom).`,
    );
  }

  /** Whether an off-cycle job has paid all that has changed in a period without a regular job. */
  private isSettledOffCycle(period: Period): boolean {
    const hasResult = this.corrections.earlierSets(period).some(({ origin }) => origin.isOffCycle);
    return hasResult && !this.differsFromPaid(this.recalculate(period));
  }

  /**
   * A late joiner has no result in a period that was run. A job that was imported covers only the employees in it, and an
   * off-cycle job does not tell who has paid the regular pay.
   */
  private wasRun(period: Period, jobs: readonly DatedJob[]): boolean {
    if (jobs.some((job) => job.importRevision === null && !job.isOffCycle && job.period.equals(period))) return true;
    const { payrun } = this.corrections.setting.run.job;
    return this.corrections
      .earlierSets(period)
      .some(
        ({ origin, period: own }) =>
          origin.payrunId === payrun.id &&
          !origin.isOffCycle &&
          (origin.importRevision === null ? own.equals(period) : own.start.equals(period.start)),
      );
  }

  private visit(period: Period, isAsked: boolean, countRemaining: () => number): void {
    const today = this.recalculate(period);
    if (!this.isCorrecting && !isAsked && !this.isAltered(today)) return;
    const imported = this.corrections.earlierSets(period).findLast(({ origin }) => !origin.isRetro);
    const results = imported && imported.origin.importRevision !== null ? this.onTopOf(imported, today) : today.results;
    if (results === undefined) return void this.paidElsewhere.push(period);
    if (!this.isCorrecting) this.corrections.checkCount(period.start, countRemaining());
    this.isCorrecting = true;
    this.corrections.keep(today, results);
  }

  private isAltered(today: Recalculation): boolean {
    const { periodRun, period, error } = today;
    if (error === null) return this.differsFromPaid(today) || this.dependsOnChanges(today);
    if (periodRun.reads?.hasReadChange) return true;
    this.corrections.setting.journal.warn(
      'retro-unchecked',
      `A value was back-dated into ${period.toString()}, and that period cannot be calculated again to see its effect. ${error}`,
    );
    return false;
  }

  /** Whether a wage type that has read a changed value now has another amount than the one that stands. */
  private differsFromPaid(today: Recalculation): boolean {
    const { items, reads } = today.periodRun;
    const earlier = this.corrections.earlierSets(today.period);
    // An imported amount may hold a whole year, so only a difference from an earlier correction tells anything.
    if (earlier.at(-1)?.origin.importRevision !== null && earlier.length > 0) return false;
    return items.wageTypes.items.some(({ column: { wageTypeNumber }, position }) => {
      const paid = standingAmount(earlier, 'wageType', wageTypeNumber)?.value ?? Decimal.zero;
      return reads?.byWageType.get(wageTypeNumber)?.hasReadChange && !paid.equals(today.amountAt(position));
    });
  }

  private dependsOnChanges(today: Recalculation): boolean {
    if (!today.periodRun.reads?.hasReadChange) return false;
    const without = this.recalculateWith(today.period, (row) => !this.changes.isNew(row));
    return today.error !== null || without.error !== null || !today.hasSameAmountsAs(without);
  }

  /**
   * An imported job may hold the opening balances of many periods, and need not hold every figure. So it is corrected by
   * what the changes since its import alter. Undefined means that this cannot be told.
   */
  private onTopOf(imported: ResultSet, today: Recalculation): PeriodResults | null | undefined {
    const { results, period } = today;
    if (!results) return null;
    const atImport = this.recalculateWith(period, ({ revision }) => revision <= (imported.origin.importRevision ?? 0));
    if (atImport.isEmpty) {
      const cycle = this.corrections.setting.run.task.calendars.job.calendar.cycleAt(period.start);
      return this.paidElsewhere.some(({ start }) => cycle.contains(start)) ? undefined : results;
    }
    const { wageTypes, collectors } = results.layout;
    const stated = [
      ...wageTypes.map(({ wageTypeNumber }) => imported.amountOf('wageType', wageTypeNumber)),
      ...collectors.map(({ name }) => imported.amountOf('collector', name)),
    ];
    const amounts = stated.map((paid, position) => {
      const change = today.amountAt(position).minus(atImport.amountAt(position));
      if (change.isZero()) return paid && { value: paid.value, tags: paid.details?.tags };
      return { ...results.amounts[position], value: change.plus(paid?.value ?? Decimal.zero) };
    });
    return { ...results, amounts };
  }

  private recalculate(period: Period): Recalculation {
    return new Recalculation(this.corrections.setting, period, new ReadLog(this.changes));
  }

  private recalculateWith(period: Period, wasKnown: (row: CaseValueRow) => boolean): Recalculation {
    const { setting } = this.corrections;
    const { run, subject } = setting;
    const caseValues = run.timelinesOf(subject.employee.id, wasKnown);
    const earlierSubject = { ...subject, caseValues, tenantValues: run.timelinesOf(null, wasKnown) };
    return new Recalculation({ ...setting, subject: earlierSubject, trace: null }, period);
  }
}
