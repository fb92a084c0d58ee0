import { numericValueOf, type ValueContent } from '@wagewright/values';
import { areEqual, InvalidOperationException, typeNameOf } from '../dotnet';
import { ruleSupport } from '../dotnet/rule-support';
import { warn } from '../running-rule';
import {
  type Arithmetic,
  decimalArithmetic,
  intArithmetic,
  isOrdered,
  createOperators,
  type Ordering,
} from './arithmetic';
import { PayrollValue } from './payroll-value';

function unsuitable(operator: string, ...operands: ValueContent[]): never {
  const types = operands.map((operand) => (operand === null ? 'a missing value' : typeNameOf(operand)));
  throw new InvalidOperationException(`The operator ${operator} does not work on ${types.join(' and ')}`);
}

function withMissingSide(operator: Arithmetic, left: ValueContent, right: ValueContent): ValueContent {
  if (operator === '+') return left ?? right;
  if (operator === '-' && numericValueOf(right)?.isZero() === false) {
    warn(
      'subtracted-from-nothing',
      'an amount is subtracted from a missing value, which gives no value. Cast it to decimal.',
    );
  }
  if (operator === '-') return left;
  return left === null || operator === '*' ? null : unsuitable(operator, left, right);
}

export function calculate(operator: Arithmetic, left: ValueContent, right: ValueContent): ValueContent {
  if (left === null || right === null) return withMissingSide(operator, left, right);
  if (typeof left === 'number' && typeof right === 'number') return intArithmetic[operator](left, right);
  if (operator === '+' && typeof left === 'string' && typeof right === 'string') return left + right;
  const [leftNumber, rightNumber] = [numericValueOf(left), numericValueOf(right)];
  return leftNumber && rightNumber
    ? decimalArithmetic[operator](leftNumber, rightNumber)
    : unsuitable(operator, left, right);
}

function order(operator: Ordering, { value: left }: PayrollValue, { value: right }: PayrollValue): PayrollValue {
  if (left === null || right === null) return PayrollValue.empty;
  const [leftNumber, rightNumber] = [numericValueOf(left), numericValueOf(right)];
  if (!leftNumber || !rightNumber) unsuitable(operator, left, right);
  return new PayrollValue(isOrdered(operator, leftNumber.compare(rightNumber)));
}

type Held = PayrollValue | null;

export const payrollOperators = {
  ...createOperators(
    (operator, left: PayrollValue, right) => new PayrollValue(calculate(operator, left.value, right.value)),
    order,
  ),
  areEqual,
  areUnequal: (left: Held, right: Held) => !areEqual(left, right),
  negated: ({ value }: PayrollValue) =>
    new PayrollValue(value === null ? unsuitable('-', value) : calculate('-', 0, value)),
  not: ({ value }: PayrollValue) => new PayrollValue(typeof value === 'boolean' ? !value : unsuitable('!', value)),
  asDecimal: (held: Held) => (held ?? PayrollValue.empty).toDecimal(),
  asNullableDecimal: (held: Held) => held?.toNullableDecimal() ?? null,
  asInt: (held: Held) => held?.toInt() ?? 0,
  asNullableInt: (held: Held) => held?.toNullableInt() ?? null,
  asTruncatedInt: (held: Held) => ruleSupport.decimalToInt((held ?? PayrollValue.empty).toDecimal()),
  asDouble: (held: Held) => held?.toDecimal().toDouble() ?? 0,
  asBoolean: (held: Held) => held?.toBoolean() ?? false,
  asNullableBoolean: (held: Held) => held?.toNullableBoolean() ?? null,
  asDateTime: (held: Held) => (held ?? PayrollValue.empty).toDateTime(),
  asNullableDateTime: (held: Held) => held?.toNullableDateTime() ?? null,
  asText: (held: Held) => (typeof held?.value === 'string' ? held.value : null),
  getDecimalValues: (values: Iterable<PayrollValue>) => [...values].flatMap(({ value }) => numericValueOf(value) ?? []),
};
