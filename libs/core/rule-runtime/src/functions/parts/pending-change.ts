import type { CaseChangeRuleScope, PendingField } from '@wagewright/engine';
import type { Instant, ValueType } from '@wagewright/values';
import { ArgumentException, defaultOf, Dictionary, type TypeArgument } from '../../dotnet';
import { listObjectFields } from '../../scripts/case-objects';
import { createPlain } from '../../scripts/reflection';
import { DatePeriod } from '../../values/date-period';
import { contentAs, PayrollValue } from '../../values/payroll-value';
import { functionPart } from '../composition';
import { toFieldValue } from '../pending-content';
import type { CaseValues } from './case-values';
import type { IssueMessages } from './issue-messages';

function slotsByValue<Value>(valuesBySlot: Dictionary<string, Value>): Dictionary<Value, string> {
  const slots = new Dictionary<Value, string>();
  for (const [slot, value] of valuesBySlot.entries()) slots.add(value, slot);
  return slots;
}

type Needs = Pick<CaseValues, 'getCaseValueType' | 'getSlotValues' | 'getSlotValuesAs'> &
  Pick<IssueMessages, 'getAttributeIssue'>;

/** The fields and issues of a change that is not stored yet. */
export class PendingChange extends functionPart<CaseChangeRuleScope, Needs>() {
  get cancellationDate(): Instant | null {
    return this.scope.change.case.cancellationDate;
  }

  get cancellation(): boolean {
    return this.cancellationDate !== null;
  }

  get fieldNames(): string[] {
    return this.scope.change.case.fields.map(({ name }) => name);
  }

  caseAvailable(caseName: string | null): boolean {
    return caseName === null || this.scope.change.caseNamed(caseName) !== null;
  }

  getReason(): string | null {
    return this.scope.change.reason;
  }

  setReason(reason: string | null): void {
    this.scope.change.reason = reason;
  }

  getForecast(): string | null {
    return this.scope.change.forecast;
  }

  setForecast(forecast: string | null): void {
    this.scope.change.forecast = forecast;
  }

  hasFields(): boolean {
    return this.fieldNames.length > 0;
  }

  hasField(name: string): boolean {
    return this.payroll.caseValues.field(name) !== null && this.field(name) !== null;
  }

  isFieldComplete(name: string): boolean {
    return this.hasStart(name) && this.hasValue(name) && (this.hasEnd(name) || !this.mandatoryEnd(name));
  }

  isFieldEmpty(name: string): boolean {
    return !this.hasStart(name) && !this.hasEnd(name) && !this.hasValue(name);
  }

  mandatoryEnd(name: string): boolean {
    return this.field(name)?.endMandatory ?? false;
  }

  mandatoryValue(name: string): boolean {
    return this.field(name)?.valueMandatory ?? false;
  }

  fieldAvailable(name: string): boolean {
    return this.field(name)?.isAvailable ?? false;
  }

  setFieldAvailable(name: string, available: boolean): void {
    this.change(name, (field) => (field.isAvailable = available));
  }

  getValueType(name: string): ValueType {
    const valueType = this.getCaseValueType(name);
    if (!valueType) throw new ArgumentException(`There is no case field ${name}`);
    return valueType;
  }

  getFieldPeriod(name: string): DatePeriod {
    return new DatePeriod(this.getStart(name), this.getEnd(name));
  }

  hasStart(name: string): boolean {
    return this.getStart(name) !== null;
  }

  hasEnd(name: string): boolean {
    return this.getEnd(name) !== null;
  }

  hasValue(name: string): boolean {
    return this.getValue(name) !== null;
  }

  getStart(name: string): Instant | null {
    return this.field(name)?.start ?? null;
  }

  getEnd(name: string): Instant | null {
    return this.field(name)?.end ?? null;
  }

  getValue(name: string, defaultValue: unknown = null): unknown {
    return this.field(name)?.value ?? defaultValue;
  }

  readValue(type: TypeArgument, name: string, defaultValue: unknown = defaultOf(type)): unknown {
    return contentAs(type, this.getValue(name), defaultValue);
  }

  getPayrollValue(name: string): PayrollValue {
    return new PayrollValue(this.getValue(name));
  }

  setStart(name: string, start: Instant | null): void {
    this.change(name, (field) => (field.start = start));
  }

  setEnd(name: string, end: Instant | null): void {
    this.change(name, (field) => (field.end = end));
  }

  setValue(name: string, value: unknown): void {
    this.change(name, (field) => (field.value = toFieldValue(field, value)));
  }

  setField(name: string, value: unknown, start: Instant | null, end: Instant | null): void {
    this.setValue(name, value);
    if (start) this.setStart(name, start);
    if (end) this.setEnd(name, end);
  }

  initStart(name: string, start: Instant | null): void {
    this.scope.change.case.includeField(name).start ??= start;
  }

  initEnd(name: string, end: Instant | null): void {
    this.scope.change.case.includeField(name).end ??= end;
  }

  initValue(name: string, value: unknown): void {
    const field = this.scope.change.case.includeField(name);
    field.value ??= toFieldValue(field, value);
  }

  initField(name: string, value: unknown, start: Instant | null, end: Instant | null): void {
    this.initValue(name, value);
    this.initStart(name, start);
    this.initEnd(name, end);
  }

  updateStart(start: Instant | null): void {
    for (const field of this.fieldsInUse()) field.start = start;
  }

  updateEnd(end: Instant | null): void {
    for (const field of this.fieldsInUse()) field.end = end;
  }

  addCaseValueTag(name: string, tag: string): boolean {
    const field = this.field(name);
    if (!field || field.tags.includes(tag)) return false;
    field.tags = [...field.tags, tag];
    return true;
  }

  removeCaseValueTag(name: string, tag: string): boolean {
    const field = this.field(name);
    if (!field?.tags.includes(tag)) return false;
    field.tags = field.tags.filter((other) => other !== tag);
    return true;
  }

  getValueSlots(name: string): Dictionary<PayrollValue, string> {
    return slotsByValue(this.getSlotValues(name));
  }

  getValueSlotsAs(type: TypeArgument, name: string): Dictionary<unknown, string> {
    return slotsByValue(this.getSlotValuesAs(type, name));
  }

  getChangeCaseObject(type: TypeArgument): unknown {
    const object = createPlain(type);
    for (const field of listObjectFields(type, true, true)) field.write(object, this.getValue(field.name));
    return object;
  }

  setChangeCaseObject(type: TypeArgument, object: unknown): void {
    for (const field of listObjectFields(type)) this.setValue(field.name, field.read(object));
  }

  hasIssues(): boolean {
    return this.scope.change.hasIssues;
  }

  addCaseIssue(message: string): void {
    this.scope.change.addIssue({ message });
  }

  addCaseFieldIssue(fieldName: string, message: string): void {
    this.scope.change.addIssue({ message, fieldName });
  }

  addCaseAttributeIssue(issueName: string, parameters: readonly unknown[]): void {
    this.addCaseIssue(this.getAttributeIssue(issueName, parameters));
  }

  addFieldAttributeIssue(fieldName: string, issueName: string, parameters: readonly unknown[]): void {
    this.addCaseFieldIssue(fieldName, this.getAttributeIssue(issueName, parameters));
  }

  field(name: string): PendingField | null {
    return this.scope.change.case.field(name);
  }

  private change(name: string, write: (field: PendingField) => void): void {
    const field = this.field(name);
    if (field) write(field);
  }

  private fieldsInUse(): PendingField[] {
    return this.scope.change.case.fields.filter(
      (field) => field.value !== null || field.valueMandatory || field.endMandatory,
    );
  }
}
