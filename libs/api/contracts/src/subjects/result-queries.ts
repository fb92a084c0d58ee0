import { jobStatuses } from '@wagewright/values';
import { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { attributes } from '../schema/common';
import {
  amount,
  id,
  list,
  longId,
  moment,
  name,
  object,
  oneOf,
  optional,
  repeated,
  required,
  text,
  valueType,
} from '../schema/fields';
import { nameFilter } from './derived-payroll';
import { collectorResultSchema, payrunResultSchema, RESULTS, wageTypeResultSchema } from './results';

/** One figure of any kind, with all that it belongs to. */
export const resultValueSchema = object({
  /** The same as `resultId`. */
  id: required(longId),
  payrollResultId: required(longId),
  created: required(moment),
  resultKind: required(oneOf(['Collector', 'CollectorCustom', 'WageType', 'WageTypeCustom', 'Payrun'])),
  resultId: required(longId),
  resultParentId: required(longId),
  resultCreated: required(moment),
  resultNumber: optional(amount),
  resultStart: required(moment),
  resultEnd: required(moment),
  kindName: required(text),
  resultType: required(valueType),
  resultTags: list(required(text)),
  resultValue: optional(text),
  resultCulture: optional(name),
  resultNumericValue: optional(amount),
  attributes,
  jobId: required(id),
  jobName: required(name),
  jobReason: required(text),
  jobStatus: required(oneOf(jobStatuses)),
  parentJobId: optional(id),
  forecast: optional(name),
  cycleName: required(name),
  periodName: required(name),
  periodStart: required(moment),
  periodEnd: required(moment),
  payrunId: required(id),
  payrunName: required(name),
  payrollId: required(id),
  payrollName: required(name),
  divisionId: required(id),
  divisionName: required(name),
  culture: optional(name),
  userId: required(id),
  userIdentifier: required(name),
  employeeId: required(id),
  employeeIdentifier: required(name),
});
export type ResultValue = z.output<typeof resultValueSchema>;

const choice = object({
  employeeId: required(id),
  divisionId: optional(id),
  forecast: optional(name),
  jobStatus: optional(oneOf(jobStatuses)),
  tags: repeated(text),
  evaluationDate: optional(moment),
});
export type ConsolidationChoice = z.output<typeof choice>;

const periodChoice = choice.extend({ periodStarts: repeated(moment) });
const CONSOLIDATED = `${RESULTS}/consolidated`;
const read = { service: 'payrun', method: 'GET', audience: 'employees' } as const;

/** A consolidated result is the newest of its period, so a correction takes the place of what it corrects. */
export const resultQueries = {
  listValues: listOperation({
    id: 'QueryPayrollResultValues',
    summary: 'List figures of all kinds, one to a row',
    service: 'payrun',
    path: `${RESULTS}/values`,
    audience: 'employees',
    item: resultValueSchema,
    narrowing: object({ employeeId: optional(id), divisionId: optional(id) }),
  }),
  consolidated: operation({
    ...read,
    id: 'GetConsolidatedPayrollResult',
    summary: "Read an employee's newest results for the periods that start between two dates",
    path: CONSOLIDATED,
    query: choice.extend({ periodStart: required(moment), periodEnd: required(moment) }),
    reply: object({
      wageTypeResults: list(wageTypeResultSchema),
      collectorResults: list(collectorResultSchema),
      payrunResults: list(payrunResultSchema),
    }),
  }),
  consolidatedWageTypes: operation({
    ...read,
    id: 'GetConsolidatedWageTypeResults',
    summary: "List an employee's newest wage type results for some periods",
    path: `${CONSOLIDATED}/wagetypes`,
    query: periodChoice.extend({ wageTypeNumbers: repeated(amount) }),
    reply: list(wageTypeResultSchema),
  }),
  consolidatedCollectors: operation({
    ...read,
    id: 'GetConsolidatedCollectorResults',
    summary: "List an employee's newest collector results for some periods",
    path: `${CONSOLIDATED}/collectors`,
    query: periodChoice.extend({ collectorNames: nameFilter }),
    reply: list(collectorResultSchema),
  }),
  consolidatedPayrunResults: operation({
    ...read,
    id: 'GetConsolidatedPayrunResults',
    summary: "List an employee's newest payrun results for some periods",
    path: `${CONSOLIDATED}/payruns`,
    query: periodChoice.extend({ resultNames: nameFilter }),
    reply: list(payrunResultSchema),
  }),
};
