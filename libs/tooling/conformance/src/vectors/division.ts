import {
  Calendar,
  defaultCalendarSettings,
  Instant,
  type JsonObject,
  type MonthName,
  payScheduleOf,
  type Period,
  unitsPerYear,
} from '@wagewright/values';
import type { PayYear, SampleEmployee } from './model';

const DAYS_OF_52_WEEKS = 364;

export interface Member extends SampleEmployee {
  readonly identifier: string;
}

function divisionName({ country, startYear, unit, hasExtraPeriod }: PayYear): string {
  return `${country} ${startYear} ${unit}${hasExtraPeriod ? ' long' : ''}`;
}

/** The employees of one tax year and pay frequency. Its calendar, payroll and payrun have its name. */
export class Division {
  readonly firstMonthOfYear: MonthName;
  readonly calendarAttributes: JsonObject;
  private readonly yearStart: Instant;
  private readonly calendar: Calendar;

  private constructor(
    readonly name: string,
    readonly year: PayYear,
    readonly members: readonly Member[],
  ) {
    const { country, startYear, unit, hasExtraPeriod } = year;
    this.yearStart = country === 'UK' ? Instant.of(startYear, 4, 6) : Instant.of(startYear, 1, 1);
    this.firstMonthOfYear = country === 'UK' ? 'April' : 'January';
    // Periods are paid on their last day. Paid on their first, the weeks of a year come to 53.
    const payDayOffset = hasExtraPeriod ? 1 - DAYS_OF_52_WEEKS / unitsPerYear[unit] : 0;
    this.calendarAttributes = {
      'schedule.firstDayOfYear': `${this.yearStart.day}`,
      'schedule.payDayOffset': `${payDayOffset}`,
      ...(unit !== 'SemiMonth' && { 'schedule.periodStart': this.yearStart.toDateString() }),
    };
    const settings = { periodTimeUnit: unit, firstMonthOfYear: this.firstMonthOfYear };
    const schedule = payScheduleOf(this.calendarAttributes);
    this.calendar = new Calendar({ ...defaultCalendarSettings, ...settings, schedule }, `en-${country}`);
  }

  static group(employees: readonly SampleEmployee[]): Division[] {
    const members = employees.map((employee, index) => ({ ...employee, identifier: `sample-${index + 1}` }));
    const groups = Map.groupBy(members, ({ year }) => divisionName(year));
    return Array.from(groups, ([name, own]) => new Division(name, (own[0] as Member).year, own));
  }

  /** The periods in which anyone is paid, in order. */
  get periodNumbers(): number[] {
    const numbers = this.members.flatMap(({ payments }) => payments.map(({ period }) => period));
    return [...new Set(numbers)].sort((left, right) => left - right);
  }

  get comparedWageTypes(): string[] {
    const expectations = this.members.flatMap(({ payments }) => payments.flatMap((payment) => payment.expectations));
    return [...new Set(expectations.flatMap(({ wageTypes }) => wageTypes))];
  }

  period(number: number): Period {
    return this.calendar.periodAt(this.yearStart, number - 1);
  }
}
