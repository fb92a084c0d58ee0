import { type CaseValueReader, type FieldReading, isRate } from '@wagewright/engine';
import { contentKinds, Decimal, numericValueOf, type Period, type ValueContent, ValueError } from '@wagewright/values';
import { warn } from '../running-rule';
import { type Arithmetic, decimalArithmetic } from '../values/arithmetic';

/** An amount is shared out over the period, and its parts add up. A rate holds in full on every day. */
type QuantityKind = 'amount' | 'rate';

/** The value in one stretch of the period, given that of each field there. */
type Formula = (valueOf: (name: string) => Decimal | null) => Decimal | null;

/** With a side missing, a sum is the other side, and a product or quotient is missing too. */
export function calculateOptional(operator: Arithmetic, left: Decimal | null, right: Decimal | null): Decimal | null {
  if (left && right) return decimalArithmetic[operator](left, right);
  if (operator === '+') return left ?? right;
  return operator === '-' ? (left ?? right?.negated() ?? null) : null;
}

/** Null where the operation makes no sense day by day. */
function resultKind(operator: Arithmetic, left: QuantityKind, right: QuantityKind): QuantityKind | null {
  if (left === 'rate' && right === 'rate') return 'rate';
  if (operator === '+' || operator === '-') return left === right ? 'amount' : null;
  if (operator === '*') return left === right ? null : 'amount';
  return operator === '/' && right === 'rate' ? 'amount' : null;
}

function operandKind(operand: CaseNumber | Decimal): QuantityKind {
  return operand instanceof CaseNumber ? operand.nature : 'rate';
}

/**
 * A numeric case field, or a formula of several, over a period. It stays open until one number is needed, so that
 * salary times employment level is worked out for each stretch between their changes.
 */
export class CaseNumber {
  private settled: Decimal | null | undefined;

  private constructor(
    private readonly reader: CaseValueReader,
    private readonly period: Period,
    private readonly readings: ReadonlyMap<string, FieldReading>,
    readonly nature: QuantityKind,
    private readonly formula: Formula,
  ) {}

  /** Content that is no number comes as it is: the latest in the period. */
  static read(reader: CaseValueReader, name: string, period: Period): CaseNumber | ValueContent {
    const reading = reader.read(name, period);
    const { field, slices } = reading;
    if (slices.every(({ value }) => value === null)) return null;
    const kind = contentKinds[field.valueType];
    const isSummed = kind === 'decimal' && field.timeType !== 'Timeless' && !isRate(field);
    if (!isSummed && !isRate(field)) return reader.total(reading);
    return new CaseNumber(reader, period, new Map([[name, reading]]), isSummed ? 'amount' : 'rate', (valueOf) =>
      valueOf(name),
    );
  }

  /** Null if the operands must be settled first. */
  static combine(operator: Arithmetic, left: CaseNumber | Decimal, right: CaseNumber | Decimal): CaseNumber | null {
    const open = [left, right].filter((operand) => operand instanceof CaseNumber);
    const [first, second = first] = open;
    const nature = resultKind(operator, operandKind(left), operandKind(right));
    if (!first || !second || !nature || !first.period.equals(second.period)) return null;
    const readings = first === second ? first.readings : new Map([...first.readings, ...second.readings]);
    const formula: Formula = (valueOf) => {
      const leftValue = left instanceof CaseNumber ? left.formula(valueOf) : left;
      const rightValue = right instanceof CaseNumber ? right.formula(valueOf) : right;
      const value = calculateOptional(operator, leftValue, rightValue);
      const amount = operandKind(left) === 'amount' ? leftValue : rightValue;
      if (!value && nature === 'amount' && amount?.isZero() === false) {
        const fields = [...readings.keys()].join(' and ');
        warn('missing-rate', `${fields} do not have values on the same days, and days without a rate are not paid.`);
      }
      return value;
    };
    // A constant added to a rate would give it a value on days on which the field has none.
    const staysMissing = open.length === 1 && nature === 'rate';
    const guarded: Formula = (valueOf) => (first.formula(valueOf) ? formula(valueOf) : null);
    return new CaseNumber(first.reader, first.period, readings, nature, staysMissing ? guarded : formula);
  }

  /** As one number. A rate that changes inside the period has none. */
  settle(): Decimal | null {
    if (this.settled !== undefined) return this.settled;
    const values = this.valuesByStretch();
    const [first = null] = values;
    if (this.nature === 'rate' && first && values.some((value) => !value.equals(first))) {
      throw new ValueError(
        `${[...this.readings.keys()].join(' with ')} changes inside the period, so it is not one number. Multiply it by a prorated amount, use caseValueAt or caseSlices, or set the field's periodAggregation to Last`,
      );
    }
    this.settled = first && this.nature === 'amount' ? Decimal.sum(values) : first;
    return this.settled;
  }

  toString(): string {
    return String(this.settle()?.normalized() ?? null);
  }

  toJSON(): unknown {
    return this.settle()?.normalized().toJSON() ?? null;
  }

  private valuesByStretch(): Decimal[] {
    const names = [...this.readings.keys()];
    const readings = names.length === 1 ? [...this.readings.values()] : this.reader.readAligned(names, this.period);
    const stretches = new Map<bigint, Map<string, Decimal | null>>();
    for (const [index, name] of names.entries()) {
      for (const { period, value } of readings[index]?.slices ?? []) {
        const fields = stretches.get(period.start.ticks) ?? new Map<string, Decimal | null>();
        stretches.set(period.start.ticks, fields.set(name, numericValueOf(value)));
      }
    }
    return [...stretches.values()].flatMap((fields) => this.formula((name) => fields.get(name) ?? null) ?? []);
  }
}
