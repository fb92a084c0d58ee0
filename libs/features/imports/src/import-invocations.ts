import type { ExchangeInvocation, Invocation, Path } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { employeeStore, userStore } from '@wagewright/organisation';
import { isVoid } from '@wagewright/payroll';
import { jobTable, payrunStore } from '@wagewright/payruns';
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

/**
 * Passes over the first invocations of an export for as long as each has a job of its own in the tenant: one of the same
 * payrun, name, period, forecast and evaluation date. So a second import runs no job again.
 */
export async function withoutRepeats(
  run: ImportRun,
  tenantId: number,
  invocations: readonly Invocation[],
): Promise<Invocation[]> {
  if (invocations.length === 0) return [];
  const payruns = await payrunStore.byNames(
    run.transaction,
    { tenantId },
    invocations.map(({ payrunName }) => payrunName),
  );
  const jobs = await jobTable.read(run.transaction, sql`"tenantId" = ${tenantId} AND "parentJobId" IS NULL`);
  const unmatched = new Set(jobs.filter(({ jobStatus }) => !isVoid(jobStatus)));
  for (const [index, { payrunName, name, periodStart, forecast, evaluationDate }] of invocations.entries()) {
    const match = unmatched
      .values()
      .find(
        (job) =>
          job.payrunId === payruns.get(payrunName)?.id &&
          job.name === name &&
          job.forecast === forecast &&
          job.periodStart.equals(periodStart) &&
          evaluationDate?.equals(job.evaluationDate),
      );
    if (!match) return invocations.slice(index);
    unmatched.delete(match);
    run.count('payrun job', 'unchanged');
  }
  return [];
}
