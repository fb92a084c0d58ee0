import { z } from 'zod';
import { operation } from '../api/operation';
import { limits } from '../limits';
import {
  culture,
  fileContent,
  id,
  list,
  name,
  object,
  optional,
  optionalObject,
  required,
  text,
  textMap,
} from '../schema/fields';
import { TENANT } from './organisation';
import { REGULATION } from './regulations';
import { reportSetSchema } from './report-definitions';

export const reportRequestSchema = object({
  culture: optional(culture),
  userId: optional(id),
  parameters: optional(textMap),
});
export type ReportRequest = z.output<typeof reportRequestSchema>;

/** Every cell is text or null, and `valueType` is the name of a .NET type. */
export const dataTableSchema = object({
  name: required(text),
  columns: list(
    object({
      name: required(text),
      valueType: required(text),
      valueBaseType: required(text),
      expression: optional(text),
    }),
  ),
  rows: list(object({ values: list(optional(fileContent)) })),
});
export type DataTable = z.output<typeof dataTableSchema>;

const service = 'regulation';
const SETS = `${REGULATION}/reports/sets`;

export const reportSets = {
  create: operation({
    id: 'CreateReportSet',
    summary: 'Add a report with its parameters and templates',
    service,
    method: 'POST',
    path: SETS,
    body: reportSetSchema,
    maxBodyBytes: limits.bulkBodyBytes,
    reply: reportSetSchema,
    status: 201,
  }),
  get: operation({
    id: 'GetReportSet',
    summary: 'Read a report with its templates, and its parameters as a request fills them',
    service,
    method: 'POST',
    path: `${SETS}/{reportId}`,
    isRead: true,
    body: optionalObject(reportRequestSchema),
    reply: reportSetSchema,
  }),
  remove: operation({
    id: 'DeleteReportSet',
    summary: 'Delete a report with its parameters and templates',
    service,
    method: 'DELETE',
    path: `${SETS}/{reportId}`,
  }),
  execute: operation({
    id: 'ExecuteReport',
    summary: 'Answers 501, since this release cannot run reports',
    service,
    method: 'POST',
    path: `${REGULATION}/reports/{reportId}/execute`,
    isRead: true,
    body: reportRequestSchema,
  }),
};

export const namedQueries = {
  list: operation({
    id: 'GetApiReportMethods',
    summary: 'List the names of the queries',
    service,
    method: 'GET',
    path: '/api/admin/reportmethods',
    reply: list(required(text)),
  }),
  execute: operation({
    id: 'ExecuteReportQuery',
    summary: 'Run a reading operation by its name, and answer with a table',
    service,
    method: 'POST',
    path: `${TENANT}/queries`,
    isRead: true,
    query: object({ methodName: required(name), culture: optional(culture) }),
    body: optional(textMap),
    reply: dataTableSchema,
  }),
};
