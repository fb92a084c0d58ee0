import { type CalendarSettings, monthNames, unitFits, unitsPerYear, weekdayNames } from './calendar-settings';
import { weekdayOf } from './civil-date';
import { firstWeekdayOf } from './culture';
import { Instant } from './instant';
import { PayDays } from './pay-days';
import { payYears, scheduledPeriods, startOfTaxYear, taxYearOf } from './pay-schedule';
import { Period } from './period';
import { gridOf, type TimeGrid, weekYearGrid } from './time-grid';
import { OverflowError, ValueError } from './value-error';
import { WeekYears } from './week-year';

/** More weeks than the years 1 to 9999 hold. */
const MAX_OFFSET = 530_000;

const KEPT_PERIODS = 1000;

/** Rules ask for the same few periods for every employee. */
class KeptPeriods {
  private readonly byIndex = new Map<number, Period>();

  constructor(private readonly grid: TimeGrid) {}

  at(moment: Instant, offset: number): Period {
    if (!(Math.abs(offset) <= MAX_OFFSET)) throw new OverflowError('The date is outside the years 1 to 9999');
    const { grid, byIndex } = this;
    const index = grid.indexOf(moment.dayNumber) + offset;
    let period = byIndex.get(index);
    if (!period) {
      period = Period.ofDays(grid.firstDayOf(index), grid.firstDayOf(index + 1) - 1);
      if (byIndex.size < KEPT_PERIODS) byIndex.set(index, period);
    }
    return period;
  }
}

/** Pay periods, the cycles that group them, and work days. */
export class Calendar {
  private readonly periods: TimeGrid;
  private readonly cycles: TimeGrid;
  private readonly payDays: PayDays;
  private readonly keptPeriods: KeptPeriods;
  private readonly keptCycles: KeptPeriods;
  /** By weekday, from Sunday. */
  private readonly countsAsWork: readonly boolean[];

  constructor(
    readonly settings: CalendarSettings,
    readonly culture: string,
  ) {
    const { periodTimeUnit, cycleTimeUnit, firstDayOfWeek, weekMode, schedule } = settings;
    if (!unitFits(periodTimeUnit, cycleTimeUnit)) {
      throw new ValueError(`The period unit ${periodTimeUnit} does not fit the cycle unit ${cycleTimeUnit}`);
    }
    const firstMonth = monthNames.indexOf(settings.firstMonthOfYear) + 1;
    const firstWeekday = firstDayOfWeek ? weekdayNames.indexOf(firstDayOfWeek) : firstWeekdayOf(culture);
    const weekRule = settings.yearWeekRule ?? (weekMode === 'WorkWeek' ? 'FirstFullWeek' : 'FirstDay');
    const weekYears = new WeekYears(firstWeekday, weekRule);

    const plainPeriods = gridOf(periodTimeUnit, firstMonth, weekYears);
    this.periods = schedule ? scheduledPeriods(settings, schedule, plainPeriods) : plainPeriods;
    this.payDays = new PayDays(this.periods, schedule?.payDayOffset ?? 0, settings.payDays);
    this.payDays.checkMoves();
    // Plain months fill a calendar year exactly, unless a pay day is moved over its end.
    const hasMonthsOfYear = cycleTimeUnit === 'Year' && firstMonth === 1 && this.periods.fixedDayCount === undefined;
    if (schedule || (settings.payDays && hasMonthsOfYear)) {
      this.cycles = payYears(settings, this.periods, this.payDays);
    } else {
      // ISO week 1 may start in December and still belongs to the new year's cycle.
      const hasIsoWeeks = weekRule === 'FirstFourDayWeek' && this.periods.fixedDayCount !== undefined;
      const hasIsoYear = hasIsoWeeks && cycleTimeUnit === 'Year' && firstMonth === 1;
      this.cycles = hasIsoYear ? weekYearGrid(weekYears) : gridOf(cycleTimeUnit, firstMonth, weekYears);
    }
    this.keptPeriods = new KeptPeriods(this.periods);
    this.keptCycles = new KeptPeriods(this.cycles);
    this.countsAsWork = weekdayNames.map((name) => weekMode === 'Week' || settings.workDays.includes(name));
  }

