import { Instant } from '@wagewright/values';
import { ArgumentException } from '../dotnet/exceptions';
import { toText } from '../dotnet/text-format';
import { warn } from '../running-rule';
import { areAlike, compareActionValues } from './action-operators';
import { ActionValue } from './action-value';

type Test = (subject: ActionValue, first: ActionValue, second: ActionValue, third: ActionValue) => boolean;

const compare = compareActionValues;
const textLength = (value: ActionValue): number => String(value).length;
const toLimit = (value: ActionValue): number => value.number?.toDouble() ?? NaN;
const dateOr = (value: ActionValue, open: Instant): Instant => value.date ?? open;

function isSameText(left: ActionValue, right: ActionValue, ignoresCase: ActionValue): boolean {
  const [one, other] = [String(left), String(right)];
  return ignoresCase.truth ? one.toLowerCase() === other.toLowerCase() : one === other;
}

/** What each test asks, with `{1}` and `{2}` for its arguments. A period's tests take its start and end first. */
const tests: Readonly<Record<string, readonly [demand: string, test: Test]>> = {
  Defined: ['must have a value', (subject) => subject.hasValue],
  Undefined: ['must be empty', (subject) => subject.isNull],
  Email: ['must be an email address', (subject) => /^[^@\s]+@[^@\s]+$/.test(String(subject))],
  Regex: ['must match {1}', (subject, pattern) => new RegExp(String(pattern)).test(String(subject))],
  MinLength: ['must have at least {1} characters', (subject, least) => textLength(subject) >= toLimit(least)],
  MaxLength: ['must have at most {1} characters', (subject, most) => textLength(subject) <= toLimit(most)],
  Length: ['must have {1} characters', (subject, length) => textLength(subject) === toLimit(length)],
  LengthBetween: [
    'must have {1} to {2} characters',
    (subject, least, most) => textLength(subject) >= toLimit(least) && textLength(subject) <= toLimit(most),
  ],
  EqualText: ['must be {1}', isSameText],
  NotEqualText: ['must not be {1}', (subject, text, ignoresCase) => !isSameText(subject, text, ignoresCase)],
  IsTrue: ['must be true', (subject) => subject.truth === true],
  IsFalse: ['must be false', (subject) => subject.truth === false],
  Equal: ['must be {1}', areAlike],
  NotEqual: ['must not be {1}', (subject, other) => !areAlike(subject, other)],
  GreaterThan: ['must be greater than {1}', (subject, other) => compare(subject, other) > 0],
  GreaterEqualThan: ['must be at least {1}', (subject, other) => compare(subject, other) >= 0],
  LessThan: ['must be less than {1}', (subject, other) => compare(subject, other) < 0],
  LessEqualThan: ['must be at most {1}', (subject, other) => compare(subject, other) <= 0],
  Between: [
    'must be between {1} and {2}',
    (subject, from, to) => compare(subject, from) >= 0 && compare(subject, to) <= 0,
  ],
  PeriodBefore: ['must end before {2}', (_, end, moment) => end.hasValue && compare(end, moment) < 0],
  PeriodAfter: ['must start after {2}', (start, _, moment) => compare(start, moment) > 0],
  PeriodWithin: [
    'must include {2}',
    (start, end, moment) => compare(start, moment) <= 0 && (end.isNull || compare(end, moment) >= 0),
  ],
  PeriodOverlap: [
    'must overlap {2} to {3}',
    (start, end, from, to) =>
      !dateOr(start, Instant.minValue).isAfter(dateOr(to, Instant.maxValue)) &&
      !dateOr(end, Instant.maxValue).isBefore(dateOr(from, Instant.minValue)),
  ],
};

/** `PeriodNotBefore` is the opposite of `PeriodBefore`. */
function testNamed(name: string): readonly [demand: string, test: Test] {
  const [demand, test] = tests[name.replace('PeriodNot', 'Period')] ?? [];
  if (!demand || !test) throw new ArgumentException(`There is no test ${name}`);
  return name.startsWith('PeriodNot')
    ? [demand.replace('must', 'must not'), (...values) => !test(...values)]
    : [demand, test];
}

export const olderActions = {
  holds(name: string, values: readonly ActionValue[]): boolean | null {
    const [subject = ActionValue.null, first = ActionValue.null, second = ActionValue.null, third = ActionValue.null] =
      values;
    // A period may be open, so its ends need not be there.
    const needed = name.startsWith('Period') ? [subject, second] : values;
    if (!/^(Defined|Undefined)$/.test(name) && needed.some(({ isNull }) => isNull)) return null;
    return testNamed(name)[1](subject, first, second, third);
  },

  demand(subject: string, name: string, values: readonly ActionValue[]): string {
    const shown = ({ value }: ActionValue): string =>
      value instanceof Instant ? value.toString().replace('T00:00:00Z', '') : toText(value);
    return `${subject} ${testNamed(name)[0].replace(/\{(\d)\}/g, (_, index: string) => shown(values[Number(index)] ?? ActionValue.null))}`;
  },

  skipped(message: string): void {
    warn('action-left-out', message);
  },
};
