import { type CalendarSettings, monthNames, unitFits, unitsPerYear, weekdayNames } from './calendar-settings';
import { weekdayOf } from './civil-date';
import { firstWeekdayOf } from './culture';
import type { Instant } from './instant';
import { payYears, scheduledPeriods } from './pay-schedule';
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
    if (schedule) {
      this.periods = scheduledPeriods(settings, schedule, plainPeriods);
      this.cycles = payYears(settings, schedule, this.periods);
    } else {
      this.periods = plainPeriods;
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

  /** The start of the day on which a period is paid: its last, unless the schedule says otherwise. */
  payDayOf(period: Period): Instant {
    return period.end.startOfDay().addDays(this.settings.schedule?.payDayOffset ?? 0);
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
