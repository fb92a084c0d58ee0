import { listChangeKeys } from '@wagewright/cases';
import { ApiError, type CommonFields, type ExportKind, type ExportScope } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { StreamedObject } from '@wagewright/files';
import { divisionStore, employeeStore, taskStore, tenantStore, userStore } from '@wagewright/organisation';
import { jobTable, payrunParameterStore, payrunStore } from '@wagewright/payruns';
import type { Caller } from '@wagewright/platform';
import { calendarStore, payrollStore, regulationStore } from '@wagewright/regulations';
import { webhookMessageStore, webhookStore } from '@wagewright/webhooks';
import { itemPages, premiumSetupOf, regulationsOf, withChildren } from './export-definitions';
import { countingJobs, historyOf, invocationsOf, mayReadHistory, resultsOf } from './export-jobs';
import { noticesOnJobs, noticesOnWhatStays } from './export-notices';
import { type NamesById, payrollsOf } from './export-payrolls';
import { readNamedShares } from './export-shares';

type Named = CommonFields & ({ readonly name: string } | { readonly identifier: string });

function itemName(item: Named): string {
  return 'identifier' in item ? item.identifier : item.name;
}

function namesById(items: readonly Named[]): Map<number, string> {
  return new Map(items.map((item) => [item.id, itemName(item)]));
}

/** One tenant as an exchange file. The session must be a snapshot that lasts until the file is written. */
export class TenantExport {
  readonly notices: string[] = [];
  private readonly isFiltered: boolean;

  constructor(
    private readonly session: Session,
    private readonly caller: Caller,
    private readonly tenantId: number,
    private readonly scope: ExportScope,
  ) {
    this.isFiltered = Object.values(scope.only ?? {}).some(({ length }) => length > 0);
  }

  /** The shares come first, so that a file which is cut short lacks what its jobs refer to, and is refused. */
  async read(): Promise<StreamedObject> {
    const tenant = await this.tenant();
    return new StreamedObject({ regulationShares: await this.shares() }, { tenants: [[tenant]] });
  }

  private async shares(): Promise<object[]> {
    if (!this.scope.shares || this.isFiltered) return [];
    if (this.caller.tenantId === null) return readNamedShares(this.session, this.tenantId);
    this.notices.push('Regulation shares are left out, since only a key for all tenants can read them.');
    return [];
  }

  private async tenant(): Promise<StreamedObject> {
    const { session, tenantId, scope, isFiltered } = this;
    const ids = { tenantId };
    const users = await userStore.all(session, ids);
    const divisions = await divisionStore.all(session, ids);
    const employees = await employeeStore.all(session, ids);
    const payrolls = await payrollStore.all(session, ids);
    const payruns = await payrunStore.all(session, ids);
    const names: NamesById = {
      users: namesById(users),
      divisions: namesById(divisions),
      employees: namesById(employees),
      payrolls: namesById(payrolls),
      payruns: namesById(payruns),
    };
    const chosenEmployees = this.chosen('employees', employees);
    const ownerIds = new Set(chosenEmployees.map(({ id }) => id));
    const changes = (await listChangeKeys(session, tenantId)).filter(
      ({ caseType, employeeId }) =>
        !scope.withoutValues.includes(caseType) && (employeeId === null || ownerIds.has(employeeId)),
    );
    const tasks = this.chosen('tasks', await taskStore.all(session, ids)).map((task) => ({
      ...task,
      scheduledUserIdentifier: names.users.get(task.scheduledUserId),
      completedUserIdentifier: names.users.get(task.completedUserId),
    }));
    const namedPayruns = this.chosen('payruns', payruns).map((payrun) => ({
      ...payrun,
      payrollName: names.payrolls.get(payrun.payrollId),
    }));
    const hasHistory = scope.jobs && !isFiltered && (await mayReadHistory(session, this.caller, tenantId));
    return new StreamedObject(await tenantStore.get(session, {}, tenantId), {
      users: [this.chosen('users', users)],
      calendars: [this.chosen('calendars', await calendarStore.all(session, ids))],
      divisions: [this.chosen('divisions', divisions)],
      employees: [chosenEmployees],
      tasks: [tasks],
      webhooks: withChildren([this.chosen('webhooks', await webhookStore.all(session, ids))], (webhookId) => ({
        messages: scope.webhookMessages ? itemPages(session, webhookMessageStore, { tenantId, webhookId }) : [],
      })),
      regulations: regulationsOf(
        session,
        tenantId,
        this.chosen('regulations', await regulationStore.all(session, ids)),
      ),
      payrolls: [
        payrollsOf(
          { session, tenantId, names, hasRevisions: hasHistory },
          payrolls,
          this.chosen('payrolls', payrolls),
          changes,
        ),
      ],
      payruns: withChildren([namedPayruns], (payrunId) => ({
        payrunParameters: itemPages(session, payrunParameterStore, { tenantId, payrunId }),
      })),
      ...(!isFiltered && premiumSetupOf(session, tenantId)),
      ...(await this.jobs(names, hasHistory)),
    });
  }

  private async jobs(names: NamesById, hasHistory: boolean): Promise<StreamedObject['later']> {
    const { session, caller, tenantId, scope, isFiltered } = this;
    const isWanted = isFiltered ? sql`name = ANY(${scope.only?.payrunJobs ?? []})` : sql`"parentJobId" IS NULL`;
    const chosen = this.chosen(
      'payrunJobs',
      await jobTable.read(session, sql`"tenantId" = ${tenantId} AND ${isWanted}`),
    );
    const counting = countingJobs(chosen);
    this.notices.push(...noticesOnJobs(scope, { isFiltered, hasHistory }, chosen));
    if (scope.jobs && !isFiltered) this.notices.push(...(await noticesOnWhatStays(session, tenantId)));
    const payrollResults = scope.results ? resultsOf(session, caller, tenantId, counting) : [];
    if (hasHistory) return { payrollResults, history: await historyOf(session, tenantId) };
    if (scope.jobs) return { payrunJobInvocations: invocationsOf(session, counting, names), payrollResults };
    return { ...(isFiltered && { payrunJobs: [chosen] }), payrollResults };
  }

  private chosen<Item extends Named>(kind: ExportKind, items: Item[]): Item[] {
    if (!this.isFiltered) return items;
    const wanted = new Set(this.scope.only?.[kind]);
    const unknown = [...wanted.difference(new Set(items.map(itemName)))];
    if (unknown.length > 0)
      throw new ApiError(404, `Among the tenant's ${kind} there is no "${unknown.join('", "')}".`);
    return items.filter((item) => wanted.has(itemName(item)));
  }
}
