import { Decimal, Instant, numericValueOf } from '@wagewright/values';
import {
  InvalidCastException,
  parseBoolean,
  parseDate,
  toRoundingMode,
  TimeSpan,
  toInt,
  toText,
  typeNameOf,
} from '../dotnet';
import { roundToStep, truncateToStep } from '../extensions/decimal-extensions';
import { power } from './arithmetic';
import { plain, ValueHolder } from './plain-values';

/** The loosely typed value of actions. Text acts as the number, date, time span or truth value that it spells. */
export class ActionValue extends ValueHolder {
  static readonly null = new ActionValue(null);
  readonly value: unknown;

  constructor(value: unknown) {
    super();
    this.value = plain(value);
  }

  static from(value: unknown): ActionValue {
    return value instanceof ActionValue ? value : new ActionValue(value);
  }

  get number(): Decimal | null {
    const { value } = this;
    if (typeof value === 'string') return Decimal.tryParse(value.trim());
    return typeof value === 'number' || value instanceof Decimal ? numericValueOf(value) : null;
  }

  get date(): Instant | null {
    const { value } = this;
    if (typeof value === 'string') return parseDate(value.replace(/^"|"$/g, ''));
    return value instanceof Instant ? value : null;
  }

  get span(): TimeSpan | null {
    const { value } = this;
    if (typeof value === 'string') return value.includes(':') ? TimeSpan.tryParse(value) : null;
    return value instanceof TimeSpan ? value : null;
  }

  get truth(): boolean | null {
    const { value } = this;
    if (typeof value === 'string') return parseBoolean(value);
    return typeof value === 'boolean' ? value : null;
  }

  get hasValue(): boolean {
    return this.value !== null;
  }

  get isNull(): boolean {
    return this.value === null;
  }

  get isString(): boolean {
    return typeof this.value === 'string';
  }

  get isInt(): boolean {
    return this.number?.isInteger() ?? false;
  }

  get isNumeric(): boolean {
    return this.number !== null;
  }

  get isBool(): boolean {
    return this.truth !== null;
  }

  get isDateTime(): boolean {
    return this.date !== null;
  }

  get isTimeSpan(): boolean {
    return this.span !== null;
  }

  get valueType(): string | null {
    if (this.isNumeric) return typeof this.value === 'number' ? 'Int' : 'Dec';
    if (this.isDateTime || this.isTimeSpan) return this.isDateTime ? 'Date' : 'TimeSpan';
    if (this.isBool) return 'Bool';
    return this.isString ? 'String' : null;
  }

  get asString(): string | null {
    return this.isNull ? null : this.toString();
  }

  get asBool(): boolean {
    return this.truth ?? this.refuse('true or false');
  }

  get asInt(): number {
    return toInt(this.asDecimal);
  }

  get asDecimal(): Decimal {
    return this.number ?? this.refuse('a number');
  }

  get asDateTime(): Instant {
    return this.date ?? this.refuse('a date');
  }

  get asTimeSpan(): TimeSpan {
    return this.span ?? this.refuse('a time span');
  }

  get year(): number {
    return this.date?.year ?? 0;
  }

  get month(): number {
    return this.date?.month ?? 0;
  }

  get day(): number {
    return this.date?.day ?? 0;
  }

  get days(): number {
    return this.span?.days ?? 0;
  }

  round(decimals: number, mode: string): ActionValue {
    return this.mapNumber((number) => number.round(decimals, toRoundingMode(mode)));
  }

  roundUp(stepSize: Decimal): ActionValue {
    return this.mapNumber((number) => roundToStep(number, stepSize, 'ceiling'));
  }

  roundDown(stepSize: Decimal): ActionValue {
    return this.mapNumber((number) => roundToStep(number, stepSize, 'floor'));
  }

  truncate(stepSize: number): ActionValue {
    return this.mapNumber((number) => truncateToStep(number, stepSize));
  }

  power(exponent: Decimal): ActionValue {
    return this.mapNumber((number) => power(number, exponent));
  }

  abs(): ActionValue {
    return this.mapNumber((number) => number.abs());
  }

  sqrt(): ActionValue {
    return this.mapNumber((number) => Decimal.fromDouble(Math.sqrt(number.toDouble())));
  }

  addYears(years: number): ActionValue {
    return this.mapDate((date) => date.addYears(years));
  }

  addMonths(months: number): ActionValue {
    return this.mapDate((date) => date.addMonths(months));
  }

  addDays(days: number): ActionValue {
    return this.mapDate((date) => date.addDays(days));
  }

  add(span: TimeSpan): ActionValue {
    return this.mapDate((date) => date.addTicks(span.ticks));
  }

  subtract(span: TimeSpan): ActionValue {
    return this.add(span.negate());
  }

  /** Anything but a number passes through. */
  mapNumber(change: (number: Decimal) => Decimal): ActionValue {
    const { number } = this;
    return number ? new ActionValue(change(number)) : this;
  }

  override toString(): string {
    return this.value instanceof Instant ? this.value.toString() : toText(this.value);
  }

  private mapDate(change: (date: Instant) => Instant): ActionValue {
    const { date } = this;
    return new ActionValue(date ? change(date) : Instant.minValue);
  }

  private refuse(wanted: string): never {
    throw new InvalidCastException(
      `The value is ${this.isNull ? 'missing' : `a ${typeNameOf(this.value)}`}, not ${wanted}`,
    );
  }
}
