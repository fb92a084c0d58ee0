import type { CalendarWeekRule } from './calendar-settings';
import { civilDateOf, dayNumberOf, weekdayOf } from './civil-date';

/** How many days of week 1 must lie in the new year. */
const LEAST_DAYS_IN_FIRST_WEEK: Record<CalendarWeekRule, number> = {
  FirstDay: 1,
  FirstFourDayWeek: 4,
  FirstFullWeek: 7,
};

/** Years made of 52 or 53 whole weeks. Days are day numbers. */
export class WeekYears {
  constructor(
    private readonly firstWeekday: number,
    private readonly rule: CalendarWeekRule,
  ) {}

  startOfWeek(day: number): number {
    return day - ((weekdayOf(day) - this.firstWeekday + 7) % 7);
  }

  /** The first day of week 1, which may lie in December. */
  startOfYear(year: number): number {
    return this.startOfWeek(dayNumberOf(year, 1, LEAST_DAYS_IN_FIRST_WEEK[this.rule]));
  }

  yearOf(day: number): number {
    const { year } = civilDateOf(day);
    if (day < this.startOfYear(year)) return year - 1;
    return day >= this.startOfYear(year + 1) ? year + 1 : year;
  }

  /** Under FirstDay a day is numbered in its own calendar year, so late December is week 53 or 54. */
  numberOf(day: number): { year: number; week: number } {
    const year = this.rule === 'FirstDay' ? civilDateOf(day).year : this.yearOf(day);
    return { year, week: Math.floor((day - this.startOfYear(year)) / 7) + 1 };
  }
}
