import { Decimal, Instant } from '@wagewright/values';
import { InvalidOperationException, TimeSpan, toInt, typeNameOf } from '../dotnet';
import { warn } from '../running-rule';
import { ActionValue } from './action-value';
import { type Arithmetic, decimalArithmetic, isOrdered, createOperators, type Ordering } from './arithmetic';
import type { PayrollValue } from './payroll-value';
import { plain } from './plain-values';

function calculateTime(operator: '+' | '-', left: ActionValue, right: ActionValue): Instant | TimeSpan | null {
  const { span } = right;
  const ticks = span && (operator === '+' ? span.ticks : -span.ticks);
  if (ticks !== null && left.span) return new TimeSpan(left.span.ticks + ticks);
  if (ticks !== null && left.date) return left.date.addTicks(ticks);
  return operator === '-' && left.date && right.date ? new TimeSpan(left.date.ticks - right.date.ticks) : null;
}

/** Existing regulations rely on a missing factor or divisor counting as 1, but it may as well be a slip. */
function otherSide(operator: Arithmetic, number: Decimal): Decimal {
  if (!number.isZero()) {
    warn(
      'missing-factor',
      `one side of ${operator} has no value, so the other side is used unchanged. If no pay is meant, use IfNull(value, 0) or a guard.`,
    );
  }
  return number;
}

function calculate(operator: Arithmetic, left: ActionValue, right: ActionValue): unknown {
  const [leftNumber, rightNumber] = [left.number, right.number];
  if (leftNumber && rightNumber) return decimalArithmetic[operator](leftNumber, rightNumber);
  if (operator === '+' || operator === '-') {
    const time = calculateTime(operator, left, right);
    if (time) return time;
    if (operator === '+' && left.isString && right.isString) return left.toString() + right.toString();
    return leftNumber ?? (operator === '-' ? rightNumber?.negated() : rightNumber) ?? null;
  }
  const number = operator === '*' ? (leftNumber ?? rightNumber) : leftNumber;
  return number && otherSide(operator, number);
}

/** -1, 0 or 1 as numbers, else dates, else time spans. Null if they are none of these. */
function tryCompare(left: ActionValue, right: ActionValue): number | null {
  if (left.number && right.number) return left.number.compare(right.number);
  if (left.date && right.date) return left.date.compare(right.date);
  return left.span && right.span ? left.span.compare(right.span) : null;
}

export function compareActionValues(left: ActionValue, right: ActionValue): number {
  const order = tryCompare(left, right);
  if (order !== null) return order;
  throw new InvalidOperationException(`${typeNameOf(left.value)} and ${typeNameOf(right.value)} have no order`);
}

function order(operator: Ordering, left: ActionValue, right: ActionValue): boolean {
  return left.hasValue && right.hasValue && isOrdered(operator, compareActionValues(left, right));
}

export function areAlike(left: ActionValue, right: ActionValue): boolean {
  if (left.isNull || right.isNull) return left.isNull && right.isNull;
  const compared = tryCompare(left, right);
  return compared === null ? left.toString().toLowerCase() === right.toString().toLowerCase() : compared === 0;
}

/** A `TryTo…` method. */
function trying<Value>(read: (held: ActionValue) => Value | null) {
  return (held: ActionValue, setResult: (value: Value) => void): boolean => {
    const value = read(held);
    if (value !== null) setResult(value);
    return value !== null;
  };
}

const asNullableInt = ({ number }: ActionValue): number | null => number && toInt(number);

export const actionOperators = {
  ...createOperators((operator, left: ActionValue, right) => new ActionValue(calculate(operator, left, right)), order),
  areEqual: areAlike,
  areUnequal: (left: ActionValue, right: ActionValue) => !areAlike(left, right),
  negated: (held: ActionValue) => held.mapNumber((number) => number.negated()),
  not: ({ truth }: ActionValue) => truth !== true,
  toPrimitive: plain,
  fromDouble: (value: number) => new ActionValue(Decimal.fromDouble(value)),
  /** Beside a plain value, a field that has no value counts as 0. */
  fromTotal: ({ value }: PayrollValue) => new ActionValue(value ?? 0),
  toDecimal: ({ number }: ActionValue) => number ?? Decimal.zero,
  toNullableDecimal: ({ number }: ActionValue) => number,
  toInt: (held: ActionValue) => asNullableInt(held) ?? 0,
  toNullableInt: asNullableInt,
  toDouble: ({ number }: ActionValue) => number?.toDouble() ?? 0,
  toBoolean: ({ truth }: ActionValue) => truth === true,
  toNullableBoolean: ({ truth }: ActionValue) => truth,
  toDateTime: ({ date }: ActionValue) => date ?? Instant.minValue,
  toNullableDateTime: ({ date }: ActionValue) => date,
  toTimeSpan: ({ span }: ActionValue) => span ?? TimeSpan.minValue,
  toNullableTimeSpan: ({ span }: ActionValue) => span,
  toText: ({ asString }: ActionValue) => asString,
  tryToBool: trying(({ truth }) => truth),
  tryToInt: trying(asNullableInt),
  tryToDecimal: trying(({ number }) => number),
  tryToDateTime: trying(({ date }) => date),
  tryToTimeSpan: trying(({ span }) => span),
};
