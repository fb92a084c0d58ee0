import type { RuleScope } from '@wagewright/engine';
import type { Instant, Period, ValueContent, ValueType } from '@wagewright/values';
import { ArgumentException, defaultOf, Dictionary, toText, type TypeArgument } from '../../dotnet';
import { CaseNumber } from '../../typescript/case-number';
import { ActionValue } from '../../values/action-value';
import { CasePayrollValue } from '../../values/case-payroll-value';
import { CaseValue } from '../../values/case-value';
import {
  CasePayrollValueDictionary,
  MultiPeriodCasePayrollValueDictionary,
  PeriodCasePayrollValueDictionary,
} from '../../values/case-value-dictionaries';
import { DatePeriod } from '../../values/date-period';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { Periods } from './periods';

/** A period, an offset from the current one, or null for the current one. */
type When = DatePeriod | number | null;

type Needs = Pick<Periods, 'getPayDay' | 'getPeriod' | 'getPeriods' | 'periodEnd'>;

/** Reads stored case values. */
export class CaseValues extends functionPart<RuleScope, Needs>() {
  caseFieldSlot(caseFieldName: string, caseSlot: string | null): string {
    if (!caseSlot) return caseFieldName;
    if ((caseFieldName + caseSlot).includes(':'))
      throw new ArgumentException('A field or slot name cannot hold a colon');
    return `${caseFieldName}:${caseSlot}`;
  }

  getCaseValue(caseFieldName: string, caseSlot: string | null = null): CasePayrollValue {
    return this.getPeriodCaseValue(null, caseFieldName, caseSlot);
  }

  getCaseValueAs(type: TypeArgument, caseFieldName: string, caseSlot: string | null): unknown {
    return this.getPeriodCaseValueAs(type, null, caseFieldName, caseSlot);
  }

  getPeriodCaseValue(when: When, caseFieldName: string, caseSlot: string | null = null): CasePayrollValue {
    const { caseValues } = this.payroll;
    const name = this.caseFieldSlot(caseFieldName, caseSlot);
    return new CasePayrollValue(name, caseValues.read(name, this.resolvePeriod(when)), caseValues);
  }

  getPeriodCaseValueAs(type: TypeArgument, when: When, caseFieldName: string, caseSlot: string | null): unknown {
    return this.getPeriodCaseValue(when, caseFieldName, caseSlot).valueAs(type, defaultOf(type));
  }

  getCaseValues(names: readonly string[]): CasePayrollValueDictionary {
    return this.getPeriodCaseValues(null, names);
  }

  getPeriodCaseValues(when: When, names: readonly string[]): CasePayrollValueDictionary {
    const { caseValues } = this.payroll;
    const fields = caseValues
      .readAligned(names, this.resolvePeriod(when))
      .map((reading, index) => new CasePayrollValue(names[index] ?? reading.field.name, reading, caseValues));
    return new CasePayrollValueDictionary(fields.map((field) => [field.caseFieldName, field]));
  }

  getCaseValueByPeriod(
    first: number,
    last: number,
    name: string,
    slot: string | null,
  ): PeriodCasePayrollValueDictionary {
    return new PeriodCasePayrollValueDictionary(
      this.getPeriods(first, last).map((period) => [period, this.getPeriodCaseValue(period, name, slot)]),
    );
  }

  getMultiPeriodCaseValues(
    first: number,
    last: number,
    names: readonly string[],
  ): MultiPeriodCasePayrollValueDictionary {
    return new MultiPeriodCasePayrollValueDictionary(
      this.getPeriods(first, last).map((period) => [period, this.getPeriodCaseValues(period, names)]),
    );
  }

  getRawCaseValue(caseFieldName: string, valueDate: Instant): CaseValue | null {
    const raw = this.payroll.caseValues.rawAt(caseFieldName, valueDate);
    return raw && new CaseValue(raw);
  }

  getRawCaseValueAs(type: TypeArgument, caseFieldName: string, valueDate: Instant): unknown {
    return this.getRawCaseValue(caseFieldName, valueDate)?.value.valueAs(type, defaultOf(type)) ?? defaultOf(type);
  }

  getRawCaseValuesAt(names: Iterable<string>, valueDate: Instant): CaseValue[] {
    return [...names].flatMap((name) => this.getRawCaseValue(name, valueDate) ?? []);
  }

  getRawCaseValues(caseFieldName: string, startDate: Instant | null, endDate: Instant | null): CaseValue[] {
    return this.getPeriodRawCaseValues(caseFieldName, new DatePeriod(startDate, endDate));
  }

  getPeriodRawCaseValues(caseFieldName: string, when: When = null): CaseValue[] {
    return this.payroll.caseValues
      .rawCreatedIn(caseFieldName, this.resolvePeriod(when))
      .map((raw) => new CaseValue(raw));
  }