  /** The ordinary number of periods in a cycle: 52 weeks also in a year that has 53. */
  get periodsPerCycle(): number {
    return unitsPerYear[this.settings.periodTimeUnit] / unitsPerYear[this.settings.cycleTimeUnit];
  }

  /** The period that holds the moment, or the one `offset` whole periods away from it. */
  periodAt(moment: Instant, offset = 0): Period {
    return this.keptPeriods.at(moment, offset);
  }

  cycleAt(moment: Instant, offset = 0): Period {
    return this.keptCycles.at(moment, offset);
  }

  /** A period's last day, or the day that the schedule gives, before any move. */
  regularPayDayOf(period: Period): Instant {
    return Instant.fromDayNumber(this.payDays.regular(this.periods.indexOf(period.start.dayNumber)));
  }

  /** The day on which a period's money is paid. */
  payDayOf(period: Period): Instant {
    return Instant.fromDayNumber(this.payDays.paid(this.periods.indexOf(period.start.dayNumber)));
  }

  /** The pay day as it counts for tax, which rules see. */
  taxDayOf(period: Period): Instant {
    return Instant.fromDayNumber(this.payDays.forTax(this.periods.indexOf(period.start.dayNumber)));
  }

  /** The days of the tax year that a day lies in. A cycle has the periods that are paid on them. */
  taxYearAt(day: Instant): Period {
    const year = taxYearOf(this.settings, day.dayNumber);
    return Period.ofDays(startOfTaxYear(this.settings, year), startOfTaxYear(this.settings, year + 1) - 1);
  }

  /** Which tax week or month a day lies in, where these are as long as a period and count from 0 at the year's start. */
  taxPeriodOf(day: Instant): number {
    const { start } = this.taxYearAt(day);
    if (this.periods.fixedDayCount) return Math.floor((day.dayNumber - start.dayNumber) / this.periods.fixedDayCount);
    const months = (day.year - start.year) * 12 + day.month - start.month - (day.day < start.day ? 1 : 0);
    return Math.floor((months * unitsPerYear[this.settings.periodTimeUnit]) / 12);
  }

  /** How many periods the one that holds `to` lies after the one that holds `from`. */
  periodsBetween(from: Instant, to: Instant): number {
    return this.periods.indexOf(to.dayNumber) - this.periods.indexOf(from.dayNumber);
  }

  periodName(period: Period): string {
    return this.periods.nameOf(period);
  }

  cycleName(cycle: Period): string {
    return this.cycles.nameOf(cycle);
  }

  /** In the week mode Week every day is a work day. */
  isWorkDay(moment: Instant): boolean {
    return this.countsAsWork[moment.weekday] === true;
  }

  /** The work days that a period touches, the first and the last included. */
  workDayCount(period: Period): number {
    return this.countWorkDays(period.start.dayNumber, period.dayCount);
  }

  /**
   * The work days that earn a whole period's pay. That is the period's own count, except for the short
   * period of week 53 in a two- or four-weekly calendar, which earns its share of an ordinary one.
   */
  fullPayDayCount(payPeriod: Period): number {
    return this.countWorkDays(payPeriod.start.dayNumber, this.periods.fixedDayCount ?? payPeriod.dayCount);
  }

  private countWorkDays(firstDay: number, days: number): number {
    const wholeWeeks = Math.floor(days / 7);
    let count = wholeWeeks * this.countsAsWork.filter(Boolean).length;
    for (let day = firstDay + wholeWeeks * 7; day < firstDay + days; day++) {
      if (this.countsAsWork[weekdayOf(day)]) count++;
    }
    return count;
  }
}
