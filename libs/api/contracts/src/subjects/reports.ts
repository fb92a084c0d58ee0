import { z } from 'zod';
import { documentChoice } from '../api/documents';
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
  sparseObject,
  text,
  textMap,
} from '../schema/fields';
import { TENANT } from './organisation';
import { PAYROLL } from './payrolls';
import { REGULATION } from './regulations';
import { reportSetSchema, tableRelation } from './report-definitions';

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

export const dataSetSchema = object({
  name: required(text),
  tables: list(dataTableSchema),
  relations: sparseObject(list(tableRelation)),
});

export const reportResponseSchema = object({
  reportName: required(name),
  culture: required(culture),
  user: required(name),
  parameters: required(textMap),
  queries: required(textMap),
  relations: list(tableRelation),
  result: dataSetSchema,
  /** What a person should look at. */
  notices: list(required(text)),
});
export type ReportResponse = z.output<typeof reportResponseSchema>;

const service = 'report';
const running = { service, method: 'POST', isRead: true, isLongRunning: true, body: reportRequestSchema } as const;
const rendering = { ...running, sendsDocument: true, query: object(documentChoice) } as const;
const SETS = `${REGULATION}/reports/sets`;

export const reportSets = {
  create: operation({
    id: 'CreateReportSet',
    summary: 'Add a report with its parameters and templates',
    service: 'regulation',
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
    service: 'regulation',
    method: 'DELETE',
    path: `${SETS}/{reportId}`,
  }),
  execute: operation({
    ...running,
    id: 'ExecuteReport',
    summary: 'Run a report, and answer with its tables',
    path: `${REGULATION}/reports/{reportId}/execute`,
    reply: reportResponseSchema,
  }),
  render: operation({
    ...rendering,
    id: 'RenderReport',
    summary: 'Run a report, and answer with a document',
    path: `${REGULATION}/reports/{reportId}/document`,
  }),
};

const PAYROLL_REPORT = `${PAYROLL}/reports/{reportName}`;

/** The same for a report as the layers of a payroll add up to it. */
export const payrollReports = {
  build: operation({
    ...running,
    id: 'BuildPayrollReport',
    summary: 'Read a derived report, with its parameters as a request fills them',
    path: `${PAYROLL_REPORT}/build`,
    reply: reportSetSchema,
  }),
  execute: operation({
    ...running,
    id: 'ExecutePayrollReport',
    summary: 'Run a derived report, and answer with its tables',
    path: `${PAYROLL_REPORT}/execute`,
    reply: reportResponseSchema,
  }),
  render: operation({
    ...rendering,
    id: 'RenderPayrollReport',
    summary: 'Run a derived report, and answer with a document',
    path: `${PAYROLL_REPORT}/document`,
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
