import type { RuleScope } from '@wagewright/engine';
import { describeTimeUnit, Instant, unitsPerYear } from '@wagewright/values';
import type { TimeSpan } from '../../dotnet';
import { DatePeriod } from '../../values/date-period';
import { functionPart } from '../composition';
import { checkListed } from '../list-limit';
import type { Calendars } from './calendars';

type Needs = Pick<Calendars, 'getPeriodAt'>;

/** The period and the cycle that are being calculated, and those around them. */
export class Periods extends functionPart<RuleScope, Needs>() {
  get evaluationDate(): Instant {
    return this.payroll.evaluationDate;
  }

  get period(): DatePeriod {
    return DatePeriod.of(this.payroll.period);
  }

  get previousPeriod(): DatePeriod {
    return this.getPeriod(-1);
  }

  get nextPeriod(): DatePeriod {
    return this.getPeriod(1);
  }

  get periodStart(): Instant {
    return this.payroll.period.start;
  }

  get periodEnd(): Instant {
    return this.payroll.period.end;
  }

  get periodDays(): number {
    return this.payroll.period.dayCount;
  }

  get periodDuration(): TimeSpan {
    return this.period.duration;
  }

  get cycle(): DatePeriod {
    return DatePeriod.of(this.payroll.cycle);
  }

  get previousCycle(): DatePeriod {
    return this.getCycle(-1);
  }

  get nextCycle(): DatePeriod {
    return this.getCycle(1);
  }

  get cycleStart(): Instant {
    return this.payroll.cycle.start;
  }

  get cycleEnd(): Instant {
    return this.payroll.cycle.end;
  }

  get cycleDays(): number {
    return this.payroll.cycle.dayCount;
  }

  get cycleDuration(): TimeSpan {
    return this.cycle.duration;
  }

  /** A period belongs to the cycle that it starts in, so a week that began in the last cycle is not counted. */
  get cycleStartOffset(): number {
    const offset = this.getPeriodOffset(this.cycleStart);
    return this.getPeriod(offset).start.isBefore(this.cycleStart) ? offset + 1 : offset;
  }

  get cycleEndOffset(): number {
    return this.getPeriodOffset(this.cycleEnd);
  }

  get pastCyclePeriods(): number {
    return Math.abs(this.cycleStartOffset);
  }

  get periodsInCycle(): number {
    return this.cycleEndOffset - this.cycleStartOffset + 1;
  }

  get periodNumber(): number {
    return 1 - this.cycleStartOffset;
  }

  get periodsPerYear(): number {
    return unitsPerYear[this.payroll.calendar.settings.periodTimeUnit];
  }

  get amountsArePer(): string {
    const { timeMap, cycleTimeUnit, periodTimeUnit } = this.payroll.calendar.settings;
    return describeTimeUnit(timeMap === 'Cycle' ? cycleTimeUnit : periodTimeUnit);
  }

  get payDay(): Instant {
    return this.getPayDay(0);
  }

  get firstCyclePeriod(): boolean {
    return this.cycleStartOffset === 0;
  }

  get lastCyclePeriod(): boolean {
    return this.cycleEndOffset === 0;
  }

  getPayDay(offset: number): Instant {
    const { calendar } = this.payroll;
    return calendar.taxDayOf(calendar.periodAt(this.periodStart, offset));
  }

  getPeriod(offset: number): DatePeriod {
    return this.getPeriodAt(this.periodStart, offset);
  }

  getCycle(offset: number): DatePeriod {
    return this.getCycleAt(this.periodStart, offset);
  }

  getCycleAt(moment: Instant, offset: number): DatePeriod {
    return DatePeriod.of(this.payroll.calendar.cycleAt(moment, offset));
  }

  isFirstPeriodDay(moment: Instant): boolean {
    return this.period.isFirstDay(moment);
  }

  isLastPeriodDay(moment: Instant): boolean {
    return this.period.isLastDay(moment);
  }

  isFirstCycleDay(moment: Instant): boolean {
    return this.cycle.isFirstDay(moment);
  }

  isLastCycleDay(moment: Instant): boolean {
    return this.cycle.isLastDay(moment);
  }

  getPeriodOffset(moment: Instant): number {
    return this.payroll.calendar.periodsBetween(this.periodStart, moment);
  }

  getPeriods(startOffset: number, endOffset: number): DatePeriod[] {
    const length = checkListed(Math.max(endOffset - startOffset + 1, 0));
    return Array.from({ length }, (_, index) => this.getPeriod(startOffset + index));
  }

  getCyclePeriods(): DatePeriod[] {
    return this.getPeriods(this.cycleStartOffset, this.cycleEndOffset);
  }

  getPastCyclePeriods(includeCurrent: boolean): DatePeriod[] {
    return this.getPeriods(this.cycleStartOffset, includeCurrent ? 0 : -1);
  }

  getFutureCyclePeriods(includeCurrent: boolean): DatePeriod[] {
    return this.getPeriods(includeCurrent ? 0 : 1, this.cycleEndOffset);
  }

  pastPeriod(): DatePeriod {
    return new DatePeriod(null, this.evaluationDate.addTicks(-1n));
  }

  futurePeriod(): DatePeriod {
    return new DatePeriod(this.evaluationDate.addTicks(1n), null);
  }

  getCalendarDayCount(): number {
    return this.payroll.calendar.workDayCount(this.payroll.period);
  }
}
