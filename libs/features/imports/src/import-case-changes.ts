import { CaseChangeError, CaseEntry, type CaseServices, findChangeCreatedAt } from '@wagewright/cases';
import {
  ApiError,
  type CaseChange,
  type CaseChangeSetup,
  type ExchangeCaseChange,
  type Path,
  type Payroll,
} from '@wagewright/contracts';
import { divisionStore, employeeStore, userStore } from '@wagewright/organisation';
import { type CaseChangeDirectories, refusal, resolveCaseChange, flattenValues } from '@wagewright/payroll';
import type { ImportRun } from './import-run';
import type { ExportedChange } from './restore-case-changes';

async function directoriesFor(
  run: ImportRun,
  tenantId: number,
  changes: readonly ExchangeCaseChange[],
): Promise<CaseChangeDirectories> {
  const divisionNames = changes
    .flatMap((change) => [change, ...flattenValues(change.case)])
    .map(({ divisionName }) => divisionName);
  return {
    users: await run.directory(
      userStore,
      { tenantId },
      changes.map(({ userIdentifier }) => userIdentifier),
    ),
    employees: await run.directory(
      employeeStore,
      { tenantId },
      changes.map(({ employeeIdentifier }) => employeeIdentifier),
    ),
    divisions: await run.directory(divisionStore, { tenantId }, divisionNames),
  };
}

/** Those of a payroll's case changes that an export wrote. */
export async function resolveExportedChanges(
  run: ImportRun,
  tenantId: number,
  path: Path,
  changes: readonly ExchangeCaseChange[],
): Promise<ExportedChange[]> {
  if (!changes.some(({ stored }) => stored)) return [];
  const directories = await directoriesFor(run, tenantId, changes);
  return changes.flatMap((change, index) => {
    const { stored } = change;
    const place = [...path, index];
    return stored
      ? { setup: resolveCaseChange(run.createdObjectDate, change, place, directories), stored, path: place }
      : [];
  });
}

/** Adds a payroll's other case changes by their rules, in the order of the file. */
export async function enterCaseChanges(
  run: ImportRun,
  services: CaseServices,
  tenantId: number,
  payroll: Payroll,
  path: Path,
  changes: readonly ExchangeCaseChange[],
): Promise<void> {
  const entered = [...changes.entries()].filter(([, { stored }]) => !stored);
  if (entered.length === 0) return;
  const directories = await directoriesFor(run, tenantId, changes);
  const entry = await CaseEntry.open(services, run.transaction, tenantId, payroll, run.now);

  let waiting: CaseChangeSetup[] = [];
  let firstWaiting = 0;
  let reportedCount = 0;
  const report = ({ id, warnings }: CaseChange): void => {
    const [index = 0] = entered[reportedCount++] ?? [];
    run.count('case change', id === 0 ? 'unchanged' : 'created');
    for (const { message } of warnings) run.warn([...path, index], message);
  };
  const addWaiting = async (): Promise<void> => {
    try {
      await entry.add(waiting, (stored) => stored.forEach(report));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const [index = 0] = entered[firstWaiting + (error instanceof CaseChangeError ? error.index : 0)] ?? [];
      throw ApiError.of(
        error.status,
        error.message.split('\n').map((message) => ({ path: [...path, index], message })),
      );
    }
    firstWaiting += waiting.length;
    waiting = [];
  };

  for (const [index, change] of entered) {
    const setup = resolveCaseChange(run.createdObjectDate, change, [...path, index], directories);
    // What it cancels must be stored before it can be found.
    if (change.cancellationCreated !== null || change.cancellationId !== null) await addWaiting();
    if (change.cancellationCreated !== null) {
      setup.cancellationId = await findChangeCreatedAt(
        run.transaction,
        tenantId,
        setup.employeeId,
        change.cancellationCreated,
      );
      if (setup.cancellationId === null)
        throw refusal([...path, index, 'cancellationCreated'], 'No case change was created at that moment');
    }
    waiting.push(setup);
  }
  await addWaiting();
}
