import { bankingCalendars, nearestOpenDay } from './banking-days';
import type { PayDayRules } from './calendar-settings';
import { Instant } from './instant';
import { isJsonObject, type Json, type JsonObject } from './json';
import type { TimeGrid } from './time-grid';
import { quote, ValueError } from './value-error';

/** A pay day may be moved by hand by so many days. */
export const LONGEST_PAY_DAY_MOVE = 28;

const PREFIX = 'payDay.';

function choiceOf<const Choice extends string>(name: string, value: Json, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known.toLowerCase() === String(value).toLowerCase());
  if (!choice) throw new ValueError(`${name} must be one of ${choices.join(', ')}`);
  return choice;
}

function movesOf(name: string, value: Json): Record<string, string> {
  const example = `${name} must give the new day for each regular pay day, such as { 2027-01-01: 2026-12-30 }`;
  if (!isJsonObject(value)) throw new ValueError(example);
  const moves = Object.entries(value).map((days) => {
    const [regular, moved] = days.map((day) =>
      /^\d{4}-\d\d-\d\d$/.test(String(day)) ? Instant.tryParse(String(day)) : null,
    );
    if (!regular || !moved) throw new ValueError(example);
    if (Math.abs(moved.dayNumber - regular.dayNumber) > LONGEST_PAY_DAY_MOVE)
      throw new ValueError(`${name} moves ${regular.toDateString()} by more than ${LONGEST_PAY_DAY_MOVE} days`);
    return [regular.toDateString(), moved.toDateString()] as const;
  });
  return Object.fromEntries(moves);
}

function ruleOf(name: string, value: Json): PayDayRules {
  switch (name) {
    case 'payDay.bankingDays':
      return { bankingDays: choiceOf(name, value, bankingCalendars) };
    case 'payDay.move':
      return { move: choiceOf(name, value, ['Before', 'After']) };
    case 'payDay.taxDay':
      return { taxDay: choiceOf(name, value, ['Paid', 'Regular']) };
    case 'payDay.moved':
      return { moved: movesOf(name, value) };
    default:
      throw new ValueError(
        `There is no attribute ${quote(name)}. Choose from payDay.bankingDays, payDay.move, payDay.moved, payDay.taxDay`,
      );
  }
}

/** Reads the `payDay.` attributes of a calendar or a regulation, and throws a `ValueError` for a faulty one. */
export function payDayRulesOf(attributes: JsonObject | null): PayDayRules | undefined {
  const own = Object.entries(attributes ?? {}).filter(
    ([name, value]) => name.toLowerCase().startsWith(PREFIX.toLowerCase()) && value !== null,
  );
  return own.length === 0 ? undefined : own.reduce((rules, entry) => ({ ...rules, ...ruleOf(...entry) }), {});
}

function byDayNumber(days: Readonly<Record<string, string>> = {}): Map<number, number> {
  const numberOf = (day: string): number => Instant.parse(day).dayNumber;
  return new Map(Object.entries(days).map(([key, day]) => [numberOf(key), numberOf(day)]));
}

const KEPT_DAYS = 1000;

/** The pay days of a grid of periods. Periods are indexes of the grid, and days are day numbers. */
export class PayDays {
  private readonly moved: ReadonlyMap<number, number>;
  private readonly fixed: ReadonlyMap<number, number>;
  /** Rules ask for the same few days for every employee. */
  private readonly kept = new Map<number, number>();

  constructor(
    private readonly periods: TimeGrid,
    private readonly offset: number,
    private readonly rules: PayDayRules = {},
  ) {
    this.moved = byDayNumber(rules.moved);
    this.fixed = byDayNumber(rules.fixed);
  }

  regular(index: number): number {
    return this.periods.firstDayOf(index + 1) - 1 + this.offset;
  }

  paid(index: number): number {
    const known = this.kept.get(index) ?? this.fixed.get(this.periods.firstDayOf(index));
    if (known !== undefined) return known;
    const { bankingDays = 'EveryDay', move } = this.rules;
    const regular = this.regular(index);
    const day = this.moved.get(regular) ?? nearestOpenDay(bankingDays, regular, move === 'After' ? 1 : -1);
    if (this.kept.size < KEPT_DAYS) this.kept.set(index, day);
    return day;
  }

  forTax(index: number): number {
    return this.rules.taxDay === 'Regular' ? this.regular(index) : this.paid(index);
  }

  /** Throws for a move of a day that is no pay day, which would otherwise have no effect. */
  checkMoves(): void {
    for (const day of this.moved.keys()) {
      const regular = this.regular(this.periods.indexOf(day - this.offset));
      if (regular === day) continue;
      const [named, next] = [day, regular].map((number) => Instant.fromDayNumber(number).toDateString());
      throw new ValueError(`payDay.moved names ${named}, which is no regular pay day. The next one is ${next}`);
    }
  }
}
