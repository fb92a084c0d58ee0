import { divisions, employees, logs, type Problem, tasks, tenants, users } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { checkReference, type OwnerIds, Store } from '@wagewright/resources';
import { quote } from '@wagewright/values';

export const tenantStore = new Store(tenants);
export const userStore = new Store(users);
export const employeeStore = new Store(employees);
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

export const divisionStore = new Store(divisions, {
  open: ({ transaction, ids }) => ({
    check: (division, stored) =>
      stored && stored.name !== division.name ? checkDivisionRename(transaction, ids, stored.name) : [],
  }),
});

export const taskStore = new Store(tasks, {
  open: ({ transaction, ids }) => ({
    check: async (task) => [
      ...(await checkReference(transaction, userStore, ids, 'scheduledUserId', task.scheduledUserId)),
      ...(await checkReference(transaction, userStore, ids, 'completedUserId', task.completedUserId)),
    ],
  }),
});
