import type { PayrunJobHead } from '@wagewright/contracts';
import { type Database, endIfAbandoned } from '@wagewright/database';
import type { Effects, Employee, Plan } from '@wagewright/engine';
import { recordEffects } from '@wagewright/organisation';
import { NOBODY_CHOSEN, WarningGroups } from '@wagewright/payroll';
import type { Calculation } from '../calculation/calculation';
import { employeesOfBatch, type PinnedJob } from '../calculation/pinned-job';
import { abortJob } from '../jobs/job-ending';
import { lockJob } from '../jobs/job-record';
import { nextResultRevision } from '../jobs/result-revision';
import { jobTable } from '../tables';

interface Selection {
  /** The batches that lost employees, by position. */
  readonly narrowed: Map<number, Employee[]>;
  readonly failures: { employeeIdentifier: string; message: string }[];
  readonly effects: Effects[];
  employeeCount: number;
}

/** Asks the payrun's employee available function, unless the invocation named the employees. */
async function selectEmployees(database: Database, job: PinnedJob, calculation: Calculation): Promise<Selection> {
  const selection: Selection = {
    narrowed: new Map(),
    failures: [],
    effects: [],
    employeeCount: job.head.totalEmployeeCount,
  };
  if (job.employeesAreNamed || (JSON.parse(await job.loadPlan()) as Plan).payrunRules.employeeAvailable === null)
    return selection;

  for (const batch of await database.prisma.jobBatch.findMany({
    where: { jobId: job.head.id },
    orderBy: { position: 'asc' },
  })) {
    const employees = employeesOfBatch(batch);
    const outcome = await calculation.select(employees);
    const available = employees.filter((_, index) => outcome.employees[index]?.isAvailable);
    if (available.length < employees.length) selection.narrowed.set(batch.position, available);
    selection.employeeCount -= employees.length - available.length;
    selection.effects.push(outcome);
    for (const [index, { identifier }] of employees.entries()) {
      const message = outcome.employees[index]?.error;
      if (message) selection.failures.push({ employeeIdentifier: identifier, message });
    }
  }
  return selection;
}

/** Picks the job's employees and runs the payrun's start function. Gives the job if this has ended it. */
export async function runStartStep(
  database: Database,
  job: PinnedJob,
  calculation: Calculation,
): Promise<PayrunJobHead | undefined> {
  const { tenantId, facts } = job;
  const jobId = job.head.id;
  const { narrowed, failures, effects, employeeCount } = await selectEmployees(database, job, calculation);
  const outcome = failures.length === 0 && employeeCount > 0 ? await calculation.start() : null;
  const allEffects = outcome ? [...effects, outcome] : effects;
  const mustAbort = outcome === null || outcome.error !== null;

  return database.transaction(async (transaction) => {
    const { prisma } = transaction;
    await endIfAbandoned(transaction);
    // Whoever ends a job takes the revision before the job's row.
    if (mustAbort) await nextResultRevision(transaction, tenantId);
    const head = await lockJob(transaction, tenantId, jobId);
    if (!head || head.jobEnd !== null) return undefined;
    const state = JSON.stringify(outcome?.state ?? job.state);
    const { count } = await prisma.jobInput.updateMany({
      where: { jobId, isStarted: false },
      data: { isStarted: true, state, attempts: 0 },
    });
    if (count === 0) return undefined;

    for (const [position, employees] of narrowed) {
      const data = { employeeIds: employees.map(({ id }) => id), employees: JSON.stringify(employees) };
      if (employees.length === 0) await prisma.jobBatch.deleteMany({ where: { jobId, position } });
      else await prisma.jobBatch.updateMany({ where: { jobId, position }, data });
    }
    await prisma.jobFailure.createMany({ data: failures.map((failure) => ({ ...failure, jobId })) });
    await recordEffects(transaction, tenantId, facts.user, allEffects);
    const warnings = new WarningGroups()
      .merge(head.warnings)
      .addForJob(allEffects.flatMap((effect) => effect.warnings));
    await jobTable.update(transaction, [{ ...head, totalEmployeeCount: employeeCount, warnings: warnings.list() }]);

    const nobody = failures.length === 0 ? NOBODY_CHOSEN : null;
    return mustAbort ? abortJob(transaction, tenantId, jobId, outcome?.error ?? nobody) : undefined;
  });
}
