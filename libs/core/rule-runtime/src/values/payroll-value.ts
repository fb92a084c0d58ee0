import { Decimal, Instant, numericValueOf, type ValueContent } from '@wagewright/values';
import {
  areEqual,
  InvalidCastException,
  toRoundingMode,
  toText,
  type TypeArgument,
  typeNameOf,
  unbox,
} from '../dotnet';
import { box } from '../dotnet/boxing';
import { ruleSupport } from '../dotnet/rule-support';
import { roundAs, roundToStep, truncateToStep } from '../extensions/decimal-extensions';
import { Type } from '../scripts/reflection';
import { toContent, ValueHolder } from './plain-values';

/** An exact cast, except that whole and decimal numbers pass for each other where nothing is lost. */
export function contentAs(type: TypeArgument, content: unknown, defaultValue: unknown): unknown {
  if (content === null) return defaultValue;
  if (type.name === 'decimal' && typeof content === 'number') return Decimal.fromInteger(content);
  if (type.name === 'int' && content instanceof Decimal) return ruleSupport.wholeDecimalToInt(content);
  return unbox(type, content);
}

/** The content of a case value, or nothing. */
export class PayrollValue extends ValueHolder {
  static readonly empty = new PayrollValue(null);
  private readonly content: ValueContent;

  constructor(value: unknown) {
    super();
    this.content = toContent(value);
  }

  get value(): ValueContent {
    return this.content;
  }

  get hasValue(): boolean {
    return this.value !== null;
  }

  get isNumeric(): boolean {
    return numericValueOf(this.value) !== null;
  }

  convert({ argument }: Type, defaultValue: unknown): unknown {
    return this.value === null ? defaultValue : box(argument, contentAs(argument, this.value, null));
  }

  valueAs(type: TypeArgument, defaultValue: unknown): unknown {
    return contentAs(type, this.value, defaultValue);
  }

  toNullableDecimal(rounding = 'None'): Decimal | null {
    const { value } = this;
    return value === null ? null : roundAs(numericValueOf(value) ?? this.refuse('decimal'), rounding);
  }

  toDecimal(rounding = 'None'): Decimal {
    return this.toNullableDecimal(rounding) ?? Decimal.zero;
  }

  toNullableInt(): number | null {
    const number = this.toNullableDecimal();
    return number && ruleSupport.wholeDecimalToInt(number);
  }

  toInt(): number {
    return this.toNullableInt() ?? 0;
  }

  toNullableBoolean(): boolean | null {
    const { value } = this;
    return value === null || typeof value === 'boolean' ? value : this.refuse('bool');
  }

  toBoolean(): boolean {
    return this.toNullableBoolean() ?? false;
  }

  toNullableDateTime(): Instant | null {
    const { value } = this;
    return value === null || value instanceof Instant ? value : this.refuse('DateTime');
  }

  toDateTime(): Instant {
    return this.toNullableDateTime() ?? Instant.minValue;
  }

  round(decimals: number, mode: string): Decimal | null {
    return numericValueOf(this.value)?.round(decimals, toRoundingMode(mode)) ?? null;
  }

  roundUp(stepSize: Decimal): Decimal {
    return roundToStep(numericValueOf(this.value) ?? Decimal.zero, stepSize, 'ceiling');
  }

  roundDown(stepSize: Decimal): Decimal {
    return roundToStep(numericValueOf(this.value) ?? Decimal.zero, stepSize, 'floor');
  }

  truncate(stepSize: number): Decimal {
    return truncateToStep(numericValueOf(this.value) ?? Decimal.zero, stepSize);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof PayrollValue)) return false;
    const [left, right] = [numericValueOf(this.value), numericValueOf(other.value)];
    return left && right ? left.equals(right) : areEqual(this.value, other.value);
  }

  override toString(): string {
    return toText(this.value);
  }

  private refuse(wanted: string): never {
    throw new InvalidCastException(`The value is of type ${typeNameOf(this.value)}, and is used as ${wanted}`);
  }
}
