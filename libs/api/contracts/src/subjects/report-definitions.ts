import { userTypes } from '@wagewright/values';
import { z } from 'zod';
import { resource } from '../api/resource';
import { attributes, described, entity, language, named, names, overrideType } from '../schema/common';
import {
  defaulted,
  fileContent,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  sparse,
  text,
  textMap,
  valueType,
} from '../schema/fields';
import { TENANT, tenants } from './organisation';
import { ofRegulation, REGULATION } from './regulations';

export const tableRelation = object({
  name: optional(name),
  parentTable: optional(name),
  parentColumn: optional(name),
  childTable: optional(name),
  childColumn: optional(name),
});

export const reportSchema = entity({
  ...named,
  ...described,
  category: optional(name),
  attributeMode: defaulted(oneOf(['Json', 'Table']), 'Json'),
  userType: defaulted(oneOf(userTypes), 'Employee'),
  reportIsolation: defaulted(oneOf(['None', 'Global', 'Company', 'Division', 'Employee']), 'None'),
  language,
  buildExpression: optional(text),
  startExpression: optional(text),
  endExpression: optional(text),
  overrideType,
  queries: optional(textMap),
  relations: list(tableRelation),
  clusters: names,
  attributes,
});
export type Report = z.output<typeof reportSchema>;

export const reports = resource({
  name: 'Report',
  ...ofRegulation,
  path: `${REGULATION}/reports`,
  idName: 'reportId',
  schema: reportSchema,
  key: ['name'],
  hasRules: true,
  auditGroup: 'Report',
});

const REPORT = `${REGULATION}/reports/{reportId}`;
const parameterTypes = [
  'Value',
  'Now',
  'Today',
  'TenantId',
  'UserId',
  'EmployeeId',
  'RegulationId',
  'PayrollId',
  'PayrunId',
  'ReportId',
  'WebhookId',
] as const;

export const reportParameterSchema = entity({
  ...named,
  ...described,
  mandatory: defaulted(flag, false),
  hidden: defaulted(flag, false),
  value: optional(text),
  valueType: defaulted(valueType, 'String'),
  parameterType: defaulted(oneOf(parameterTypes), 'Value'),
  overrideType,
  attributes,
});
export type ReportParameter = z.output<typeof reportParameterSchema>;

export const reportParameters = resource({
  name: 'ReportParameter',
  service: 'regulation',
  parent: reports,
  path: `${REPORT}/parameters`,
  idName: 'parameterId',
  schema: reportParameterSchema,
  key: ['name'],
  auditGroup: 'Report',
});

export const reportTemplateSchema = entity({
  name: required(name),
  culture: required(name),
  content: optional(fileContent),
  contentType: optional(name),
  schema: optional(fileContent),
  resource: optional(text),
  overrideType,
  attributes,
});
export type ReportTemplate = z.output<typeof reportTemplateSchema>;

export const reportTemplates = resource({
  name: 'ReportTemplate',
  service: 'regulation',
  parent: reports,
  path: `${REPORT}/templates`,
  idName: 'templateId',
  schema: reportTemplateSchema,
  key: ['culture'],
  narrowing: object({ culture: optional(name), excludeContent: defaulted(flag, false) }),
  auditGroup: 'Report',
});

export const reportSetSchema = reportSchema.extend({
  regulationId: defaulted(id, 0),
  parameters: list(reportParameterSchema),
  templates: list(reportTemplateSchema),
});
export type ReportSet = z.output<typeof reportSetSchema>;

export const reportLogSchema = entity({
  reportName: optional(name),
  reportDate: sparse(moment),
  key: optional(name),
  user: optional(name),
  message: optional(text),
});

export const reportLogs = resource({
  name: 'ReportLog',
  service: 'regulation',
  parent: tenants,
  path: `${TENANT}/reportlogs`,
  idName: 'logId',
  schema: reportLogSchema,
  key: [],
  isImmutable: true,
});
