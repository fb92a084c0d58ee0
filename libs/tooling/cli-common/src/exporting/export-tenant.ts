import { Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  calendars,
  clusterSetNameFields,
  type CommonFields,
  type Division,
  divisions,
  type Employee,
  employees,
  exchangeSchema,
  type Payroll,
  payrollLayers,
  payrolls,
  payrunJobs,
  payrunParameters,
  payruns,
  regulations,
  tasks,
  type Tenant,
  users,
  webhookMessages,
  webhooks,
} from '@wagewright/contracts';
import { copyOfJson, pruned } from '@wagewright/files';
import type { CaseType, Json } from '@wagewright/values';
import { withActivity } from '../output/progress';
import { printFileWarnings, printNotice } from '../output/terminal';
import { readStoredChanges } from './export-case-changes';
import { countingJobs, fetchJobResults, toInvocation } from './export-jobs';
import { readRegulationContent, withChildren } from './export-regulation';
import { namedShares } from './named-shares';

export const exportKinds = [
  'users',
  'calendars',
  'divisions',
  'employees',
  'tasks',
  'webhooks',
  'regulations',
  'payrolls',
  'payruns',
  'payrunJobs',
] as const;
export type ExportKind = (typeof exportKinds)[number];

export interface ExportScope {
  /** Once one kind has names, the kinds without any are left out. */
  readonly only: Partial<Record<ExportKind, readonly string[]>>;
  readonly caseTypes: readonly CaseType[];
  readonly hasShares: boolean;
  readonly hasWebhookMessages?: boolean;
  readonly hasInvocations?: boolean;
  readonly hasResults?: boolean;
}

type Named = CommonFields & ({ readonly name: string } | { readonly identifier: string });

function itemName(item: Named): string {
  return 'identifier' in item ? item.identifier : item.name;
}

function namesById(items: readonly Named[]): Map<number, string> {
  return new Map(items.map((item) => [item.id, itemName(item)]));
}

async function exportShares(client: Client, tenantId: number): Promise<object[]> {
  const filter = `${equalTo('providerTenantId', tenantId)} or ${equalTo('consumerTenantId', tenantId)}`;
  try {
    return await namedShares(client, filter);
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 403) throw error;
    printFileWarnings(['Regulation shares are left out, since only a key for all tenants can read them']);
    return [];
  }
}

class TenantExport {
  private readonly ids: { readonly tenantId: number };
  readonly isFiltered: boolean;

  constructor(
    private readonly client: Client,
    private readonly tenant: Tenant,
    private readonly scope: ExportScope,
    private readonly tell: (state: string) => void,
  ) {
    this.ids = { tenantId: tenant.id };
    this.isFiltered = Object.values(scope.only).some(({ length }) => length > 0);
  }

  async read(): Promise<object> {
    const { client, ids } = this;
    const all = {
      users: await client.list(users.list, ids),
      divisions: await client.list(divisions.list, ids),
      employees: await client.list(employees.list, ids),
      payrolls: await client.list(payrolls.list, ids),
      payruns: await client.list(payruns.list, ids),
    };
    const userNames = namesById(all.users);
    const payrollNames = namesById(all.payrolls);
    return {
      ...this.tenant,
      users: this.chosen('users', all.users),
      calendars: this.chosen('calendars', await client.list(calendars.list, ids)),
      divisions: this.chosen('divisions', all.divisions),
      employees: this.chosen('employees', all.employees),
      tasks: this.chosen('tasks', await client.list(tasks.list, ids)).map((task) => ({
        ...task,
        scheduledUserIdentifier: userNames.get(task.scheduledUserId ?? 0),
        completedUserIdentifier: userNames.get(task.completedUserId ?? 0),
      })),
      webhooks: await withChildren(
        this.chosen('webhooks', await client.list(webhooks.list, ids)),
        async (webhookId) => ({
          messages: this.scope.hasWebhookMessages ? await client.list(webhookMessages.list, { ...ids, webhookId }) : [],
        }),
      ),
      regulations: await withChildren(
        this.chosen('regulations', await client.list(regulations.list, ids)),
        (regulationId) => readRegulationContent(client, { ...ids, regulationId }),
      ),
      payrolls: await this.payrollsWithChanges(all.payrolls, all.divisions, all.employees),
      payruns: await withChildren(
        this.chosen('payruns', all.payruns).map((payrun) => ({
          ...payrun,
          payrollName: payrollNames.get(payrun.payrollId),
        })),
        async (payrunId) => ({ payrunParameters: await client.list(payrunParameters.list, { ...ids, payrunId }) }),
      ),
      ...(await this.jobs({ users: userNames, payruns: namesById(all.payruns), employees: namesById(all.employees) })),
    };
  }

