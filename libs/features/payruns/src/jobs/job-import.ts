import { currentCaseRevision } from '@wagewright/cases';
import { ApiError, type PayrunJobSet } from '@wagewright/contracts';
import type { Database, Session } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { checkImportedStatus, importedJob, type ImportedJob, isReleased } from '@wagewright/payroll';
import { currentTraceId } from '@wagewright/platform';
import { loadSurroundings, payrollStore } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { quote } from '@wagewright/values';
import { releaseJob } from '../releases/releasing';
import { ResultWriter } from '../results/result-writer';
import { jobTable } from '../tables';
import { resolveNames } from './job-request';
import { nextResultRevision } from './result-revision';

async function readImportedJob(session: Session, tenantId: number, set: PayrunJobSet): Promise<ImportedJob> {
  checkImportedStatus(set);
  const clock = now();
  const { payrun, user } = await resolveNames(session, tenantId, set);
  const payroll = await payrollStore.get(session, { tenantId }, payrun.payrollId);
  const surroundings = await loadSurroundings(session, tenantId, payroll, clock, clock);
  const identifiers = set.resultSets.map(({ employeeIdentifier }) => employeeIdentifier);
  const employees = await employeeStore.byNames(session, { tenantId }, identifiers);
  return importedJob(set, { surroundings, payrun, user, traceId: currentTraceId() }, employees);
}

/** Stores jobs that were calculated elsewhere, all or none. */
export async function importJobs(database: Database, tenantId: number, sets: readonly PayrunJobSet[]): Promise<number> {
  const imported: ImportedJob[] = [];
  for (const [index, set] of sets.entries()) {
    const locate = (error: unknown): never => {
      throw error instanceof ApiError
        ? new ApiError(422, `Job ${quote(set.name)} at index ${index}: ${error.message}`)
        : error;
    };
    imported.push(await readImportedJob(database, tenantId, set).catch(locate));
  }

  const writer = await ResultWriter.prepare(
    database,
    tenantId,
    imported.flatMap(({ results }) => results),
  );
  await database.transaction(async (transaction) => {
    const revision = await nextResultRevision(transaction, tenantId);
    const where = { tenantId, name: { in: sets.map(({ name }) => name) } };
    const rival = await transaction.prisma.payrunJob.findFirst({ where, select: { name: true } });
    if (rival) throw new ApiError(409, `The tenant already has a job named ${quote(rival.name)}`);

    const caseRevision = await currentCaseRevision(transaction, tenantId);
    const jobs = await jobTable.insert(
      transaction,
      imported.map(({ job, results }) => ({ ...job, results })),
      () => ({ tenantId, caseRevision }),
    );
    await writer.write(transaction, jobs);
    for (const [index, job] of jobs.entries()) {
      const { id: jobId, jobStatus, createdUserId: userId } = job;
      if (isReleased(job)) await releaseJob(transaction, tenantId, job, sets[index]?.userIdentifier ?? '');
      await transaction.prisma.jobStatusChange.createMany({
        data: { jobId, revision, jobStatus, userId, reason: 'Imported', created: now().ticks },
      });
    }
  });
  return sets.length;
}
