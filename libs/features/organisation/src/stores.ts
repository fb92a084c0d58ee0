import { type Division, divisions, employees, logs, type Problem, tasks, tenants, users } from '@wagewright/contracts';
import { allOf, type Session, sql, type Sql } from '@wagewright/database';
import { ownEmployeeIdOf } from '@wagewright/platform';
import { checkReference, idOf, type OwnerIds, Store } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import { announce } from '@wagewright/webhooks';
import { reviewAccounts } from './account-review';
import { matchesWords } from './employee-search';

export const tenantStore = new Store(tenants, {
  review: reviewAccounts,
  listFilter: ({ caller }) => (caller.tenantId === null ? sql`true` : sql`id = ${caller.tenantId}`),
  prepareWrite: ({ caller }) => ({
    check(tenant, stored) {
      // Tokens and sign-ins find a tenant by its identifier.
      const isRenamedFromInside = (caller?.tenantId ?? null) !== null && tenant.identifier !== stored?.identifier;
      return isRenamedFromInside
        ? [{ path: ['identifier'], message: 'Only a credential for all tenants can change it' }]
        : [];
    },
  }),
});

export const userStore = new Store(users, {
  prepareWrite: () => ({ normalise: (user) => ({ ...user, passwordAvailable: false }) }),
});

export const employeeStore = new Store(employees, {
  review: reviewAccounts,
  async listFilter({ caller, ids, query }, session) {
    const ownId = ownEmployeeIdOf(caller);
    const conditions = ownId === null ? [] : [sql`id = ${ownId}`];
    const { divisionId, matching } = query;
    if (typeof matching === 'string') conditions.push(matchesWords(matching));
    if (typeof divisionId === 'number')
      conditions.push(isInDivision((await divisionStore.get(session, ids, divisionId)).name));
    return allOf(conditions);
  },
});
export const logStore = new Store(logs);

/** The condition on an employee's row for belonging to a division. */
export function isInDivision(divisionName: string): Sql {
  return sql`jsonb_exists(divisions, ${divisionName})`;
}

/** Employees name their divisions, so a new name would silently take them off the payroll. */
async function checkDivisionRename(session: Session, ids: OwnerIds, oldName: string): Promise<Problem[]> {
  const members = await session.rows(
    sql`SELECT FROM ${employeeStore.table.name} WHERE ${employeeStore.ownedBy(ids)} AND ${isInDivision(oldName)} LIMIT 1`,
  );
  return members.length === 0
    ? []
    : [{ path: ['name'], message: `The division ${quote(oldName)} cannot be renamed while employees belong to it` }];
}

export const divisionStore: Store<Division> = new Store(divisions, {
  review: reviewAccounts,
  prepareWrite: ({ transaction, ids }) => ({
    check: (division, stored) =>
      stored && stored.name !== division.name ? checkDivisionRename(transaction, ids, stored.name) : [],
  }),
});

export const taskStore = new Store(tasks, {
  prepareWrite: ({ transaction, ids }) => ({
    check: async (task) => [
      ...(await checkReference(transaction, userStore, ids, 'scheduledUserId', task.scheduledUserId)),
      ...(await checkReference(transaction, userStore, ids, 'completedUserId', task.completedUserId)),
    ],
  }),
  async afterSave({ transaction, ids }, saved) {
    const isNews = ({ item, replaced }: (typeof saved)[number]): boolean =>
      !replaced || !replaced.scheduled.equals(item.scheduled) || replaced.completed?.ticks !== item.completed?.ticks;
    const events = saved
      .filter(isNews)
      .map(({ item }) => ({ userId: item.completedUserId ?? item.scheduledUserId, content: item }));
    await announce(transaction, idOf(ids, 'tenantId'), 'TaskChange', events);
  },
});
