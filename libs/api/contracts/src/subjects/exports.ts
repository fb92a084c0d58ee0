import { caseTypes } from '@wagewright/values';
import type { z } from 'zod';
import { operation } from '../api/operation';
import { names } from '../schema/common';
import { defaulted, flag, list, object, oneOf, optionalObject, required } from '../schema/fields';
import { TENANT } from './organisation';

const filterSchema = object({
  users: names,
  calendars: names,
  divisions: names,
  employees: names,
  tasks: names,
  webhooks: names,
  regulations: names,
  payrolls: names,
  payruns: names,
  payrunJobs: names,
});
export const exportKinds = filterSchema.keyof().options;
export type ExportKind = (typeof exportKinds)[number];

export const exportScopeSchema = object({
  /** Once one kind has names, the kinds without any are left out. */
  only: optionalObject(filterSchema),
  /** The kinds of case whose values are left out. */
  withoutValues: list(required(oneOf(caseTypes))),
  /** Only a credential for all tenants gets them. */
  shares: defaulted(flag, true),
  webhookMessages: defaulted(flag, false),
  /** Adds the jobs and payments as they are stored. With `only`, or if the caller may not fetch the bank files, it adds invocations that calculate the jobs again. */
  jobs: defaulted(flag, false),
  /** Adds the results of the jobs that count, as a test file has them. */
  results: defaulted(flag, false),
});
export type ExportScope = z.output<typeof exportScopeSchema>;

export const exportTenant = operation({
  id: 'ExportTenant',
  summary: 'Write a tenant as an exchange file in JSON, as it is at one moment',
  service: 'regulation',
  method: 'POST',
  path: `${TENANT}/exports`,
  audience: 'administrators',
  body: exportScopeSchema,
  isRead: true,
  isLongRunning: true,
  sendsDocument: true,
});
