import type { Fact } from '@wagewright/auditor';
import { Instant } from '@wagewright/values';
import type { SeededRandom } from '@wagewright/workload';
import { type PayCalendar, PERIODS_PER_YEAR } from './pay-calendar';
import type { Action, Company, entryNames } from './plan';
import { pickWeighted, randomWithholding } from './random-company';

type EntryName = (typeof entryNames)[number];

interface Person {
  readonly employee: string;
  readonly field: 'Salary' | 'HourlyRate';
  /** The salary or the hourly rate, in cents. */
  pay: number;
  readonly hired: Instant;
  /** The day after the last. */
  left: Instant | null;
}

export interface Entry {
  readonly employee: string;
  readonly fact: Fact;
}

/** Yearly salaries: low and middle ones, one in the higher bands, and one that crosses the US limits. */
const SALARIES = [
  [6_000, 16_000],
  [20_000, 60_000],
  [20_000, 60_000],
  [60_000, 140_000],
  [190_000, 420_000],
] as const;

function formatHundredths(hundredths: number): string {
  return `${Math.floor(hundredths / 100)}.${String(hundredths % 100).padStart(2, '0')}`;
}

/** Invents a company's people, and what happens to them. */
export class RandomStaff {
  private readonly people: Person[] = [];

  constructor(
    private readonly random: SeededRandom,
    private readonly company: Company,
    private readonly calendar: PayCalendar,
  ) {}

  get size(): number {
    return this.people.length;
  }

  anyone(): string {
    return this.random.pick(this.people).employee;
  }

  forget(employee: string): void {
    this.people.splice(0, Infinity, ...this.people.filter((person) => person.employee !== employee));
  }

  amount(least: number, most: number): string {
    return formatHundredths(this.random.between(least * 100, most * 100));
  }

  bonus(): string {
    return this.random.chance(15) ? this.amount(20_000, 90_000) : this.amount(100, 5000);
  }

  hire(employee: string, period: number): Action {
    const { random, company } = this;
    const isHourly = this.size > 0 && random.chance(25);
    const [least, most] = this.size === 0 && random.chance(60) ? SALARIES[4] : random.pick(SALARIES);
    const perYear = company.isSalaryYearly ? 1 : PERIODS_PER_YEAR[company.frequency];
    const pay = isHourly ? random.between(1200, 6000) : Math.round(random.between(least * 100, most * 100) / perYear);
    const hired = period === 1 && random.chance(80) ? this.calendar.period(1).start : this.dayUpTo(period, 1);
    const person: Person = { employee, field: isHourly ? 'HourlyRate' : 'Salary', pay, hired, left: null };
    this.people.push(person);
    return {
      ...{ type: 'hire', period, employee, fact: this.newPay(person, 0, hired) },
      withholding: randomWithholding(random, company),
      ...(company.country === 'UK' && { niCategory: random.pick(['A', 'A', 'A', 'A', 'B', 'C', 'J', 'M']) }),
    };
  }

  timesheets(period: number): Action[] {
    const working = this.people.filter(({ field, left }) => field === 'HourlyRate' && !left && this.random.chance(85));
    return working.map((person) => ({
      type: 'hours',
      period,
      employee: person.employee,
      fact: this.hours(person, period, 0),
    }));
  }

  /** Something that happens to one of them, and is entered in the period. */
  change(period: number): Entry & { readonly type: EntryName } {
    const person = this.random.pick(this.people);
    const [type, fact] = this.changeOf(person, period);
    return { type, employee: person.employee, fact };
  }

  /** An entry that the clerk will cancel, so the person's later changes do not build on it. */
  mistake(period: number): Entry {
    const person = { ...this.random.pick(this.people) };
    const tenfold = this.newPay({ ...person }, 900, this.dayOf(person, period, 1));
    return { employee: person.employee, fact: this.random.chance(25) ? tenfold : this.changeOf(person, period)[1] };
  }

  private changeOf(person: Person, period: number): [EntryName, Fact] {
    const { random } = this;
    const day = (periodsBack: number): Instant => this.dayOf(person, period, periodsBack);
    if (person.left && random.chance(50)) {
      const start = Instant.max(day(1), person.left.addDays(1)).toDateString();
      person.left = null;
      return ['rehire', { field: 'HasLeft', value: 'false', start }];
    }
    const leave = (name: EntryName, periodsBack: number): [EntryName, Fact] => {
      person.left = day(periodsBack).addDays(1);
      return [name, { field: 'HasLeft', value: 'true', start: person.left.toDateString() }];
    };
    const unpaidLeave = (first: Instant): Fact => {
      const end = first.addDays(random.between(0, 40)).toDateString();
      return { field: 'UnpaidLeave', value: 'true', start: first.toDateString(), end };
    };
    const [ifSalaried, ifEmployed] = [person.field === 'Salary' ? 1 : 0, person.left ? 0 : 1];
    return pickWeighted<() => [EntryName, Fact]>(random, [
      [3, () => ['raise', this.newPay(person, random.between(1, 15), day(0))]],
      [4, () => ['back-dated raise', this.newPay(person, random.between(1, 15), day(4))]],
      [3, () => ['back-dated cut', this.newPay(person, -random.between(1, 40), day(4))]],
      [2, () => ['corrected pay', { ...this.newPay(person, random.between(-9, 9), day(4)), isCorrection: true }]],
      [3, () => ['bonus', { field: 'Bonus', value: this.bonus(), start: day(1).toDateString() }]],
      [ifSalaried, () => ['end of salary', { field: 'Salary', value: null, start: day(1).addDays(1).toDateString() }]],
      [4 * ifSalaried, () => ['unpaid leave', unpaidLeave(day(2))]],
      [4 * (1 - ifSalaried), () => ['late hours', this.hours(person, period, 3)]],
      [ifEmployed, () => leave('leaver', 0)],
      [2 * ifEmployed, () => leave('late leaver', 3)],
    ])();
  }

  private newPay(person: Person, percent: number, start: Instant): Fact {
    person.pay = Math.round((person.pay * (100 + percent)) / 100);
    return { field: person.field, value: formatHundredths(person.pay), start: start.toDateString() };
  }

  private hours(person: Person, period: number, periodsBack: number): Fact {
    const fullTime = Math.floor(2080 / PERIODS_PER_YEAR[this.company.frequency]);
    return {
      field: 'Hours',
      value: this.amount(1, fullTime),
      start: this.dayOf(person, period, periodsBack).toDateString(),
    };
  }

  private dayOf({ hired }: Person, period: number, periodsBack: number): Instant {
    return Instant.max(hired, this.dayUpTo(period, periodsBack));
  }

  /** A day of the period or of one shortly before it. First and last days come more often than others. */
  private dayUpTo(period: number, periodsBack: number): Instant {
    const { start, end } = this.calendar.period(this.random.between(Math.max(period - periodsBack, 1), period));
    const any = Instant.fromDayNumber(this.random.between(start.dayNumber, end.dayNumber));
    return this.random.pick([start, start, end, any, any, any]);
  }
}
