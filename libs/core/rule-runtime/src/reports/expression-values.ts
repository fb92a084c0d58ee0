import { Decimal, Instant } from '@wagewright/values';
import { ArgumentException, compareValues, toBoolean, toDateTime, toDecimal } from '../dotnet';
import { plain } from '../values/plain-values';
import { cellText, columnTypeCalled, toCell } from './cells';

// The operations of a column expression. As in SQL, null in gives null out.

function cellTextOrEmpty(value: unknown): string {
  return cellText(value) ?? '';
}

/** Text is compared without regard to case, and takes the type of what it is compared with. */
export function compareCells(leftCell: unknown, rightCell: unknown): number {
  const [left, right] = [plain(leftCell), plain(rightCell)];
  if (left === null || right === null) return compareValues(left, right);
  if (typeof left === 'string' && typeof right === 'string')
    return compareValues(left.toLowerCase(), right.toLowerCase());
  if (left instanceof Instant || right instanceof Instant) return toDateTime(left).compare(toDateTime(right));
  if (typeof left === 'boolean' || typeof right === 'boolean') return compareValues(toBoolean(left), toBoolean(right));
  return toDecimal(left).compare(toDecimal(right));
}

/** A wildcard stands only at the start or the end of a pattern. */
function isLike(value: unknown, pattern: unknown): boolean {
  const [text, wanted] = [cellTextOrEmpty(value).toLowerCase(), cellTextOrEmpty(pattern).toLowerCase()];
  const [opens, closes] = [/^[*%]/.test(wanted), /[*%]$/.test(wanted)];
  const core = wanted.slice(Number(opens), closes ? -1 : undefined);
  if (opens) return closes ? text.includes(core) : text.endsWith(core);
  return closes ? text.startsWith(core) : text === core;
}

export const binaryOperators: Readonly<Record<string, (left: unknown, right: unknown) => unknown>> = {
  '=': (left, right) => compareCells(left, right) === 0,
  '<>': (left, right) => compareCells(left, right) !== 0,
  '<': (left, right) => compareCells(left, right) < 0,
  '<=': (left, right) => compareCells(left, right) <= 0,
  '>': (left, right) => compareCells(left, right) > 0,
  '>=': (left, right) => compareCells(left, right) >= 0,
  LIKE: isLike,
  '+': (left, right) =>
    typeof left === 'string' || typeof right === 'string'
      ? cellTextOrEmpty(left) + cellTextOrEmpty(right)
      : toDecimal(left).plus(toDecimal(right)),
  '-': (left, right) => toDecimal(left).minus(toDecimal(right)),
  '*': (left, right) => toDecimal(left).times(toDecimal(right)),
  '/': (left, right) => toDecimal(left).dividedBy(toDecimal(right)),
  '%': (left, right) => toDecimal(left).remainder(toDecimal(right)),
};

function substring(text: unknown, start: unknown, length: unknown): string {
  const from = toDecimal(start).toInteger() - 1;
  if (from < 0) throw new ArgumentException('SUBSTRING counts from 1');
  return cellTextOrEmpty(text).slice(from, from + toDecimal(length).toInteger());
}

export const scalarFunctions: Readonly<Partial<Record<string, (...values: unknown[]) => unknown>>> = {
  LEN: (text) => cellTextOrEmpty(text).length,
  TRIM: (text) => cellTextOrEmpty(text).trim(),
  SUBSTRING: substring,
  CONVERT: (value, type) => toCell(columnTypeCalled(cellTextOrEmpty(type)), value),
};

function sumCells(values: readonly unknown[]): Decimal {
  return Decimal.sum(values.map(toDecimal));
}

/** Each aggregate is given at least one value, and no null. */
export const aggregates: Readonly<Partial<Record<string, (values: readonly unknown[]) => unknown>>> = {
  SUM: (values) => (typeof values[0] === 'number' ? sumCells(values).toInteger() : sumCells(values)),
  AVG: (values) => sumCells(values).dividedBy(Decimal.fromInteger(values.length)),
  MIN: (values) => values.reduce((least, value) => (compareCells(value, least) < 0 ? value : least)),
  MAX: (values) => values.reduce((most, value) => (compareCells(value, most) > 0 ? value : most)),
  COUNT: (values) => values.length,
};
