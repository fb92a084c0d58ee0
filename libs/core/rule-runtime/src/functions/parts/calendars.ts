import { type Calendar, Instant, Period } from '@wagewright/values';
import { DatePeriod } from '../../values/date-period';
import { functionPart } from '../composition';
import { checkListed } from '../list-limit';

/** The periods and work days of any calendar, at any date. */
export class Calendars extends functionPart() {
  getPeriodAt(moment: Instant | null, offset: number): DatePeriod {
    return DatePeriod.of(this.payroll.calendar.periodAt(moment ?? this.clock, offset));
  }

  getCalendarPeriodOf(moment: Instant | null, _divisionId: number, _employeeId: number, offset: number): DatePeriod {
    return this.getPeriodAt(moment, offset);
  }

  getNamedCalendarPeriod(name: string, moment: Instant | null, offset: number, culture: string | null): DatePeriod {
    return DatePeriod.of(this.resolveCalendar(name, culture).periodAt(moment ?? this.clock, offset));
  }

  getDayCountBetween(start: Instant, end: Instant): number {
    return this.getNamedDayCount(null, start, end);
  }

  getNamedDayCount(calendarName: string | null, start: Instant, end: Instant): number {
    return this.resolveCalendar(calendarName).workDayCount(new Period(start, end));
  }

  isCalendarWorkDay(moment: Instant | null): boolean {
    return this.isNamedWorkDay(null, moment);
  }

  isNamedWorkDay(calendarName: string | null, moment: Instant | null): boolean {
    return this.resolveCalendar(calendarName).isWorkDay(moment ?? this.clock);
  }

  getPreviousWorkDay(calendarName: string | null, moment: Instant | null): Instant {
    return this.getPreviousWorkDays(calendarName, moment, 1)[0] ?? Instant.minValue;
  }

  getNextWorkDay(calendarName: string | null, moment: Instant | null): Instant {
    return this.getNextWorkDays(calendarName, moment, 1)[0] ?? Instant.minValue;
  }

  getPreviousWorkDays(calendarName: string | null, moment: Instant | null, count: number): Instant[] {
    return this.workDaysFrom(this.resolveCalendar(calendarName), moment, count, -1);
  }

  getNextWorkDays(calendarName: string | null, moment: Instant | null, count: number): Instant[] {
    return this.workDaysFrom(this.resolveCalendar(calendarName), moment, count, 1);
  }

  private workDaysFrom(calendar: Calendar, moment: Instant | null, count: number, direction: 1 | -1): Instant[] {
    const days: Instant[] = [];
    for (let step = 1; step <= 7 * checkListed(count) && days.length < count; step++) {
      const day = (moment ?? this.clock).startOfDay().addDays(direction * step);
      if (calendar.isWorkDay(day)) days.push(day);
    }
    return days;
  }

  private resolveCalendar(name: string | null, culture: string | null = null): Calendar {
    return name ? this.payroll.calendarNamed(name, culture) : this.payroll.calendar;
  }
}
