import { logLevels, userTypes } from '@wagewright/values';
import type { z } from 'zod';
import { resource } from '../api/resource';
import { attributes, entity, named, names } from '../schema/common';
import { culture, defaulted, id, moment, name, oneOf, optional, required, text } from '../schema/fields';

export const TENANT = '/api/tenants/{tenantId}';

/** Some people have one name only, and an entry that refers to a stored person needs none. */
const personNames = { firstName: defaulted(name, ''), lastName: defaulted(name, '') };
const locality = { culture: optional(culture), calendar: optional(name) };

export const tenantSchema = entity({ identifier: required(name), ...locality, attributes });
export type Tenant = z.output<typeof tenantSchema>;
export const tenants = resource({
  name: 'Tenant',
  service: 'case',
  parent: null,
  path: '/api/tenants',
  idName: 'tenantId',
  schema: tenantSchema,
  key: ['identifier'],
});

const ofTenant = { service: 'case', parent: tenants } as const;

export const userSchema = entity({
  identifier: required(name),
  ...personNames,
  culture: optional(culture),
  userType: defaulted(oneOf(userTypes), 'Employee'),
  attributes,
});
export type User = z.output<typeof userSchema>;
export const users = resource({
  name: 'User',
  ...ofTenant,
  path: `${TENANT}/users`,
  idName: 'userId',
  schema: userSchema,
  key: ['identifier'],
  fixed: ['identifier'],
});

export const divisionSchema = entity({ ...named, ...locality, attributes });
export type Division = z.output<typeof divisionSchema>;
export const divisions = resource({
  name: 'Division',
  ...ofTenant,
  path: `${TENANT}/divisions`,
  idName: 'divisionId',
  schema: divisionSchema,
  key: ['name'],
});

export const employeeSchema = entity({
  identifier: required(name),
  ...personNames,
  divisions: names,
  ...locality,
  attributes,
});
export type Employee = z.output<typeof employeeSchema>;
export const employees = resource({
  name: 'Employee',
  ...ofTenant,
  path: `${TENANT}/employees`,
  idName: 'employeeId',
  schema: employeeSchema,
  key: ['identifier'],
});

export const taskSchema = entity({
  ...named,
  category: optional(name),
  instruction: required(text),
  scheduledUserId: optional(id),
  scheduled: required(moment),
  completedUserId: optional(id),
  completed: optional(moment),
  attributes,
});
export type Task = z.output<typeof taskSchema>;
export const tasks = resource({
  name: 'Task',
  ...ofTenant,
  path: `${TENANT}/tasks`,
  idName: 'taskId',
  schema: taskSchema,
  key: [],
});

export const logSchema = entity({
  level: defaulted(oneOf(logLevels), 'Verbose'),
  message: required(text),
  user: optional(name),
  error: optional(text),
  comment: optional(text),
  owner: optional(text),
  ownerType: optional(text),
});
export type Log = z.output<typeof logSchema>;
export const logs = resource({
  name: 'Log',
  ...ofTenant,
  path: `${TENANT}/logs`,
  idName: 'logId',
  schema: logSchema,
  key: [],
});

const webhookActions = [
  'None',
  'CaseFunctionRequest',
  'CaseChangeAdded',
  'PayrunFunctionRequest',
  'PayrunJobProcess',
  'PayrunJobFinish',
  'ReportFunctionRequest',
  'TaskChange',
] as const;

export const webhookSchema = entity({
  name: required(name),
  receiverAddress: required(text),
  action: defaulted(oneOf(webhookActions), 'None'),
  attributes,
});
export const webhooks = resource({
  name: 'Webhook',
  service: 'payrun',
  parent: tenants,
  path: `${TENANT}/webhooks`,
  idName: 'webhookId',
  schema: webhookSchema,
  key: ['name'],
  fixed: ['name'],
});
