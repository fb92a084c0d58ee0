import { caseTypes, timeTypes } from '@wagewright/values';
import { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { attributes, localizations, names } from '../schema/common';
import {
  culture,
  defaulted,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  optionalObject,
  required,
  text,
  valueType,
} from '../schema/fields';
import { caseChangeSetupSchema, caseValueSchema } from './case-changes';
import { caseFieldSchema, caseSchema } from './case-definitions';
import { changeNarrowing, changeValueSchema } from './case-history';
import { nameFilter, payrollDates } from './derived-payroll';
import { TENANT } from './organisation';
import { PAYROLL } from './payrolls';

const placed = {
  displayName: optional(text),
  caseSlot: optional(name),
  caseSlotLocalizations: localizations,
  cancellationDate: optional(moment),
};

export const caseFieldSetSchema = caseFieldSchema.extend({
  ...placed,
  value: optional(text),
  start: optional(moment),
  end: optional(moment),
});
export type CaseFieldSet = z.output<typeof caseFieldSetSchema>;

const caseSetHeadSchema = caseSchema.extend({
  ...placed,
  reason: optional(text),
  forecast: optional(name),
  fields: list(caseFieldSetSchema),
});

/** A case as a form. */
export interface CaseSet extends z.output<typeof caseSetHeadSchema> {
  relatedCases: CaseSet[];
}
export const caseSetSchema: z.ZodType<CaseSet> = caseSetHeadSchema.extend({
  relatedCases: list(z.lazy(() => caseSetSchema)),
});

export const caseFieldValueSchema = object({
  caseFieldName: required(text),
  caseFieldNameLocalizations: localizations,
  created: required(moment),
  start: optional(moment),
  end: optional(moment),
  valueType: required(valueType),
  value: defaulted(text, ''),
  cancellationDate: optional(moment),
  tags: names,
  attributes,
});
export type CaseFieldValue = z.output<typeof caseFieldValueSchema>;

/** The values of one field and slot that count, each for the time in which no newer one takes its place. */
export const caseTimelineSchema = object({
  payrollName: required(name),
  caseFieldName: required(name),
  caseFieldNameLocalizations: localizations,
  caseSlot: optional(name),
  valueType: required(valueType),
  timeType: required(oneOf(timeTypes)),
  /** By their start. A moment has only a start, and a timeless value no date. */
  stretches: list(
    object({
      start: optional(moment),
      end: optional(moment),
      value: optional(text),
      caseValueId: required(id),
      created: required(moment),
    }),
  ),
});
export type CaseTimeline = z.output<typeof caseTimelineSchema>;

/** What has been entered so far. The query may name the user and the employee instead. */
const caseInputSchema = caseChangeSetupSchema.extend({
  userId: optional(id),
  case: optionalObject(caseChangeSetupSchema.shape.case),
});

const read = { service: 'case', method: 'GET' } as const;
const owner = { ...payrollDates, employeeId: optional(id) };
const form = { ...owner, clusterSetName: optional(name), culture: optional(culture) };
/** Its values count beside the legal ones. */
const forecast = optional(name);

export const payrollCases = {
  listAvailable: operation({
    ...read,
    id: 'GetPayrollAvailableCases',
    summary: 'List the cases that their available functions offer',
    path: `${PAYROLL}/cases/available`,
    query: object({
      ...form,
      userId: required(id),
      caseType: required(oneOf(caseTypes)),
      caseNames: nameFilter,
      /** True lists the hidden cases in place of the others. */
      hidden: defaulted(flag, false),
    }),
    reply: list(caseSchema),
  }),
  build: operation({
    id: 'BuildPayrollCase',
    summary: 'Build the form of a case, with its related cases',
    service: 'case',
    method: 'POST',
    path: `${PAYROLL}/cases/build/{caseName}`,
    isRead: true,
    query: object({ ...form, userId: optional(id) }),
    body: optionalObject(caseInputSchema),
    maxBodyBytes: limits.bulkBodyBytes,
    reply: caseSetSchema,
  }),
  listChangeValues: listOperation({
    id: 'QueryPayrollCaseChangeValues',
    summary: "List the history of a payroll's case fields",
    service: 'case',
    path: `${PAYROLL}/changes/values`,
    item: changeValueSchema,
    narrowing: changeNarrowing.extend({ ...form, userId: required(id), caseType: required(oneOf(caseTypes)) }),
  }),
  listTimelines: operation({
    ...read,
    id: 'GetCaseTimelines',
    summary: "List each field's values over time, as known on the evaluation date",
    path: `${TENANT}/casetimelines`,
    audience: 'employees',
    query: object({
      ...owner,
      forecast,
      caseType: defaulted(oneOf(caseTypes), 'Employee'),
      /** By default all payrolls, or those of the employee's divisions. */
      payrollId: optional(id),
    }),
    reply: list(caseTimelineSchema),
  }),
  listEntered: operation({
    ...read,
    id: 'GetPayrollCaseValues',
    summary: 'List the values that were created between two dates',
    path: `${PAYROLL}/cases/values`,
    query: object({
      ...owner,
      forecast,
      caseFieldNames: nameFilter,
      caseSlot: optional(name),
      startDate: optional(moment),
      endDate: optional(moment),
    }),
    reply: list(caseFieldValueSchema),
  }),
  listInForce: operation({
    ...read,
    id: 'GetPayrollTimeCaseValues',
    summary: 'List the values in force on the value date, as known on the evaluation date',
    path: `${PAYROLL}/cases/values/time`,
    query: object({
      ...owner,
      forecast,
      caseFieldNames: nameFilter,
      caseType: optional(oneOf(caseTypes)),
      valueDate: optional(moment),
    }),
    isLongRunning: true,
    reply: list(caseValueSchema),
  }),
  listSlices: operation({
    ...read,
    id: 'GetPayrollAvailableCaseFieldValues',
    summary: "List fields' values between two dates as rules read them: cut at each change, and prorated",
    path: `${PAYROLL}/cases/values/periods`,
    query: object({
      ...owner,
      forecast,
      userId: required(id),
      culture: optional(culture),
      caseFieldNames: nameFilter,
      startDate: required(moment),
      endDate: required(moment),
    }),
    reply: list(caseFieldValueSchema),
  }),
};
