import { collectModes } from '@wagewright/values';
import type { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { attributes, commonFields, localizations, named } from '../schema/common';
import {
  amount,
  defaulted,
  flag,
  id,
  list,
  longId,
  object,
  moment,
  name,
  oneOf,
  optional,
  required,
  text,
  valueType,
} from '../schema/fields';
import { TENANT } from './organisation';

// Much is optional here because imported jobs use the same shapes. Answers always fill what they can.

function result<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<typeof commonFields & Shape> {
  return object({ ...commonFields, id: defaulted(longId, 0), ...shape });
}

const ofEmployee = { tenantId: optional(id), employeeId: optional(id), divisionId: optional(id) };
const ofResult = {
  payrollResultId: optional(longId),
  ...ofEmployee,
  payrunJobId: optional(id),
  forecast: optional(name),
  parentJobId: optional(id),
};
const annotated = {
  culture: optional(name),
  start: optional(moment),
  end: optional(moment),
  tags: list(required(text)),
  attributes,
};
const valued = { valueType: defaulted(valueType, 'Money'), value: required(amount), ...annotated };

export const wageTypeCustomResultSchema = result({
  wageTypeResultId: optional(longId),
  ...ofEmployee,
  wageTypeNumber: optional(amount),
  wageTypeName: optional(name),
  wageTypeNameLocalizations: localizations,
  source: required(text),
  ...valued,
});

export const wageTypeResultSchema = result({
  ...ofResult,
  wageTypeId: optional(id),
  wageTypeNumber: required(amount),
  wageTypeName: optional(name),
  wageTypeNameLocalizations: localizations,
  ...valued,
  customResults: list(wageTypeCustomResultSchema),
});
export type WageTypeResult = z.output<typeof wageTypeResultSchema>;

export const collectorCustomResultSchema = result({
  collectorResultId: optional(longId),
  ...ofEmployee,
  collectorName: optional(name),
  collectorNameLocalizations: localizations,
  source: required(text),
  ...valued,
});

export const collectorResultSchema = result({
  ...ofResult,
  collectorId: optional(id),
  collectorName: required(name),
  collectorNameLocalizations: localizations,
  collectMode: defaulted(oneOf(collectModes), 'Summary'),
  negated: defaulted(flag, false),
  ...valued,
  customResults: list(collectorCustomResultSchema),
});
export type CollectorResult = z.output<typeof collectorResultSchema>;

export const payrunResultSchema = result({
  ...ofResult,
  source: optional(text),
  ...named,
  name: required(text),
  slot: optional(text),
  valueType: defaulted(valueType, 'String'),
  value: optional(text),
  numericValue: optional(amount),
  ...annotated,
});
export type PayrunResult = z.output<typeof payrunResultSchema>;

export const payrollResultSchema = result({
  payrollId: optional(id),
  payrollName: optional(name),
  payrunId: optional(id),
  payrunName: optional(name),
  payrunJobId: optional(id),
  payrunJobName: optional(name),
  /** Set on the results of a retro job. */
  parentJobId: optional(id),
  employeeId: optional(id),
  employeeIdentifier: required(name),
  divisionId: optional(id),
  divisionName: optional(name),
  cycleName: optional(name),
  cycleStart: optional(moment),
  cycleEnd: optional(moment),
  periodName: optional(name),
  periodStart: optional(moment),
  periodEnd: optional(moment),
});
export type PayrollResult = z.output<typeof payrollResultSchema>;

export const payrollResultSetSchema = payrollResultSchema.extend({
  wageTypeResults: list(wageTypeResultSchema),
  collectorResults: list(collectorResultSchema),
  payrunResults: list(payrunResultSchema),
});
export type PayrollResultSet = z.output<typeof payrollResultSetSchema>;

export const RESULTS = `${TENANT}/payrollresults`;
const RESULT = `${RESULTS}/{payrollResultId}`;
const service = 'payrun';

const audience = 'employees';

export const payrollResults = {
  list: listOperation({
    id: 'QueryPayrollResults',
    summary: 'List results, without their amounts',
    service,
    audience,
    path: RESULTS,
    item: payrollResultSchema,
  }),
  get: operation({
    id: 'GetPayrollResult',
    summary: 'Read one result, without its amounts',
    service,
    audience,
    method: 'GET',
    path: RESULT,
    reply: payrollResultSchema,
  }),
  listSets: listOperation({
    id: 'QueryPayrollResultSets',
    summary: 'List results with all their amounts',
    service,
    audience,
    path: `${RESULTS}/sets`,
    item: payrollResultSetSchema,
  }),
  getSet: operation({
    id: 'GetPayrollResultSet',
    summary: 'Read one result with all its amounts',
    service,
    audience,
    method: 'GET',
    path: `${RESULTS}/sets/{payrollResultId}`,
    reply: payrollResultSetSchema,
  }),
  listWageTypes: listOperation({
    id: 'QueryWageTypeResults',
    summary: 'List the wage types of a result',
    service,
    audience,
    path: `${RESULT}/wagetypes`,
    item: wageTypeResultSchema,
  }),
  listWageTypeCustom: listOperation({
    id: 'QueryWageTypeCustomResults',
    summary: 'List the custom results of a wage type',
    service,
    audience,
    path: `${RESULT}/wagetypes/{wageTypeResultId}/custom`,
    item: wageTypeCustomResultSchema,
  }),
  listCollectors: listOperation({
    id: 'QueryCollectorResults',
    summary: 'List the collectors of a result',
    service,
    audience,
    path: `${RESULT}/collectors`,
    item: collectorResultSchema,
  }),
  listCollectorCustom: listOperation({
    id: 'QueryCollectorCustomResults',
    summary: 'List the custom results of a collector',
    service,
    audience,
    path: `${RESULT}/collectors/{collectorResultId}/custom`,
    item: collectorCustomResultSchema,
  }),
  listPayrunResults: listOperation({
    id: 'QueryPayrunResults',
    summary: 'List the payrun results of a result',
    service,
    audience,
    path: `${RESULT}/payruns`,
    item: payrunResultSchema,
  }),
};
