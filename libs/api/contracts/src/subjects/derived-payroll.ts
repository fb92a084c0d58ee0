import { caseTypes, lookupRangeModes, userTypes } from '@wagewright/values';
import { z } from 'zod';
import { operation } from '../api/operation';
import { overrideType } from '../schema/common';
import {
  amount,
  culture,
  defaulted,
  id,
  jsonObject,
  list,
  lookupKey,
  moment,
  name,
  object,
  oneOf,
  optional,
  repeated,
  required,
  text,
} from '../schema/fields';
import { caseFieldSchema, caseRelationSchema, caseSchema } from './case-definitions';
import { lookupValueDataSchema } from './lookup-sets';
import { PAYROLL } from './payrolls';
import { actionInfoSchema, functionTypeChoice } from './regulation-queries';
import {
  collectorSchema,
  lookupSchema,
  lookupValueSchema,
  regulationSchema,
  scriptSchema,
  wageTypeSchema,
} from './regulations';
import { reportParameterSchema, reportSetSchema, reportTemplateSchema } from './report-definitions';

/** The first chooses the versions of the layers, and the second hides what was created later. Both default to now. */
export const payrollDates = { regulationDate: optional(moment), evaluationDate: optional(moment) };
export type PayrollDates = z.output<z.ZodObject<typeof payrollDates>>;

/** Names match in any letter case, and also without their namespace. None matches all. */
export const nameFilter = repeated(name);

const stacks = { ...payrollDates, overrideType };
const clusteredStacks = { ...stacks, clusterSetName: optional(name) };
const read = { service: 'regulation', method: 'GET' } as const;

const lookupDataSchema = object({
  name: required(name),
  culture: optional(culture),
  values: list(lookupValueDataSchema),
  rangeSize: optional(amount),
});

const lookupRangesSchema = object({
  lookupName: required(name),
  rangeMode: required(oneOf(lookupRangeModes)),
  rangeSize: optional(amount),
  brackets: list(
    object({
      key: required(lookupKey),
      value: optional(text),
      rangeStart: required(amount),
      rangeEnd: required(amount),
      rangeValue: optional(amount),
    }),
  ),
});

export const layeredKinds = [
  'WageType',
  'Collector',
  'Case',
  'CaseField',
  'CaseRelation',
  'Lookup',
  'Script',
  'Report',
] as const;
export type LayeredKind = (typeof layeredKinds)[number];

/** The definitions of one object, the top layer's first. */
export const definitionStackSchema = object({
  /** The name, the number of a wage type, or the two ends of a relation. */
  key: required(text),
  layers: list(
    object({
      regulationId: required(id),
      /** The case of a field, else the regulation. */
      parentId: required(id),
      definition: required(jsonObject),
    }),
  ),
});
export type DefinitionStack = z.output<typeof definitionStackSchema>;

