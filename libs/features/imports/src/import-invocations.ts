import type { ExchangeInvocation, Invocation, Path } from '@wagewright/contracts';
import { employeeStore, userStore } from '@wagewright/organisation';
import { payrunStore } from '@wagewright/payruns';
import type { ImportRun } from './import-run';

/** The jobs run after the import is committed, so a name that would fail them is refused now. */
export async function checkInvocations(
  run: ImportRun,
  tenantId: number,
  listPath: Path,
  entries: readonly ExchangeInvocation[],
): Promise<Invocation[]> {
  const payruns = await run.directory(
    payrunStore,
    { tenantId },
    entries.map(({ payrunName }) => payrunName),
  );
  const users = await run.directory(
    userStore,
    { tenantId },
    entries.map(({ userIdentifier }) => userIdentifier),
  );
  const employees = await run.directory(
    employeeStore,
    { tenantId },
    entries.flatMap(({ employeeIdentifiers }) => employeeIdentifiers),
  );

  return entries.map((entry, index) => {
    const path = [...listPath, index];
    const completedJobStatus = entry.completedJobStatus ?? entry.jobStatus;
    payruns.idOf(entry.payrunName, [...path, 'payrunName']);
    users.idOf(entry.userIdentifier, [...path, 'userIdentifier']);
    if (completedJobStatus !== 'Abort') {
      entry.employeeIdentifiers.forEach((identifier, position) =>
        employees.idOf(identifier, [...path, 'employeeIdentifiers', position]),
      );
    }
    return { ...entry, completedJobStatus };
  });
}
