import { caseCancellationTypes, caseIssueTypes, valueOperations } from '@wagewright/values';
import { z } from 'zod';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { attributes, entity, localizations, names } from '../schema/common';
import {
  amount,
  count,
  culture,
  defaulted,
  fileContent,
  flag,
  id,
  integer,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  sparseObject,
  text,
  valueType,
} from '../schema/fields';
import { payrollDates } from './derived-payroll';
import { PAYROLL } from './payrolls';

const caseRelationReference = object({
  sourceCaseName: optional(name),
  sourceCaseSlot: optional(name),
  targetCaseName: optional(name),
  targetCaseSlot: optional(name),
});

export const caseValueSchema = entity({
  divisionId: optional(id),
  employeeId: optional(id),
  caseName: optional(name),
  caseNameLocalizations: localizations,
  caseFieldName: required(name),
  caseFieldNameLocalizations: localizations,
  caseSlot: optional(name),
  caseSlotLocalizations: localizations,
  valueType: defaulted(valueType, 'String'),
  value: optional(text),
  numericValue: optional(amount),
  culture: optional(culture),
  caseRelation: sparseObject(caseRelationReference),
  cancellationDate: optional(moment),
  start: optional(moment),
  end: optional(moment),
  /** `End` stops the field after the day in `end`. `Correct` sets a value from `start` on, and keeps later changes. */
  operation: optional(oneOf(valueOperations)),
  forecast: optional(name),
  tags: names,
  attributes,
});
export type CaseValue = z.output<typeof caseValueSchema>;

export const caseDocumentSchema = entity({
  name: required(name),
  content: optional(fileContent),
  contentType: required(name),
});
export const caseValueSetupSchema = caseValueSchema.extend({ documents: list(caseDocumentSchema) });
export type CaseValueSetup = z.output<typeof caseValueSetupSchema>;

export interface CaseSetup<Value = CaseValueSetup> {
  caseName: string;
  caseSlot: string | null;
  values: Value[];
  relatedCases: CaseSetup<Value>[];
}

/** A case with the values entered for it and, to any depth, its related cases. */
export function caseSetupOf<Value>(value: z.ZodType<Value>): z.ZodType<CaseSetup<Value>> {
  const setup: z.ZodType<CaseSetup<Value>> = entity({
    caseName: required(name),
    caseSlot: optional(name),
    values: list(value),
    relatedCases: list(z.lazy(() => setup)),
  });
  return setup;
}

export const caseChangeSetupSchema = object({
  userId: required(id),
  employeeId: optional(id),
  divisionId: optional(id),
  cancellationId: optional(id),
  /** With a `cancellationId`, removes a mistaken change whatever its case and its rules allow. */
  withdraw: defaulted(flag, false),
  reason: optional(text),
  forecast: optional(name),
  created: optional(moment),
  case: caseSetupOf(caseValueSetupSchema),
});
export type CaseChangeSetup = z.output<typeof caseChangeSetupSchema>;

export const caseChangeHeadSchema = entity({
  userId: required(id),
  employeeId: optional(id),
  divisionId: optional(id),
  cancellationType: defaulted(oneOf(caseCancellationTypes), 'None'),
  cancellationId: optional(id),
  cancellationDate: optional(moment),
  reason: optional(text),
  validationCaseName: optional(name),
  forecast: optional(name),
});

const caseWarnings = list(object({ code: required(name), message: required(text) }));

export const caseChangeSchema = caseChangeHeadSchema.extend({
  values: list(caseValueSchema),
  ignoredValues: list(caseValueSchema),
  warnings: caseWarnings,
});
export type CaseChange = z.output<typeof caseChangeSchema>;

export const caseIssueSchema = object({
  issueType: required(oneOf(caseIssueTypes)),
  number: required(integer),
  caseName: required(name),
  caseSlot: optional(name),
  caseFieldName: optional(text),
  message: required(text),
});

/** What adding a change would do. */
export const caseValidationSchema = object({
  isValid: required(flag),
  issues: list(caseIssueSchema),
  values: list(caseValueSchema),
  ignoredValues: list(caseValueSchema),
  warnings: caseWarnings,
});
export type CaseValidation = z.output<typeof caseValidationSchema>;

export const caseChanges = {
  add: operation({
    id: 'AddPayrollCase',
    summary: 'Validate and store a case change, or cancel one',
    service: 'case',
    method: 'POST',
    path: `${PAYROLL}/cases`,
    body: caseChangeSetupSchema,
    maxBodyBytes: limits.bulkBodyBytes,
    reply: caseChangeSchema,
    status: 201,
  }),
  addMany: operation({
    id: 'AddPayrollCasesBulk',
    summary: 'Store many case changes, all or none',
    service: 'case',
    method: 'POST',
    path: `${PAYROLL}/cases/bulk`,
    body: list(caseChangeSetupSchema),
    maxBodyBytes: limits.bulkBodyBytes,
    isLongRunning: true,
    reply: required(count),
  }),
  validate: operation({
    id: 'ValidatePayrollCase',
    summary: 'Validate a case change, and store nothing',
    service: 'case',
    method: 'POST',
    path: `${PAYROLL}/cases/validate`,
    isRead: true,
    query: object(payrollDates),
    body: caseChangeSetupSchema,
    maxBodyBytes: limits.bulkBodyBytes,
    reply: caseValidationSchema,
  }),
};
