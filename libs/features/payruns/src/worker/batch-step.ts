import type { JobWarning, PayrunJobHead } from '@wagewright/contracts';
import { type Database, endIfAbandoned, type Transaction } from '@wagewright/database';
import {
  type BatchOutcome,
  type Employee,
  type EmployeeOutcome,
  type EndInput,
  fromTickPeriod,
  jobCalendarOf,
  type JobStateWrites,
} from '@wagewright/engine';
import { recordEffects } from '@wagewright/organisation';
import { inSpan, now, Turns } from '@wagewright/platform';
import { Instant } from '@wagewright/values';
import type { Calculation } from '../calculation/calculation';
import { employeesOfBatch, type PinnedJob } from '../calculation/pinned-job';
import { jobDatesOf } from '../jobs/job-record';
import { WarningGroups } from '../jobs/warning-groups';
import { contentOf } from '../results/layouts';
import { type NewResult, ResultWriter } from '../results/result-writer';
import { jobTable } from '../tables';

/** What the end of a job needs to know of a batch. */
export interface BatchSummary {
  readonly warnings: readonly JobWarning[];
  readonly stateWrites: readonly JobStateWrites[];
  readonly runtimeValues: EndInput['employeeRuntimeValues'];
}

export type CalculatedEmployee = EmployeeOutcome & { readonly employee: Employee };

/** Rolls the batch back: its job ended while it was calculated. */
class JobHasEnded extends Error {}

export function pairWithEmployees(employees: readonly Employee[], outcome: BatchOutcome): CalculatedEmployee[] {
  return outcome.employees.flatMap((calculated, index) => {
    const employee = employees[index];
    return employee ? { ...calculated, employee } : [];
  });
}

/** Just before the evaluation date, so that other jobs with the same date see them. */
export function resultsCreatedAt({ evaluationDate, jobStart }: PayrunJobHead): Instant {
  return Instant.min(evaluationDate.addTicks(-1n), jobStart);
}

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

/** Each recalculated period of each employee is a job of its own, with at most one result. */
function retroJobsOf(
  { head, facts }: PinnedJob,
  calculated: readonly CalculatedEmployee[],
  outcome: BatchOutcome,
): (PayrunJobHead & { results: NewResult[] })[] {
  const calendar = jobCalendarOf(facts);
  const ended = now();
  return calculated.flatMap(({ employee, retro }) =>
    retro.map(({ period, results }) => ({
      ...head,
      ...jobDatesOf(calendar, fromTickPeriod(period)),
      parentJobId: head.id,
      employeeId: employee.id,
      jobStatus: 'Complete' as const,
      jobResult: 'Incremental' as const,
      retroPayMode: 'None' as const,
      totalEmployeeCount: 1,
      processedEmployeeCount: 1,
      jobEnd: ended,
      warnings: [],
      results: [
        { employeeId: employee.id, created: resultsCreatedAt(head), content: contentOf(results, outcome.layouts) },
      ],
    })),
  );
}

/** Calculates one batch, and stores its results in the transaction that marks it done, which happens once. Gives its size. */
export async function runBatchStep(
  database: Database,
  writes: Turns,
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
  const results = calculated
    .filter(({ status }) => status === 'calculated')
    .map(({ employee, results: packed }) => ({
      employeeId: employee.id,
      created: resultsCreatedAt(head),
      content: contentOf(packed, outcome.layouts),
    }));
  const failures = calculated
    .filter(({ status }) => status === 'failed')
    .map(({ employee, error }) => ({ jobId: head.id, employeeIdentifier: employee.identifier, message: error ?? '' }));
  const retroJobs = retroJobsOf(job, calculated, outcome);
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
    if (failures.length > 0) await prisma.jobFailure.createMany({ data: failures });
    await recordEffects(transaction, tenantId, facts.user, calculated);
    // Last, because all batches of the job want this row.
    const progress = { processedEmployeeCount: { increment: employees.length } };
    const counted = await prisma.payrunJob.updateMany({ where: { id: head.id, jobEnd: null }, data: progress });
    if (counted.count === 0) throw new JobHasEnded();
  };
  await writes
    .take(() =>
      inSpan('write', { attributes: { 'wagewright.retro_jobs': retroJobs.length } }, () => database.transaction(store)),
    )
    .catch((error: unknown) => {
      if (!(error instanceof JobHasEnded)) throw error;
    });
  return employees.length;
}
