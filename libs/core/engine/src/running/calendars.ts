import {
  Calendar,
  type CalendarSettings,
  DEFAULT_CULTURE,
  defaultCalendarSettings,
  type Instant,
  quote,
  unitFits,
  ValueError,
} from '@wagewright/values';
import { Proration } from '../case-values/proration';
import type { Surroundings } from '../model';

type Localities = Pick<Surroundings, 'tenant' | 'division' | 'calendars' | 'payDays'>;

export interface CalendarInForce {
  readonly name: string | null;
  /** What rules count periods with. They are always the job's periods. */
  readonly calendar: Calendar;
  /** As it was defined, with its own periods, which its amounts refer to. */
  readonly own: Calendar;
  readonly proration: Proration;
}

export function jobCultureOf({ division, tenant }: Omit<Localities, 'calendars'>): string {
  return division.culture || tenant.culture || DEFAULT_CULTURE;
}

function jobCalendarName({ division, tenant }: Localities): string | null {
  return division.calendar || tenant.calendar || null;
}

function settingsNamed(name: string | null, { calendars }: Localities): CalendarSettings {
  const settings = name === null ? defaultCalendarSettings : calendars.find((entry) => entry.name === name)?.settings;
  if (!settings) throw new ValueError(`There is no calendar ${quote(name ?? '')}. Add it or correct the name`);
  return settings;
}

/** The calendar that fixes a job's period and cycle. Throws a `ValueError` for an unknown name. */
export function jobCalendarOf(surroundings: Localities): Calendar {
  const settings = settingsNamed(jobCalendarName(surroundings), surroundings);
  const payDays = surroundings.payDays ? { ...surroundings.payDays, ...settings.payDays } : settings.payDays;
  return new Calendar({ ...settings, payDays }, jobCultureOf(surroundings));
}

/** The calendars of one task, each set up once. */
export class Calendars {
  private jobCalendar: CalendarInForce | null = null;
  private readonly overrides = new Map<string, CalendarInForce>();
  private readonly byCultureAndName = new Map<string, Calendar>();

  /** `moment` lies in the task's period. */
  constructor(
    private readonly surroundings: Localities,
    private readonly moment: Instant,
  ) {}

  get job(): CalendarInForce {
    if (this.jobCalendar) return this.jobCalendar;
    const calendar = jobCalendarOf(this.surroundings);
    const name = jobCalendarName(this.surroundings);
    this.jobCalendar = { name, calendar, own: calendar, proration: new Proration(calendar) };
    return this.jobCalendar;
  }

  named(name: string, culture: string): Calendar {
    const key = `${culture} ${name}`;
    const calendar = this.byCultureAndName.get(key) ?? new Calendar(settingsNamed(name, this.surroundings), culture);
    this.byCultureAndName.set(key, calendar);
    return calendar;
  }

  /** An employee's or wage type's calendar, which may only be finer than the one that it overrides. */
  overriding(base: CalendarInForce, name: string | null): CalendarInForce {
    if (!name || name === base.name) return base;
    const override = this.overrides.get(name) ?? this.setUpOverride(name);
    for (const unit of ['periodTimeUnit', 'cycleTimeUnit'] as const) {
      const inner = override.own.settings[unit];
      const outer = base.own.settings[unit];
      if (!unitFits(inner, outer)) {
        throw new ValueError(`The ${unit} ${inner} of calendar ${name} does not fit the ${outer} that it overrides`);
      }
    }
    return override;
  }

  private setUpOverride(name: string): CalendarInForce {
    const job = this.job.calendar;
    const settings = settingsNamed(name, this.surroundings);
    // Left to their defaults, weeks follow the job: neither a culture nor a week mode may shift the period.
    const jobWeekRule = job.settings.yearWeekRule ?? (job.settings.weekMode === 'Week' ? 'FirstDay' : 'FirstFullWeek');
    const firstDayOfWeek = settings.firstDayOfWeek ?? job.settings.firstDayOfWeek;
    const yearWeekRule = settings.yearWeekRule ?? jobWeekRule;
    const { schedule, periodTimeUnit, cycleTimeUnit, firstMonthOfYear } = job.settings;
    const followsSchedule = schedule && !settings.schedule && settings.periodTimeUnit === periodTimeUnit;
    const scheduled = followsSchedule ? { schedule, cycleTimeUnit, firstMonthOfYear } : {};
    const own = new Calendar({ ...settings, firstDayOfWeek, yearWeekRule, ...scheduled }, job.culture);

    const { weekMode, workDays } = settings;
    // The job's schedule fixes the pay day and the year for everyone.
    const hasJobPeriods =
      !schedule && !job.settings.payDays && own.periodAt(this.moment).equals(job.periodAt(this.moment));
    const calendar = hasJobPeriods
      ? own
      : new Calendar({ ...job.settings, yearWeekRule: jobWeekRule, weekMode, workDays }, job.culture);
    const override = { name, calendar, own, proration: new Proration(own) };
    this.overrides.set(name, override);
    return override;
  }
}
