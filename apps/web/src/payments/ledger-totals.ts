import type { UseQueryResult } from '@tanstack/react-query';
import type { Page } from '@wagewright/client';
import { fields, ledgerEntrySchema, type ListOperation, payments } from '@wagewright/contracts';
import type { z } from 'zod';
import { type ReadOptions, usePage } from '../api/queries';
import { useWorkspace } from '../session/workspace';

// The server adds up, since a ledger may hold any number of employees.

const { amount, count, id, name, object, required } = fields;

const balanceTotalSchema = object({
  currency: required(name),
  due: required(amount),
  paid: required(amount),
  open: required(amount),
});
export type BalanceTotal = z.output<typeof balanceTotalSchema>;

const openTotalSchema = object({ currency: required(name), amount: required(amount), employeeCount: required(count) });
export type OpenTotal = z.output<typeof openTotalSchema>;

const jobTotalSchema = openTotalSchema.extend({ payrunJobId: required(id), payrunJobName: required(name) });
export type JobTotal = z.output<typeof jobTotalSchema>;

const entryTotalSchema = ledgerEntrySchema.pick({
  kind: true,
  method: true,
  fileId: true,
  currency: true,
  createdBy: true,
  created: true,
  amount: true,
});
export type EntryTotal = z.output<typeof entryTotalSchema>;

const OPEN_SUMS = 'aggregate(amount with sum as amount, employeeId with countdistinct as employeeCount)';

/** The same list, read as the groups that its option `apply` makes. */
function asGroups<Path extends string, Group>(
  list: ListOperation<Path>,
  item: z.ZodType<Group>,
): ListOperation<Path, Group> {
  return { ...list, item, reply: item.array() };
}

function after(filter: string | null, step: string): string {
  return filter ? `filter(${filter})/${step}` : step;
}

export function useBalanceTotals(filter: string | null): UseQueryResult<Page<BalanceTotal>> {
  const sums = 'aggregate(due with sum as due, paid with sum as paid, open with sum as open)';
  const query = { apply: after(filter, `groupby((currency), ${sums})`), orderBy: 'currency' };
  const ids = { tenantId: useWorkspace().tenantId };
  return usePage(asGroups(payments.listBalances, balanceTotalSchema), ids, query, { keepsLast: true });
}

/** What the employer owes in each currency, with that of the most employees first. */
export function useOwedTotals(filter: string): UseQueryResult<Page<OpenTotal>> {
  const apply = after(`amount gt 0 and ${filter}`, `groupby((currency), ${OPEN_SUMS})`);
  const ids = { tenantId: useWorkspace().tenantId };
  return usePage(asGroups(payments.listOpenAmounts, openTotalSchema), ids, { apply, orderBy: 'employeeCount desc' });
}

export const openByJob = asGroups(payments.listOpenAmounts, jobTotalSchema);

export function groupByJob(filter: string): string {
  return after(filter, `groupby((payrunJobId, payrunJobName, currency), ${OPEN_SUMS})`);
}

export function useEntryTotals(
  payrunJobId: number,
  options: ReadOptions<Page<EntryTotal>> = {},
): UseQueryResult<Page<EntryTotal>> {
  const sums = 'aggregate(amount with sum as amount, created with max as created)';
  const apply = after(`payrunJobId eq ${payrunJobId}`, `groupby((kind, method, fileId, currency, createdBy), ${sums})`);
  const ids = { tenantId: useWorkspace().tenantId };
  return usePage(asGroups(payments.listEntries, entryTotalSchema), ids, { apply, orderBy: 'created' }, options);
}
