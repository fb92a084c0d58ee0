import type { z } from 'zod';
import { resource } from '../api/resource';
import { attributes, described, entity, language, localizations, named } from '../schema/common';
import { defaulted, flag, id, integer, optional, required, text, valueType } from '../schema/fields';
import { TENANT, tenants } from './organisation';

export const payrunSchema = entity({
  payrollId: required(id),
  ...named,
  defaultReason: optional(text),
  defaultReasonLocalizations: localizations,
  language,
  startExpression: optional(text),
  employeeAvailableExpression: optional(text),
  employeeStartExpression: optional(text),
  employeeEndExpression: optional(text),
  wageTypeAvailableExpression: optional(text),
  endExpression: optional(text),
  /** -1 is no limit, 0 the current cycle. */
  retroBackCycles: defaulted(integer, -1),
});
export type Payrun = z.output<typeof payrunSchema>;
export const payruns = resource({
  name: 'Payrun',
  service: 'payrun',
  parent: tenants,
  path: `${TENANT}/payruns`,
  idName: 'payrunId',
  schema: payrunSchema,
  key: ['name'],
  hasRules: true,
});

export const payrunParameterSchema = entity({
  ...named,
  ...described,
  mandatory: defaulted(flag, false),
  value: optional(text),
  valueType: defaulted(valueType, 'String'),
  attributes,
});
export const payrunParameters = resource({
  name: 'PayrunParameter',
  service: 'payrun',
  parent: payruns,
  path: `${TENANT}/payruns/{payrunId}/parameters`,
  idName: 'parameterId',
  schema: payrunParameterSchema,
  key: ['name'],
});
