import type { ExchangeTenant, Path } from '@wagewright/contracts';
import { divisionStore, employeeStore, taskStore, userStore } from '@wagewright/organisation';
import { calendarStore } from '@wagewright/regulations';
import { quote } from '@wagewright/values';
import { addressProblemOf, webhookStore } from '@wagewright/webhooks';
import { importPremiumSetup } from './import-premium';
import { importRegulations } from './import-regulations';
import type { ImportRun } from './import-run';

const EXPORTED_LISTS = [
  'payrunJobs',
  'globalCases',
  'globalValues',
  'nationalCases',
  'nationalValues',
  'companyCases',
  'companyValues',
] as const;

async function importTasks(
  run: ImportRun,
  tenantId: number,
  path: Path,
  tasks: ExchangeTenant['tasks'],
): Promise<void> {
  const identifiers = tasks.flatMap((task) => [task.scheduledUserIdentifier, task.completedUserIdentifier]);
  const users = await run.directory(userStore, { tenantId }, identifiers);
  const resolved = tasks.map((task, index) => ({
    ...task,
    scheduledUserId: users.optionalIdOf(task.scheduledUserIdentifier, [...path, index, 'scheduledUserIdentifier']),
    completedUserId: users.optionalIdOf(task.completedUserIdentifier, [...path, index, 'completedUserIdentifier']),
  }));
  // Tasks have no key, but importing a file twice should not double them.
  const stored = tasks.length > 0 ? await taskStore.all(run.transaction, { tenantId }) : [];
  await run.save(taskStore, { tenantId }, path, resolved, {
    match: (task) =>
      stored.find(
        ({ name, instruction, scheduled }) =>
          name === task.name && instruction === task.instruction && scheduled.equals(task.scheduled),
      ),
    keptIfMissing: ['completed', 'completedUserId'],
  });
}

/** A misspelt division would leave an employee unpaid without a word. */
async function warnOfStrayEmployees(
  run: ImportRun,
  tenantId: number,
  path: Path,
  employees: ExchangeTenant['employees'],
): Promise<void> {
  const known = await divisionStore.byNames(
    run.transaction,
    { tenantId },
    employees.flatMap(({ divisions }) => divisions),
  );
  for (const [index, { identifier, divisions, updateMode }] of employees.entries()) {
    if (divisions.length === 0 && updateMode === 'Update')
      run.warn([...path, index], `The employee ${quote(identifier)} is in no division, so no payrun pays them`);
    for (const name of divisions.filter((division) => !known.has(division))) {
      run.warn(
        [...path, index, 'divisions'],
        `There is no division ${quote(name)}, so no payrun pays ${quote(identifier)} there`,
      );
    }
  }
}

function warnOfUnread(run: ImportRun, path: Path, tenant: ExchangeTenant): void {
  for (const list of EXPORTED_LISTS.filter((name) => tenant[name].length > 0))
    run.warn([...path, list], 'This list of an export is not imported');
  const withValues = tenant.employees.findIndex(({ cases, values }) => cases.length + values.length > 0);
  if (withValues >= 0)
    run.warn(
      [...path, 'employees', withValues],
      "Case values on employees are not imported; list them under a payroll's cases",
    );
}

/** A file from elsewhere often names a receiver on its author's machine. That must not stop its import. */
async function importWebhooks(
  run: ImportRun,
  tenantId: number,
  path: Path,
  webhooks: ExchangeTenant['webhooks'],
): Promise<void> {
  for (const saved of await run.save(webhookStore, { tenantId }, path, webhooks, { skipsPolicy: true })) {
    const problem = addressProblemOf(saved.item.receiverAddress, run.policy.webhookNetworks);
    if (problem !== null) run.warn([...saved.path, 'receiverAddress'], `Its messages cannot be delivered. ${problem}`);
  }
}

/** Imports what a tenant holds apart from its payrolls, in the order in which the parts need each other. */
export async function importTenantContent(
  run: ImportRun,
  tenantId: number,
  path: Path,
  tenant: ExchangeTenant,
): Promise<void> {
  const ids = { tenantId };
  await run.save(userStore, ids, [...path, 'users'], tenant.users);
  await run.save(calendarStore, ids, [...path, 'calendars'], tenant.calendars);
  await run.save(divisionStore, ids, [...path, 'divisions'], tenant.divisions);
  await importTasks(run, tenantId, [...path, 'tasks'], tenant.tasks);
  await importWebhooks(run, tenantId, [...path, 'webhooks'], tenant.webhooks);
  await importRegulations(run, tenantId, [...path, 'regulations'], tenant.regulations);
  await run.save(employeeStore, ids, [...path, 'employees'], tenant.employees);
  await warnOfStrayEmployees(run, tenantId, [...path, 'employees'], tenant.employees);
  await importPremiumSetup(run, tenantId, path, tenant);
  warnOfUnread(run, path, tenant);
}
