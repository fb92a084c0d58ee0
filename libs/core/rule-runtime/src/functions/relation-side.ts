import type { PendingCase, PendingField } from '@wagewright/engine';
import type { Decimal, Instant, ValueType } from '@wagewright/values';
import {
  areEqual,
  ArgumentException,
  defaultOf,
  InvalidOperationException,
  toDecimal,
  type TypeArgument,
} from '../dotnet';
import { textExtensions } from '../extensions/text-extensions';
import { ActionValue } from '../values/action-value';
import { DatePeriod } from '../values/date-period';
import { contentAs, PayrollValue } from '../values/payroll-value';
import { fromJson, plain } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';

export function requireField(pending: PendingCase, name: string): PendingField {
  const field = pending.field(name);
  if (!field) throw new ArgumentException(`Case ${pending.name} has no field ${name}`);
  return field;
}

/** The properties that the source and the target both have. `Side` in a name stands for either word. */
export const sideProperties = {
  sideCaseName: (side: PendingCase): string => side.name,
  sideCaseSlot: (side: PendingCase): string | null => side.slot,
  sideCaseCancellationDate: (side: PendingCase): Instant | null => side.cancellationDate,
  sideCaseCancellation: (side: PendingCase): boolean => side.cancellationDate !== null,
};

/** The methods that both have. */
export const sideMethods = {
  getSideCaseAttribute: (side: PendingCase, attribute: string): unknown => fromJson(side.attributes.get(attribute)),
  getSideFieldNames: (side: PendingCase): string[] => side.fields.map(({ name }) => name),
  hasSideFields: (side: PendingCase): boolean => side.fields.length > 0,

  isSideFieldComplete(side: PendingCase, name: string): boolean {
    const { start, end, value, endMandatory } = requireField(side, name);
    return start !== null && value !== null && (end !== null || !endMandatory);
  },
  isSideFieldEmpty(side: PendingCase, name: string): boolean {
    const { start, end, value } = requireField(side, name);
    return start === null && end === null && value === null;
  },
  hasSideStart: (side: PendingCase, name: string): boolean => requireField(side, name).start !== null,
  hasSideEnd: (side: PendingCase, name: string): boolean => requireField(side, name).end !== null,
  hasSideValue: (side: PendingCase, name: string): boolean => requireField(side, name).value !== null,

  getSideStart: (side: PendingCase, name: string): Instant | null => requireField(side, name).start,
  getSideEnd: (side: PendingCase, name: string): Instant | null => requireField(side, name).end,
  getSidePeriod(side: PendingCase, name: string): DatePeriod {
    const { start, end } = requireField(side, name);
    return new DatePeriod(start, end);
  },
  getSideValueType: (side: PendingCase, name: string): ValueType => requireField(side, name).valueType,
  getSideValue: (side: PendingCase, name: string, defaultValue: unknown = null): unknown =>
    requireField(side, name).value ?? defaultValue,
  readSideValue: (side: PendingCase, type: TypeArgument, name: string, defaultValue: unknown): unknown =>
    contentAs(type, requireField(side, name).value, defaultValue),
  requireSideValue(side: PendingCase, type: TypeArgument, name: string): unknown {
    const { value } = requireField(side, name);
    if (value === null && defaultOf(type) !== null) {
      throw new InvalidOperationException(`Field ${name} has no value; read it as ${type.name}?, or give a default`);
    }
    return contentAs(type, value, null);
  },
  getSidePayrollValue: (side: PendingCase, name: string): PayrollValue =>
    new PayrollValue(requireField(side, name).value),

  getSideFieldValue: (side: PendingCase, name: string): ActionValue => new ActionValue(requireField(side, name).value),
  getSideFieldStart: (side: PendingCase, name: string): ActionValue => new ActionValue(requireField(side, name).start),
  getSideFieldEnd: (side: PendingCase, name: string): ActionValue => new ActionValue(requireField(side, name).end),

  sideValueEquals(side: PendingCase, _type: TypeArgument, name: string, testValue: unknown): boolean {
    const comparable = (value: unknown): unknown => (typeof value === 'number' ? toDecimal(value) : value);
    const { value } = requireField(side, name);
    return value !== null && areEqual(comparable(value), comparable(plain(testValue)));
  },
  sideValueContainsCsvToken(side: PendingCase, name: string, token: string): boolean {
    const { value } = requireField(side, name);
    return typeof value === 'string' && textExtensions.containsCsvToken(value, token, ',');
  },
  sideValueIsWithin(side: PendingCase, name: string, min: Decimal, max: Decimal): boolean {
    const number = toDecimal(requireField(side, name).value);
    return number.compare(min) >= 0 && number.compare(max) <= 0;
  },

  getSideCaseFieldAttribute: (side: PendingCase, name: string, attribute: string): unknown =>
    fromJson(requireField(side, name).attributes.get(attribute)),
  getSideCaseValueAttribute: (side: PendingCase, name: string, attribute: string): unknown =>
    fromJson(requireField(side, name).valueAttributes.get(attribute)),

  getSideCaseAttributeAs: (side: PendingCase, type: TypeArgument, attribute: string, defaultValue: unknown): unknown =>
    valueOrDefault(type, sideMethods.getSideCaseAttribute(side, attribute), defaultValue),
  getSideCaseFieldAttributeAs: (
    side: PendingCase,
    type: TypeArgument,
    name: string,
    attribute: string,
    defaultValue: unknown,
  ): unknown => valueOrDefault(type, sideMethods.getSideCaseFieldAttribute(side, name, attribute), defaultValue),
  getSideCaseValueAttributeAs: (
    side: PendingCase,
    type: TypeArgument,
    name: string,
    attribute: string,
    defaultValue: unknown,
  ): unknown => valueOrDefault(type, sideMethods.getSideCaseValueAttribute(side, name, attribute), defaultValue),
};
