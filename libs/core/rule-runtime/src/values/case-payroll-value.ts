import type { CaseValueReader, FieldReading, Slice } from '@wagewright/engine';
import { numericValueOf, type ValueContent } from '@wagewright/values';
import { warn } from '../running-rule';
import { type Arithmetic, createOperators } from './arithmetic';
import { Key } from './key';
import { calculate } from './payroll-operators';
import { PayrollValue } from './payroll-value';
import { PeriodValue } from './period-value';

/** A case field over a period. As one value it is the total of its slices. */
export class CasePayrollValue extends PayrollValue implements Iterable<PeriodValue> {
  constructor(
    readonly caseFieldName: string,
    readonly reading: FieldReading,
    private readonly reader: CaseValueReader,
  ) {
    super(null);
  }

  override get value(): ValueContent {
    return this.reader.total(this.reading);
  }

  override get hasValue(): boolean {
    return this.reading.slices.length > 0;
  }

  get periodValues(): PeriodValue[] {
    return this.reading.slices.map(({ period, value }) => new PeriodValue(period.start, period.end, value));
  }

  totalValue(): PayrollValue {
    return new PayrollValue(this.value);
  }

  toKey(): Key {
    return new Key([this]);
  }

  [Symbol.iterator](): Iterator<PeriodValue> {
    return this.periodValues.values();
  }
}

function findMatchingSlice({ period }: Slice, candidates: readonly Slice[]): Slice | undefined {
  return (
    candidates.find((other) => other.period.equals(period)) ??
    candidates.find((other) => other.period.covers(period)) ??
    candidates.find((other) => period.covers(other.period))
  );
}

function sum(values: readonly ValueContent[]): ValueContent {
  return values.reduce((total, value) => calculate('+', total, value), null);
}

/** Whether pairing drops an amount from a sum, or applies a slice to days that it does not cover. */
function losesPay(operator: Arithmetic, left: readonly Slice[], right: readonly Slice[]): boolean {
  const partners = left.map((slice) => findMatchingSlice(slice, right));
  const isAmount = ({ value }: Slice): boolean => numericValueOf(value)?.isZero() === false;
  if (operator === '+' || operator === '-') {
    const timesUsed = (slice: Slice): number => partners.filter((partner) => partner === slice).length;
    const dropsLeft = left.some((slice, index) => !partners[index] && isAmount(slice));
    return dropsLeft || right.some((slice) => timesUsed(slice) !== 1 && isAmount(slice));
  }
  return left.some((slice, index) => {
    const isTouched = right.some((other) => other.period.intersect(slice.period));
    return isTouched && !partners[index]?.period.covers(slice.period);
  });
}

function calculateBySlice(operator: Arithmetic, field: CasePayrollValue, other: PayrollValue): PayrollValue {
  const { slices } = field.reading;
  if (!(other instanceof CasePayrollValue)) {
    return new PayrollValue(sum(slices.map(({ value }) => calculate(operator, value, other.value))));
  }
  const others = other.reading.slices;
  if (losesPay(operator, slices, others)) {
    warn(
      'fields-not-paired',
      `${field.caseFieldName} ${operator} ${other.caseFieldName} leaves out or repeats a value, because the two do not cover the same days. Read them together with GetCaseValues, or cast each to decimal for a sum.`,
    );
  }
  const outcomes = slices.map((slice) => {
    const partner = findMatchingSlice(slice, others);
    return partner ? calculate(operator, slice.value, partner.value) : null;
  });
  return new PayrollValue(sum(outcomes));
}

export const fieldOperators = createOperators(
  (operator, left: PayrollValue, right) => calculateBySlice(operator, left as CasePayrollValue, right),
  () => null,
);
