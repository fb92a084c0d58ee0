import type { JobWarning } from '@wagewright/contracts';
import { type Database, endIfAbandoned, type Transaction } from '@wagewright/database';
import type { EndInput, JobStateWrites } from '@wagewright/engine';
import { recordEffects } from '@wagewright/organisation';
import { type CalculatedEmployee, pairWithEmployees, recordsOfBatch, WarningGroups } from '@wagewright/payroll';
import { inSpan } from '@wagewright/platform';
import { now, Semaphore } from '@wagewright/utilities';
import type { Calculation } from '../calculation/calculation';
import { employeesOfBatch, type PinnedJob } from '../calculation/pinned-job';
import { ResultWriter } from '../results/result-writer';
import { jobTable, openCorrectionTable } from '../tables';

/** What the end of a job needs to know of a batch. */
export interface BatchSummary {
  readonly warnings: readonly JobWarning[];
  readonly stateWrites: readonly JobStateWrites[];
  readonly runtimeValues: EndInput['employeeRuntimeValues'];
}

/** Rolls the batch back: its job ended while it was calculated. */
class JobHasEnded extends Error {}

function summaryOf(calculated: readonly CalculatedEmployee[]): BatchSummary {
  const warnings = new WarningGroups();
  for (const outcome of calculated) warnings.addForEmployee(outcome.employee.identifier, outcome.warnings);
  return {
    warnings: warnings.list(),
    stateWrites: calculated.flatMap(({ stateWrites }) => stateWrites ?? []),
    runtimeValues: calculated
      .filter(({ runtimeValues }) => runtimeValues.length > 0)
      .map(({ employee, runtimeValues }) => [employee.identifier, runtimeValues]),
  };
}

/** Calculates one batch, and stores its results in the transaction that marks it done, which happens once. Gives its size. */
export async function runBatchStep(
  database: Database,
  writes: Semaphore,
  job: PinnedJob,
  calculation: Calculation,
  position: number,
): Promise<number> {
  const { tenantId, caseRevision, head, facts } = job;
  const isOpenBatch = { jobId: head.id, position, summary: null };
  const batch = await database.prisma.jobBatch.findFirst({ where: isOpenBatch, select: { employees: true } });
  if (!batch) return 0;

  const employees = employeesOfBatch(batch);
  const outcome = await calculation.calculate(employees);
  const calculated = pairWithEmployees(employees, outcome);
  const { results, retroJobs, failures, openCorrections } = recordsOfBatch(
    head,
    facts,
    calculated,
    outcome.layouts,
    now(),
  );
  const writer = await ResultWriter.prepare(database, tenantId, [
    ...retroJobs.flatMap((retro) => retro.results),
    ...results,
  ]);

  const store = async (transaction: Transaction): Promise<void> => {
    const { prisma } = transaction;
    await endIfAbandoned(transaction);
    const marked = await prisma.jobBatch.updateMany({
      where: isOpenBatch,
      data: { summary: JSON.stringify(summaryOf(calculated)) },
    });
    if (marked.count === 0) return;
    const storedRetroJobs = await jobTable.insert(transaction, retroJobs, () => ({ tenantId, caseRevision }));
    await writer.write(transaction, [...storedRetroJobs, { id: head.id, results }]);
    if (failures.length > 0)
      await prisma.jobFailure.createMany({ data: failures.map((failure) => ({ ...failure, jobId: head.id })) });
    await openCorrectionTable.insert(transaction, openCorrections, () => ({ jobId: head.id }));
    await recordEffects(transaction, tenantId, facts.user, calculated);
    // Last, because all batches of the job want this row.
    const progress = { processedEmployeeCount: { increment: employees.length } };
    const counted = await prisma.payrunJob.updateMany({ where: { id: head.id, jobEnd: null }, data: progress });
    if (counted.count === 0) throw new JobHasEnded();
  };
  await writes
    .run(() =>
      inSpan('write', { attributes: { 'wagewright.retro_jobs': retroJobs.length } }, () => database.transaction(store)),
    )
    .catch((error: unknown) => {
      if (!(error instanceof JobHasEnded)) throw error;
    });
  return employees.length;
}
