import { functionTypes } from '@wagewright/values';
import { z } from 'zod';
import { operation } from '../api/operation';
import { count, defaulted, flag, id, list, object, oneOf, optional, required, text } from '../schema/fields';
import { TENANT } from './organisation';
import { regulationSchema } from './regulations';

export const actionInfoSchema = object({
  name: required(text),
  functionType: required(oneOf(functionTypes)),
  namespace: optional(text),
  description: optional(text),
  categories: list(required(text)),
  source: required(oneOf(['Script', 'System'])),
  parameters: list(
    object({
      name: required(text),
      description: optional(text),
      valueTypes: list(required(text)),
      valueSources: list(required(text)),
      valueReferences: list(required(text)),
    }),
  ),
  issues: list(object({ name: required(text), message: optional(text), parameterCount: required(count) })),
});
export type ActionInfo = z.output<typeof actionInfoSchema>;

const read = { service: 'regulation', method: 'GET' } as const;
export const functionTypeChoice = { functionType: defaulted(oneOf(functionTypes), 'All') };

export const regulationQueries = {
  listShared: operation({
    ...read,
    id: 'GetTenantSharedRegulations',
    summary: 'List the regulations that others share with a tenant',
    path: `${TENANT}/shared/regulations`,
    query: object({ divisionId: optional(id) }),
    reply: list(regulationSchema),
  }),
  getCaseOfField: operation({
    ...read,
    id: 'GetCaseOfCaseField',
    summary: 'Name the case that defines a field',
    path: `${TENANT}/regulations/cases/{caseFieldName}`,
    reply: required(text),
  }),
  listSystemActions: operation({
    ...read,
    id: 'GetSystemScriptActions',
    summary: 'List the built-in actions',
    path: `${TENANT}/system/actions`,
    query: object(functionTypeChoice),
    reply: list(actionInfoSchema),
  }),
  listSystemProperties: operation({
    ...read,
    id: 'GetSystemScriptActionProperties',
    summary: 'List the properties that actions can read',
    path: `${TENANT}/system/properties`,
    query: object({ ...functionTypeChoice, readOnly: defaulted(flag, true) }),
    reply: list(actionInfoSchema),
  }),
};
