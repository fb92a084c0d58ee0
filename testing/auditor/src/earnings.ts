// What the clerk's facts earn, worked out day by day.
import { divideRounded, exactly, parseCents, type Range, sumOf, sumOfRanges } from './money';
import type { EmployeeRecord, Fact, Period, Records } from './records';

const DAY_MS = 86_400_000;
const MILLION = 1_000_000n;

/**
 * The product rounds each prorated part of a salary to a millionth, which is 100 millionths of a cent. A period has at most
 * 31 parts, read at most four times for leave and leaving. So only a salary that lies this near a half cent may round either way.
 */
const PRORATION_ERROR = 31n * 4n * 50n;

function daysOf({ start, end }: Period): string[] {
  const [first, last] = [Date.parse(start), Date.parse(end)];
  return Array.from({ length: (last - first) / DAY_MS + 1 }, (_, index) =>
    new Date(first + index * DAY_MS).toISOString().slice(0, 10),
  );
}

/** The facts that had been entered and not cancelled before a step, oldest first. */
export function factsKnownAt({ facts }: EmployeeRecord, step: number): Fact[] {
  return facts.filter(({ enteredStep, cancelledStep = Infinity }) => enteredStep < step && cancelledStep >= step);
}

export function valueOn(facts: readonly Fact[], field: Fact['field'], day: string): string | null {
  let inForce: Fact | undefined;
  for (const fact of facts) {
    if (fact.field !== field || day < fact.start || day > (fact.end ?? day)) continue;
    const keepsLaterValue = fact.isCorrection && inForce !== undefined && inForce.start > fact.start;
    if (!keepsLaterValue) inForce = fact;
  }
  return inForce?.value ?? null;
}

function salaryIn(records: Records, facts: readonly Fact[], period: Period): Range {
  const days = daysOf(period);
  const salaries = days.map((day) => {
    const isAway = valueOn(facts, 'HasLeft', day) === 'true' || valueOn(facts, 'UnpaidLeave', day) === 'true';
    return isAway ? 0n : parseCents(valueOn(facts, 'Salary', day) ?? '0');
  });
  const total = sumOf(salaries, (salary) => salary);
  const divisor = BigInt(days.length * (records.isSalaryYearly ? records.periodsPerYear : 1));
  const millionths = (total * MILLION) / divisor;
  return {
    least: divideRounded(millionths - PRORATION_ERROR, MILLION),
    most: divideRounded(millionths + PRORATION_ERROR, MILLION),
  };
}

export function earningsIn(records: Records, facts: readonly Fact[], period: Period): Range {
  const dated = (field: Fact['field']): Fact[] =>
    facts.filter((fact) => fact.field === field && fact.start >= period.start && fact.start <= period.end);
  const hourly = sumOf(
    dated('Hours'),
    ({ value, start }) => parseCents(value ?? '0') * parseCents(valueOn(facts, 'HourlyRate', start) ?? '0'),
  );
  const bonuses = sumOf(dated('Bonus'), ({ value }) => parseCents(value ?? '0'));
  return sumOfRanges([salaryIn(records, facts, period), exactly(divideRounded(hourly, 100n) + bonuses)]);
}
