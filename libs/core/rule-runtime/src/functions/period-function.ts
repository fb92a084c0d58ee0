import type { RuleScope } from '@wagewright/engine';
import { type Calendar, Instant, Period, unitsPerYear } from '@wagewright/values';
import { ArgumentException, type TimeSpan } from '../dotnet';
import { DatePeriod } from '../values/date-period';
import { BaseFunction } from './base-function';

const MAX_LISTED = 10_000;

function checkListed(count: number): number {
  if (count > MAX_LISTED) throw new ArgumentException(`At most ${MAX_LISTED} periods or days can be listed`);
  return count;
}

/** Periods, cycles and work days. */
export abstract class PeriodFunction<Scope extends RuleScope> extends BaseFunction<Scope> {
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
    return calendar.payDayOf(calendar.periodAt(this.periodStart, offset));
  }

  getPeriod(offset: number): DatePeriod {
    return this.getPeriodAt(this.periodStart, offset);
  }

  getPeriodAt(moment: Instant | null, offset: number): DatePeriod {
    return DatePeriod.of(this.payroll.calendar.periodAt(moment ?? this.clock, offset));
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

  getCalendarPeriodOf(moment: Instant | null, _divisionId: number, _employeeId: number, offset: number): DatePeriod {
    return this.getPeriodAt(moment, offset);
  }

  getNamedCalendarPeriod(name: string, moment: Instant | null, offset: number, culture: string | null): DatePeriod {
    return DatePeriod.of(this.calendarOf(name, culture).periodAt(moment ?? this.clock, offset));
  }

  getCalendarDayCount(): number {
    return this.payroll.calendar.workDayCount(this.payroll.period);
  }

  getDayCountBetween(start: Instant, end: Instant): number {
    return this.getNamedDayCount(null, start, end);
  }

  getNamedDayCount(calendarName: string | null, start: Instant, end: Instant): number {
    return this.calendarOf(calendarName).workDayCount(new Period(start, end));
  }

  isCalendarWorkDay(moment: Instant | null): boolean {
    return this.isNamedWorkDay(null, moment);
  }

  isNamedWorkDay(calendarName: string | null, moment: Instant | null): boolean {
    return this.calendarOf(calendarName).isWorkDay(moment ?? this.clock);
  }

  getPreviousWorkDay(calendarName: string | null, moment: Instant | null): Instant {
    return this.getPreviousWorkDays(calendarName, moment, 1)[0] ?? Instant.minValue;
  }

  getNextWorkDay(calendarName: string | null, moment: Instant | null): Instant {
    return this.getNextWorkDays(calendarName, moment, 1)[0] ?? Instant.minValue;
  }

  getPreviousWorkDays(calendarName: string | null, moment: Instant | null, count: number): Instant[] {
    return this.workDaysFrom(this.calendarOf(calendarName), moment, count, -1);
  }

  getNextWorkDays(calendarName: string | null, moment: Instant | null, count: number): Instant[] {
    return this.workDaysFrom(this.calendarOf(calendarName), moment, count, 1);
  }

  private workDaysFrom(calendar: Calendar, moment: Instant | null, count: number, direction: 1 | -1): Instant[] {
    const days: Instant[] = [];
    for (let step = 1; step <= 7 * checkListed(count) && days.length < count; step++) {
      const day = (moment ?? this.clock).startOfDay().addDays(direction * step);
      if (calendar.isWorkDay(day)) days.push(day);
    }
    return days;
  }

  private calendarOf(name: string | null, culture: string | null = null): Calendar {
    return name ? this.payroll.calendarNamed(name, culture) : this.payroll.calendar;
  }
}

// `periodStartYear` to `cycleEndDay`.
for (const bound of ['periodStart', 'periodEnd', 'cycleStart', 'cycleEnd'] as const) {
  for (const [suffix, part] of [
    ['Year', 'year'],
    ['Month', 'month'],
    ['Day', 'day'],
  ] as const) {
    Object.defineProperty(PeriodFunction.prototype, bound + suffix, {
      get(this: PeriodFunction<RuleScope>) {
        return this[bound][part];
      },
    });
  }
}
