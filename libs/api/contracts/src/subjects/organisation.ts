import { logLevels, userTypes } from '@wagewright/values';
import type { z } from 'zod';
import { operation } from '../api/operation';
import { resource } from '../api/resource';
import { limits } from '../limits';
import { attributes, entity, named, names } from '../schema/common';
import {
  count,
  culture,
  defaulted,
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
} from '../schema/fields';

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
  audiences: { list: 'staff', get: 'staff', update: 'administrators' },
});

const ofTenant = { service: 'case', parent: tenants } as const;

export const userSchema = entity({
  identifier: required(name),
  ...personNames,
  culture: optional(culture),
  userType: defaulted(oneOf(userTypes), 'Employee'),
  /** The server sets it. */
  passwordAvailable: defaulted(flag, false),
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
  fixed: ['identifier', 'passwordAvailable'],
  audiences: { get: 'employees', create: 'administrators', update: 'administrators', remove: 'administrators' },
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
  narrowing: object({
    divisionId: optional(id),
    /** Words that must all be in the identifier or the names, in any letter case and with or without accents. */
    matching: optional(name),
  }),
  audiences: { list: 'employees', get: 'employees' },
});

export const createEmployees = operation({
  id: 'CreateEmployeesBulk',
  summary: 'Add many employees, all or none',
  service: 'case',
  method: 'POST',
  path: `${TENANT}/employees/bulk`,
  body: list(employeeSchema),
  maxBodyBytes: limits.bulkBodyBytes,
  isLongRunning: true,
  reply: required(count),
});

export const taskSchema = entity({
  ...named,
  category: optional(name),
  instruction: required(text),
  scheduledUserId: sparse(id),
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
  isImmutable: true,
});
