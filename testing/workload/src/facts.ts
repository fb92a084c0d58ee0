import { Decimal, Instant } from '@wagewright/values';
import { Dice } from './dice';
import type { FieldName } from './fields';
import { grades, rateText, regions, taxClasses } from './tables';

export const YEAR = 2025;
const SEED = 20_250_101;
const FIRST_START = Instant.of(YEAR - 1, 1, 1);
const FIRST_ENTERED = Instant.of(YEAR - 1, 12, 1);
const MOST_RETRO_PERIODS = 3;

export interface Fact {
  readonly caseFieldName: FieldName;
  readonly value: string;
  readonly start: Instant;
  readonly created: Instant;
}

/** Each employee and month has a sequence of its own, so a larger company begins with the smaller one. */
class FactDice extends Dice {
  constructor(employee: number, month: number) {
    super(SEED + Math.imul(employee * 13 + month, 0x2545_f491));
  }

  amount(least: number, most: number): string {
    return Decimal.fromScaled(this.between(least * 100, most * 100), 2).toString();
  }

  level(): string {
    return this.pick(['1', '1', '1', '0.9', '0.8', '0.6', '0.5']);
  }

  date(firstYear: number, lastYear: number): string {
    return Instant.of(this.between(firstYear, lastYear), this.between(1, 12), this.between(1, 28)).toString();
  }
}

function fromTheStart(values: Partial<Record<FieldName, string>>): Fact[] {
  return Object.entries(values).map(([name, value]) => ({
    caseFieldName: name as FieldName,
    value,
    start: FIRST_START,
    created: FIRST_ENTERED,
  }));
}

export function companyFacts(): Fact[] {
  return fromTheStart({ AccidentRate: '0.0137', MealValue: '4.40', PensionShare: '1.10' });
}

export function contractOf(employee: number): Fact[] {
  const dice = new FactDice(employee, 0);
  return fromTheStart({
    Salary: dice.amount(2800, 12_000),
    Housing: dice.amount(100, 900),
    Responsibility: dice.amount(0, 600),
    Car: dice.amount(15_000, 60_000),
    Phone: dice.amount(20, 90),
    Savings: dice.amount(20, 700),
    Level: dice.level(),
    PensionRate: rateText(dice.between(300, 900)),
    HealthRate: rateText(dice.between(250, 480)),
    Distance: `${dice.between(0, 70)}`,
    Children: `${dice.between(0, 3)}`,
    TaxClass: dice.pick(taxClasses),
    Region: dice.pick(regions),
    Grade: dice.pick(grades),
    BirthDate: dice.date(1962, 1999),
    EntryDate: dice.date(2000, 2023),
    UnionMember: `${dice.hits(30)}`,
    ChurchMember: `${dice.hits(45)}`,
  });
}

/** What is entered during a month: hours and one-off amounts, a change for 10%, and a back-dated salary for 2%. */
export function eventsOf(employee: number, month: number): Fact[] {
  const dice = new FactDice(employee, month);
  const facts: Fact[] = [];
  const created = Instant.of(YEAR, month, 27);
  const add = (caseFieldName: FieldName, value: string, start = Instant.of(YEAR, month, dice.between(2, 26))): void =>
    void facts.push({ caseFieldName, value, start, created });

  if (dice.hits(30)) add('OvertimeHours', dice.amount(1, 30));
  if (dice.hits(10)) add('NightHours', dice.amount(4, 60));
  if (dice.hits(5)) add('Bonus', dice.amount(200, 8000));
  if (dice.hits(15)) add('Expenses', dice.amount(10, 900));

  const lot = dice.between(1, 100);
  if (lot <= 5) add('Salary', dice.amount(2800, 12_000));
  else if (lot <= 8) add('Level', dice.level());
  else if (lot <= 10) add('Housing', dice.amount(100, 900));
  else if (lot <= 12 && month > 1) {
    const periodsBack = dice.between(1, Math.min(MOST_RETRO_PERIODS, month - 1));
    add('Salary', dice.amount(2800, 12_000), Instant.of(YEAR, month - periodsBack, 1));
  }
  return facts;
}
