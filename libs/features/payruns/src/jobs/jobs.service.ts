import { Injectable } from '@nestjs/common';
import { ApiError, type ListQuery, type PayrunJob, type PayrunJobHead } from '@wagewright/contracts';
import { Database, type Session, sql, type Sql } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { describeJob } from '@wagewright/payroll';
import { list, type Listed, type Table } from '@wagewright/resources';
import { keepForDocuments, type Voiding, voidRelease } from '../releases/releasing';
import { BATCHES, jobTable, PACKED_RESULTS } from '../tables';
import { readJob } from './job-record';
import { nextResultRevision } from './result-revision';

export type JobIds = Readonly<Record<'tenantId' | 'payrunJobId', number>>;

/** Imported and retro jobs have no batches, and a failed job has no results. */
export async function employeeIdsOf(session: Session, jobId: number): Promise<number[]> {
  const rows = await session.rows<{ id: number }>(sql`
    SELECT unnest("employeeIds") AS id FROM ${BATCHES} WHERE "jobId" = ${jobId}
    UNION SELECT "employeeId" FROM ${PACKED_RESULTS} WHERE "jobId" = ${jobId}
    ORDER BY id`);
  return rows.map(({ id }) => id);
}

export function withoutEmployees(job: PayrunJobHead): PayrunJob {
  return { ...job, employees: [] };
}

@Injectable()
export class JobsService {
  constructor(private readonly database: Database) {}

  list(tenantId: number, query: ListQuery, condition: Sql = sql`true`): Promise<Listed<PayrunJob>> {
    const source = sql`SELECT * FROM ${jobTable.name} AS job WHERE "tenantId" = ${tenantId} AND ${condition}`;
    return list(
      this.database,
      { source, columns: jobTable.columns, complete: (jobs) => jobs.map(withoutEmployees) },
      query,
    );
  }

  async listOfEmployee(tenantId: number, employeeId: number, query: ListQuery): Promise<Listed<PayrunJob>> {
    await employeeStore.get(this.database, { tenantId }, employeeId);
    const hasEmployee = sql`(
      id IN (SELECT "jobId" FROM ${PACKED_RESULTS} WHERE "employeeId" = ${employeeId})
      OR EXISTS (SELECT FROM ${BATCHES} WHERE "jobId" = job.id AND ${employeeId} = ANY("employeeIds")))`;
    return this.list(tenantId, query, hasEmployee);
  }

  async get({ tenantId, payrunJobId }: JobIds): Promise<PayrunJob> {
    const job = await readJob(this.database, tenantId, payrunJobId);
    const employeeIds = job.jobEnd === null ? [] : await employeeIdsOf(this.database, job.id);
    return { ...job, employees: employeeIds.map((employeeId) => ({ employeeId })) };
  }

  /** Lists the rows that a table has of one job. */
  async listOfJob<Item extends { id: number }>(
    table: Table<Item>,
    { tenantId, payrunJobId }: JobIds,
    query: ListQuery,
  ): Promise<Listed<Item>> {
    await readJob(this.database, tenantId, payrunJobId);
    const source = sql`SELECT * FROM ${table.name} WHERE "jobId" = ${payrunJobId}`;
    return list(this.database, { source, columns: table.columns, complete: (items) => items }, query);
  }

  /** A released job leaves its payments behind. It gives the warnings about them. */
  remove({ tenantId, payrunJobId: id }: JobIds, by: Pick<Voiding, 'author' | 'allowPaid'>): Promise<Warning[]> {
    return this.database.transaction(async (transaction) => {
      const { prisma } = transaction;
      const deletedRevision = await nextResultRevision(transaction, tenantId);
      const job = await readJob(transaction, tenantId, id);
      if (job.parentJobId !== null)
        throw new ApiError(400, `The ${describeJob(job)} is a retro job; it is deleted with job ${job.parentJobId}`);
      const warnings = await voidRelease(transaction, tenantId, job, { ...by, action: 'deleted', reason: 'Deleted' });
      await keepForDocuments(transaction, tenantId, job);
      const ending = await prisma.jobStatusChange.findFirst({ where: { jobId: id }, orderBy: { revision: 'asc' } });
      if (ending && job.errorMessage === null) {
        const employeeIds = await employeeIdsOf(transaction, id);
        const { name, divisionId } = job;
        await prisma.deletedJob.createMany({
          data: { id, tenantId, divisionId, name, employeeIds, storedRevision: ending.revision, deletedRevision },
        });
      }
      await prisma.payrunJob.deleteMany({ where: { id } });
      return warnings;
    });
  }
}