  getCaseValueType(caseFieldName: string): ValueType | null {
    return this.payroll.caseValues.field(caseFieldName)?.valueType ?? null;
  }

  getCaseFieldAttribute(caseFieldName: string, name: string): unknown {
    return readAttribute(this.payroll.caseValues.field(caseFieldName)?.attributes, name);
  }

  getCaseFieldAttributeAs(type: TypeArgument, caseFieldName: string, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getCaseFieldAttribute(caseFieldName, name), defaultValue);
  }

  getCaseValueAttribute(caseFieldName: string, name: string): unknown {
    return readAttribute(this.payroll.caseValues.field(caseFieldName)?.valueAttributes, name);
  }

  getCaseValueAttributeAs(type: TypeArgument, caseFieldName: string, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getCaseValueAttribute(caseFieldName, name), defaultValue);
  }

  hasCaseFieldAttribute(caseFieldName: string, name: string): boolean {
    return this.getCaseFieldAttribute(caseFieldName, name) !== null;
  }

  hasCaseValueAttribute(caseFieldName: string, name: string): boolean {
    return this.getCaseValueAttribute(caseFieldName, name) !== null;
  }

  testAvailableCaseValues(names: Iterable<string>): boolean {
    return this.testAvailableIn(null, names);
  }

  testAvailableIn(when: When, names: Iterable<string>): boolean {
    return this.firstUnavailableIn(when, names) === null;
  }

  getFirstAvailableCaseValue(names: Iterable<string>): CasePayrollValue | null {
    return this.firstAvailableIn(null, names);
  }

  firstAvailableIn(when: When, names: Iterable<string>): CasePayrollValue | null {
    return [...names].map((name) => this.getPeriodCaseValue(when, name)).find(({ hasValue }) => hasValue) ?? null;
  }

  getFirstUnavailableCaseValue(names: Iterable<string>): string | null {
    return this.firstUnavailableIn(null, names);
  }

  firstUnavailableIn(when: When, names: Iterable<string>): string | null {
    return [...names].find((name) => !this.getPeriodCaseValue(when, name).hasValue) ?? null;
  }

  getCaseValueTags(caseFieldName: string, valueDate: Instant | null = null): string[] {
    return this.getRawCaseValue(caseFieldName, valueDate ?? this.periodEnd)?.tags ?? [];
  }

  getCaseValueSlots(caseFieldName: string): string[] {
    return this.payroll.caseValues.slots(caseFieldName);
  }

  getSlotValues(caseFieldName: string): Dictionary<string, CasePayrollValue> {
    const all = this.getCaseValueSlots(caseFieldName).map(
      (slot) => [slot, this.getCaseValue(caseFieldName, slot)] as const,
    );
    return new Dictionary(all.filter(([, field]) => field.hasValue));
  }

  getSlotValuesAs(type: TypeArgument, caseFieldName: string): Dictionary<string, unknown> {
    const entries = this.getSlotValues(caseFieldName).entries();
    return new Dictionary(entries.map(([slot, field]) => [slot, field.valueAs(type, defaultOf(type))]));
  }

  getSlotByValue(caseFieldName: string, value: string, prefix: string | null): string | null {
    const entries = this.getSlotValues(caseFieldName).entries();
    return entries.find(([, field]) => toText(field.value) === (prefix ?? '') + value)?.[0] ?? null;
  }

  getFieldValue(field: string): ActionValue {
    return new ActionValue(this.getCaseValue(field).value);
  }

  hasFieldValue(field: string): boolean {
    return this.payroll.caseValues.read(field).slices.some(({ value }) => value !== null);
  }

  readCaseValue(name: string, period: DatePeriod | null): CaseNumber | ValueContent {
    return CaseNumber.read(this.payroll.caseValues, name, this.resolvePeriod(period));
  }

  caseValueAt(name: string, moment: Instant): ValueContent {
    // The period read makes a back-dated value start retro pay, which a raw read alone would not.
    this.payroll.caseValues.read(name);
    return this.payroll.caseValues.rawAt(name, moment)?.value ?? null;
  }

  caseValueOnPayDay(name: string, offset: number): ValueContent {
    // The day's last tick, so that a value which starts during the day counts.
    return this.payroll.caseValues.rawAt(name, this.getPayDay(offset).endOfDay())?.value ?? null;
  }

  caseSlices(name: string, period: DatePeriod | null): { start: Instant; end: Instant; value: ValueContent }[] {
    const { slices } = this.payroll.caseValues.read(name, this.resolvePeriod(period));
    return slices.map(({ period: { start, end }, value }) => ({ start, end, value }));
  }

  private resolvePeriod(when: When): Period {
    if (when === null || when === 0) return this.payroll.period;
    return (typeof when === 'number' ? this.getPeriod(when) : when).toPeriod();
  }
}
