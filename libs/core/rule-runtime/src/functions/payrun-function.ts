import type { PayrunEndRuleScope, PayrunScope, WageTypeAvailableRuleScope } from '@wagewright/engine';
import { Decimal, type Instant, parseJson, Period, quote, type ValueType, valueTypes } from '@wagewright/values';
import { ArgumentException, ArgumentNullException, defaultOf, Dictionary, type TypeArgument } from '../dotnet';
import { ActionValue } from '../values/action-value';
import { DatePeriod } from '../values/date-period';
import { attributeOf, fromJson, toContent, toJson, toJsonObject } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';
import { CalculationFunction } from './calculation-function';
import type { InPayrun } from './result-function';

type PayrunResultOptions = [
  valueType: ValueType | null,
  slot?: string | null,
  tags?: Iterable<string> | null,
  attributes?: Dictionary<string, unknown> | null,
  culture?: string | null,
];

function jsonTextOf(value: unknown): string | null {
  const json = toJson(value);
  return json === null ? null : JSON.stringify(json);
}

/** Text that was stored bare is read as it is. */
function readJsonText(type: TypeArgument, text: string | null): unknown {
  const isJson = text !== null && (type.name === 'string' ? /^".*"$/s : /^\s*["{[]/).test(text);
  return valueOrDefault(type, isJson ? fromJson(parseJson(text)) : text, defaultOf(type));
}

/** The job, and the values that rules keep in it. */
export class PayrunFunction<Scope extends InPayrun = InPayrun> extends CalculationFunction<Scope> {
  protected get payrun(): PayrunScope {
    return this.scope.payrun;
  }

  get payrunId(): number {
    return this.payrun.job.payrun.id;
  }

  get payrunName(): string {
    return this.payrun.job.payrun.name;
  }

  get cycleName(): string {
    return this.payrun.cycleName;
  }

  get periodName(): string {
    return this.payrun.periodName;
  }

  get forecast(): string | null {
    return this.payrun.job.forecast;
  }

  get isForecast(): boolean {
    return Boolean(this.forecast?.trim());
  }

  get previewJob(): boolean {
    return this.payrun.job.isPreview;
  }

  get executionPhase(): string {
    return this.payrun.phase;
  }

  get retroPeriod(): DatePeriod | null {
    return this.payrun.retroPeriod && DatePeriod.of(this.payrun.retroPeriod);
  }

  get isRetroPayrun(): boolean {
    return this.payrun.retroPeriod !== null;
  }

  get isCycleRetroPayrun(): boolean {
    return this.payrun.retroPeriod !== null && this.payroll.cycle.contains(this.payrun.retroPeriod.start);
  }

  getPayrunJobAttribute(name: string): unknown {
    return fromJson(this.payrun.jobAttributes.get(name));
  }

  setPayrunJobAttribute(name: string, value: unknown): void {
    this.payrun.jobAttributes.set(name, toJson(value));
  }

  removePayrunJobAttribute(name: string): boolean {
    const wasSet = this.getPayrunJobAttribute(name) !== null;
    this.setPayrunJobAttribute(name, null);
    return wasSet;
  }

  hasPayrunRuntimeValue(key: string): boolean {
    return this.getPayrunRuntimeValue(key) !== null;
  }

  getPayrunRuntimeValue(key: string): string | null {
    return this.payrun.payrunValues.get(key);
  }

  readPayrunRuntimeValue(type: TypeArgument, key: string): unknown {
    return readJsonText(type, this.getPayrunRuntimeValue(key));
  }

  setPayrunRuntimeValue(key: string, value: string | null): void {
    this.payrun.payrunValues.set(key, value);
  }

  writePayrunRuntimeValue(key: string, value: unknown): void {
    this.setPayrunRuntimeValue(key, jsonTextOf(value));
  }

  hasEmployeeRuntimeValue(key: string): boolean {
    return this.getEmployeeRuntimeValue(key) !== null;
  }

  getEmployeeRuntimeValue(key: string): string | null {
    return this.payrun.employeeValues.get(key);
  }

  readEmployeeRuntimeValue(type: TypeArgument, key: string): unknown {
    return readJsonText(type, this.getEmployeeRuntimeValue(key));
  }

  setEmployeeRuntimeValue(key: string, value: string | null): void {
    this.payrun.employeeValues.set(key, value);
  }

  writeEmployeeRuntimeValue(key: string, value: unknown): void {
    this.setEmployeeRuntimeValue(key, jsonTextOf(value));
  }

  payrunValue(key: string): unknown {
    return this.readLoosely(this.getPayrunRuntimeValue(key));
  }

  employeeValue(key: string): unknown {
    return this.readLoosely(this.getEmployeeRuntimeValue(key));
  }

  getRuntimeValue(key: string): ActionValue {
    return new ActionValue(this.getEmployeeRuntimeValue(key));
  }

  setRuntimeValue(key: string, value: unknown): void {
    this.setEmployeeRuntimeValue(key, new ActionValue(value).asString);
  }

  removeRuntimeValue(key: string): void {
    this.setEmployeeRuntimeValue(key, null);
  }

  setPayrunResult(name: string, value: unknown, ...options: PayrunResultOptions): void {
    this.setDatedPayrunResult(name, value, this.periodStart, this.periodEnd, ...options);
  }

  setDatedPayrunResult(
    name: string,
    held: unknown,
    start: Instant,
    end: Instant,
    ...options: PayrunResultOptions
  ): void {
    const [valueType, slot, tags, attributes = null, culture] = options;
    const value = toContent(held);
    if (value === null) throw new ArgumentNullException('value', 'A payrun result needs a value');
    const annotations = { tags: tags && [...tags], attributes: toJsonObject(attributes) };
    this.payrun.setPayrunResult({
      name,
      value,
      period: new Period(start, end),
      valueType,
      slot,
      culture,
      ...annotations,
    });
  }

  getPayrunResult(name: string): unknown {
    return this.payrun.payrunResult(name);
  }

  setPayrunResultValue(name: string, held: unknown, type: string | null = null): void {
    const value = new ActionValue(held);
    const valueType = valueTypes.find((known) => known.toLowerCase() === (type ?? 'Money').toLowerCase());
    if (!valueType) throw new ArgumentException(`${quote(type ?? '')} is not a value type`);
    if (value.hasValue) this.setPayrunResult(name, valueType === 'String' ? value : (value.number ?? value), valueType);
  }

  getPayrunResultValue(name: string): ActionValue {
    return new ActionValue(this.getPayrunResult(name));
  }

  getWageTypeNumber(wageTypeName: string): Decimal {
    return this.payrun.wageTypeNumberOf(wageTypeName) ?? Decimal.zero;
  }

  getWageTypeName(wageTypeNumber: Decimal): string | null {
    return this.payrun.wageTypeNameOf(wageTypeNumber);
  }

  getWageType(numberOrName: Decimal | string): Decimal {
    return this.payrun.wageTypeValue(numberOrName);
  }

  getCollector(collectorName: string): Decimal {
    return this.payrun.collectorValue(collectorName);
  }

  getWageTypeAction(numberOrName: Decimal | string): ActionValue {
    return new ActionValue(this.getWageType(numberOrName));
  }

  getCollectorAction(name: string): ActionValue {
    return new ActionValue(this.getCollector(name));
  }

  private readLoosely(text: string | null): unknown {
    try {
      return text === null ? null : fromJson(parseJson(text));
    } catch {
      return text;
    }
  }
}

export class PayrunWageTypeAvailableFunction extends PayrunFunction<WageTypeAvailableRuleScope> {
  get wageTypeNumber(): Decimal {
    return this.scope.wageType.number;
  }

  getWageTypeAttribute(name: string): unknown {
    return attributeOf(this.scope.wageType.attributes, name);
  }
}

export class PayrunEndFunction extends PayrunFunction<PayrunEndRuleScope> {
  getPayrunRuntimeValues(): Dictionary<string, string> {
    return new Dictionary(this.payrun.payrunValues.entries());
  }

  getEmployeeRuntimeValues(employeeIdentifier: string): Dictionary<string, string> {
    return new Dictionary(this.scope.end.employeeValues.get(employeeIdentifier));
  }

  getRuntimeValuesEmployees(): string[] {
    return [...this.scope.end.employeeValues.keys()];
  }
}