  private chosen<Item extends Named>(kind: ExportKind, items: Item[]): Item[] {
    if (!this.isFiltered) return items;
    const wanted = this.scope.only[kind] ?? [];
    const unknown = wanted.filter((name) => !items.some((item) => itemName(item) === name));
    if (unknown.length > 0)
      throw new ApiError(404, `Among the tenant's ${kind} there is no "${unknown.join('", "')}".`);
    return items.filter((item) => wanted.includes(itemName(item)));
  }

  /** Values belong to no payroll, but a file lists them under one: that of their division, or else the first. */
  private async payrollsWithChanges(
    all: Payroll[],
    allDivisions: Division[],
    allEmployees: Employee[],
  ): Promise<object[]> {
    const { client, ids, scope } = this;
    const owners = {
      caseTypes: scope.caseTypes,
      divisions: allDivisions,
      employees: this.chosen('employees', allEmployees),
    };
    const changes = await readStoredChanges(client, ids.tenantId, owners, this.tell);
    if (changes.length > 0 && all.length === 0)
      throw new Error('The tenant has case values, but no payroll under which a file could list them.');
    const byPayroll = Map.groupBy(
      changes,
      (change) => all.find(({ divisionId }) => divisionId === change.divisionId) ?? all[0],
    );
    const chosen = this.chosen('payrolls', all);
    const divisionNames = namesById(allDivisions);
    const entries = await Array.fromAsync(all, async (payroll) => {
      const cases = byPayroll.get(payroll)?.map(({ entry }) => entry) ?? [];
      if (!chosen.includes(payroll))
        return cases.length > 0 ? [{ name: payroll.name, updateMode: 'NoUpdate', cases }] : [];
      const clusterSet = Object.fromEntries(Object.entries(payroll).filter(([name]) => name in clusterSetNameFields));
      const own = Object.fromEntries(Object.entries(payroll).filter(([name]) => !(name in clusterSetNameFields)));
      const layers = await client.list(payrollLayers.list, { ...ids, payrollId: payroll.id });
      return [{ ...own, divisionName: divisionNames.get(payroll.divisionId), clusterSet, layers, cases }];
    });
    return entries.flat();
  }

  private async jobs(names: Parameters<typeof toInvocation>[3]): Promise<object> {
    const { client, ids, scope } = this;
    const all = await client.list(payrunJobs.list, ids);
    const chosen = this.chosen('payrunJobs', all);
    const counting = countingJobs(chosen);
    if (counting.length > 0 && !scope.hasInvocations && scope.caseTypes.length > 0)
      printNotice(
        `Notice: An import of this file brings no job back, and so no totals of the year and no retro pay. "wagewright export --jobs" does.`,
      );
    this.tell('jobs');
    const invocations = await Array.fromAsync(scope.hasInvocations ? counting : [], (job) =>
      toInvocation(client, ids.tenantId, job, names),
    );
    const results = await Array.fromAsync(scope.hasResults ? counting : [], (job) =>
      fetchJobResults(client, ids.tenantId, job),
    );
    return {
      payrunJobs: this.isFiltered && !scope.hasInvocations ? chosen : [],
      payrunJobInvocations: invocations,
      payrollResults: results.flat(),
    };
  }
}

/** One tenant as the content of an exchange file. */
export function exportTenant(client: Client, tenant: Tenant, scope: ExportScope): Promise<Json> {
  return withActivity(`Exporting ${tenant.identifier}`, async (tell) => {
    const own = new TenantExport(client, tenant, scope, tell);
    const content = {
      tenants: [await own.read()],
      regulationShares: scope.hasShares && !own.isFiltered ? await exportShares(client, tenant.id) : [],
    };
    return pruned(exchangeSchema, copyOfJson(content));
  });
}
