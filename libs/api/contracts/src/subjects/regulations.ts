import { collectModes, functionTypes, lookupRangeModes } from '@wagewright/values';
import type { z } from 'zod';
import { resource } from '../api/resource';
import {
  actions,
  attributes,
  described,
  entity,
  language,
  localizations,
  named,
  names,
  overrideType,
} from '../schema/common';
import {
  amount,
  count,
  culture,
  defaulted,
  flag,
  list,
  lookupKey,
  moment,
  name,
  oneOf,
  optional,
  required,
  sparse,
  text,
  valueType,
} from '../schema/fields';
import { TENANT, tenants } from './organisation';

export const regulationSchema = entity({
  ...named,
  namespace: optional(name),
  version: defaulted(count, 0),
  sharedRegulation: defaulted(flag, false),
  validFrom: optional(moment),
  owner: optional(name),
  ...described,
  baseRegulations: list(required(text)),
  language,
  attributes,
});
export type Regulation = z.output<typeof regulationSchema>;
export const regulations = resource({
  name: 'Regulation',
  service: 'regulation',
  parent: tenants,
  path: `${TENANT}/regulations`,
  idName: 'regulationId',
  schema: regulationSchema,
  key: ['name', 'validFrom'],
  fixed: ['sharedRegulation'],
});

export const REGULATION = `${TENANT}/regulations/{regulationId}`;
export const ofRegulation = { service: 'regulation', parent: regulations } as const;

export const scriptSchema = entity({
  name: required(name),
  functionTypes: list(required(oneOf(functionTypes))),
  value: required(text),
  language,
  overrideType,
});
export type Script = z.output<typeof scriptSchema>;
export const scripts = resource({
  name: 'Script',
  ...ofRegulation,
  path: `${REGULATION}/scripts`,
  idName: 'scriptId',
  schema: scriptSchema,
  key: ['name'],
  auditGroup: 'Script',
});

export const wageTypeSchema = entity({
  wageTypeNumber: required(amount),
  ...named,
  ...described,
  overrideType,
  valueType: sparse(valueType),
  calendar: optional(name),
  culture: optional(culture),
  language,
  valueExpression: optional(text),
  resultExpression: optional(text),
  valueActions: actions,
  resultActions: actions,
  collectors: names,
  collectorGroups: names,
  clusters: names,
  attributes,
});
export type WageType = z.output<typeof wageTypeSchema>;
export const wageTypes = resource({
  name: 'WageType',
  ...ofRegulation,
  path: `${REGULATION}/wagetypes`,
  idName: 'wageTypeId',
  schema: wageTypeSchema,
  key: ['wageTypeNumber'],
  fixed: ['wageTypeNumber'],
  hasRules: true,
  auditGroup: 'Payrun',
});

export const collectorSchema = entity({
  ...named,
  collectMode: defaulted(oneOf(collectModes), 'Summary'),
  negated: defaulted(flag, false),
  overrideType,
  valueType: sparse(valueType),
  culture: optional(culture),
  collectorGroups: names,
  threshold: optional(amount),
  minResult: optional(amount),
  maxResult: optional(amount),
  language,
  startExpression: optional(text),
  applyExpression: optional(text),
  endExpression: optional(text),
  startActions: actions,
  applyActions: actions,
  endActions: actions,
  clusters: names,
  attributes,
});
export type Collector = z.output<typeof collectorSchema>;
export const collectors = resource({
  name: 'Collector',
  ...ofRegulation,
  path: `${REGULATION}/collectors`,
  idName: 'collectorId',
  schema: collectorSchema,
  key: ['name'],
  fixed: ['name', 'collectMode', 'negated'],
  hasRules: true,
  auditGroup: 'Payrun',
});

export const lookupSchema = entity({
  ...named,
  ...described,
  rangeMode: defaulted(oneOf(lookupRangeModes), 'None'),
  rangeSize: optional(amount),
  overrideType,
  attributes,
});
export type Lookup = z.output<typeof lookupSchema>;
export const lookups = resource({
  name: 'Lookup',
  ...ofRegulation,
  path: `${REGULATION}/lookups`,
  idName: 'lookupId',
  schema: lookupSchema,
  key: ['name'],
  auditGroup: 'Lookup',
});

export const lookupValueSchema = entity({
  key: required(lookupKey),
  rangeValue: optional(amount),
  value: optional(text),
  valueLocalizations: localizations,
  overrideType,
});
export type LookupValue = z.output<typeof lookupValueSchema>;
export const lookupValues = resource({
  name: 'LookupValue',
  service: 'regulation',
  parent: lookups,
  path: `${REGULATION}/lookups/{lookupId}/values`,
  idName: 'lookupValueId',
  schema: lookupValueSchema,
  key: ['key', 'rangeValue'],
  auditGroup: 'Lookup',
});
