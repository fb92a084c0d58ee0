import { Decimal, Instant } from '@wagewright/values';
import { SeededRandom } from './seeded-random';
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
class FactRandom extends SeededRandom {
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

export function contractFacts(employee: number): Fact[] {
  const random = new FactRandom(employee, 0);
  return fromTheStart({
    Salary: random.amount(2800, 12_000),
    Housing: random.amount(100, 900),
    Responsibility: random.amount(0, 600),
    Car: random.amount(15_000, 60_000),
    Phone: random.amount(20, 90),
    Savings: random.amount(20, 700),
    Level: random.level(),
    PensionRate: rateText(random.between(300, 900)),
    HealthRate: rateText(random.between(250, 480)),
    Distance: `${random.between(0, 70)}`,
    Children: `${random.between(0, 3)}`,
    TaxClass: random.pick(taxClasses),
    Region: random.pick(regions),
    Grade: random.pick(grades),
    BirthDate: random.date(1962, 1999),
    EntryDate: random.date(2000, 2023),
    UnionMember: `${random.chance(30)}`,
    ChurchMember: `${random.chance(45)}`,
  });
}

/** What is entered during a month: hours and one-off amounts, a change for 10%, and a back-dated salary for 2%. */
export function monthlyFacts(employee: number, month: number): Fact[] {
  const random = new FactRandom(employee, month);
  const facts: Fact[] = [];
  const created = Instant.of(YEAR, month, 27);
  const add = (caseFieldName: FieldName, value: string, start = Instant.of(YEAR, month, random.between(2, 26))): void =>
    void facts.push({ caseFieldName, value, start, created });

  if (random.chance(30)) add('OvertimeHours', random.amount(1, 30));
  if (random.chance(10)) add('NightHours', random.amount(4, 60));
  if (random.chance(5)) add('Bonus', random.amount(200, 8000));
  if (random.chance(15)) add('Expenses', random.amount(10, 900));

  const roll = random.between(1, 100);
  if (roll <= 5) add('Salary', random.amount(2800, 12_000));
  else if (roll <= 8) add('Level', random.level());
  else if (roll <= 10) add('Housing', random.amount(100, 900));
  else if (roll <= 12 && month > 1) {
    const periodsBack = random.between(1, Math.min(MOST_RETRO_PERIODS, month - 1));
    add('Salary', random.amount(2800, 12_000), Instant.of(YEAR, month - periodsBack, 1));
  }
  return facts;
}
