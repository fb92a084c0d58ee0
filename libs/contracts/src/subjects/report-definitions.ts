import { userTypes } from '@wagewright/values';
import { resource } from '../api/resource';
import { attributes, described, entity, language, named, names, overrideType } from '../schema/common';
import {
  defaulted,
  fileContent,
  flag,
  list,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
  textMap,
  valueType,
} from '../schema/fields';
import { ofRegulation, REGULATION } from './regulations';

const tableRelation = object({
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
export const reports = resource({
  name: 'Report',
  ...ofRegulation,
  path: `${REGULATION}/reports`,
  idName: 'reportId',
  schema: reportSchema,
  key: ['name'],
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
export const reportParameters = resource({
  name: 'ReportParameter',
  service: 'regulation',
  parent: reports,
  path: `${REPORT}/parameters`,
  idName: 'parameterId',
  schema: reportParameterSchema,
  key: ['name'],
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
export const reportTemplates = resource({
  name: 'ReportTemplate',
  service: 'regulation',
  parent: reports,
  path: `${REPORT}/templates`,
  idName: 'templateId',
  schema: reportTemplateSchema,
  key: ['culture'],
});