/** What a payroll's layers add up to. */
export const derivedPayroll = {
  regulations: operation({
    ...read,
    id: 'GetPayrollRegulations',
    summary: "List the regulations of a payroll's layers, the top one first",
    path: `${PAYROLL}/regulations`,
    query: object(payrollDates),
    reply: list(regulationSchema),
  }),
  stacks: operation({
    ...read,
    id: 'GetPayrollDefinitionStacks',
    summary: "List each layer's own definition of the objects of one kind, also of those that are switched off",
    path: `${PAYROLL}/stacks`,
    query: object({ ...payrollDates, kind: defaulted(oneOf(layeredKinds), 'WageType') }),
    reply: list(definitionStackSchema),
  }),
  cases: operation({
    ...read,
    id: 'GetPayrollCases',
    summary: 'List the cases, merged over the layers',
    path: `${PAYROLL}/cases`,
    query: object({ ...clusteredStacks, caseNames: nameFilter, caseType: optional(oneOf(caseTypes)) }),
    reply: list(caseSchema),
  }),
  caseFields: operation({
    ...read,
    id: 'GetPayrollCaseFields',
    summary: 'List the case fields, merged over the layers',
    path: `${PAYROLL}/casefields`,
    query: object({ ...clusteredStacks, caseFieldNames: nameFilter }),
    reply: list(caseFieldSchema),
  }),
  caseRelations: operation({
    ...read,
    id: 'GetPayrollCaseRelations',
    summary: 'List the case relations, merged over the layers',
    path: `${PAYROLL}/caserelations`,
    query: object({ ...clusteredStacks, sourceCaseName: nameFilter, targetCaseName: nameFilter }),
    reply: list(caseRelationSchema),
  }),
  wageTypes: operation({
    ...read,
    id: 'GetPayrollWageTypes',
    summary: 'List the wage types, merged over the layers',
    path: `${PAYROLL}/wagetypes`,
    query: object({ ...clusteredStacks, wageTypeNumbers: repeated(amount) }),
    reply: list(wageTypeSchema),
  }),
  collectors: operation({
    ...read,
    id: 'GetPayrollCollectors',
    summary: 'List the collectors, merged over the layers',
    path: `${PAYROLL}/collectors`,
    query: object({ ...clusteredStacks, collectorNames: nameFilter }),
    reply: list(collectorSchema),
  }),
  lookups: operation({
    ...read,
    id: 'GetPayrollLookups',
    summary: 'List the lookups, each as its top layer defines it',
    path: `${PAYROLL}/lookups`,
    query: object({ ...stacks, lookupNames: nameFilter }),
    reply: list(lookupSchema),
  }),
  lookupValues: operation({
    ...read,
    id: 'GetPayrollLookupValues',
    summary: 'List lookup values, each from the highest layer that has it',
    path: `${PAYROLL}/lookups/values`,
    query: object({ ...payrollDates, lookupNames: nameFilter, lookupKeys: repeated(lookupKey) }),
    reply: list(lookupValueSchema),
  }),
  lookupData: operation({
    ...read,
    id: 'GetPayrollLookupData',
    summary: 'Read lookups as pick lists in one culture',
    path: `${PAYROLL}/lookups/data`,
    query: object({ ...payrollDates, lookupNames: nameFilter, culture: optional(culture) }),
    reply: list(lookupDataSchema),
  }),
  lookupValueData: operation({
    ...read,
    id: 'GetPayrollLookupValueData',
    summary: 'Look one value up by key or range, as a rule would',
    path: `${PAYROLL}/lookups/values/data`,
    query: object({
      ...payrollDates,
      lookupName: required(name),
      lookupKey: optional(lookupKey),
      rangeValue: optional(amount),
      culture: optional(culture),
    }),
    reply: lookupValueDataSchema,
  }),
  lookupRanges: operation({
    ...read,
    id: 'GetPayrollLookupRanges',
    summary: "List lookups' brackets, and the part of an amount in each",
    path: `${PAYROLL}/lookups/ranges`,
    query: object({
      ...payrollDates,
      lookupNames: nameFilter,
      rangeValue: optional(amount),
      culture: optional(culture),
    }),
    reply: list(lookupRangesSchema),
  }),
  reports: operation({
    ...read,
    id: 'GetPayrollReports',
    summary: 'List the reports with their parameters, merged over the layers',
    path: `${PAYROLL}/reports`,
    query: object({ ...clusteredStacks, reportNames: nameFilter, userType: optional(oneOf(userTypes)) }),
    reply: list(reportSetSchema),
  }),
  reportParameters: operation({
    ...read,
    id: 'GetPayrollReportParameters',
    summary: 'List report parameters, merged over the layers',
    path: `${PAYROLL}/reports/parameters`,
    query: object({ ...payrollDates, reportNames: nameFilter }),
    reply: list(reportParameterSchema),
  }),
  reportTemplates: operation({
    ...read,
    id: 'GetPayrollReportTemplates',
    summary: 'List report templates, merged over the layers',
    path: `${PAYROLL}/reports/templates`,
    query: object({ ...payrollDates, reportNames: nameFilter, culture: optional(name) }),
    reply: list(reportTemplateSchema),
  }),
  scripts: operation({
    ...read,
    id: 'GetPayrollScripts',
    summary: 'List the scripts, each from the highest layer that has it',
    path: `${PAYROLL}/scripts`,
    query: object({ ...stacks, scriptNames: nameFilter }),
    reply: list(scriptSchema),
  }),
  actions: operation({
    ...read,
    id: 'GetPayrollScriptActions',
    summary: "List the custom actions of a payroll's scripts",
    path: `${PAYROLL}/actions`,
    query: object({ ...stacks, ...functionTypeChoice, scriptNames: nameFilter }),
    reply: list(actionInfoSchema),
  }),
};
