import { type Session, sql, type Sql, type Transaction } from '@wagewright/database';
import { tableName } from '@wagewright/resources';
import { jobTable, statusChangeTable } from '../tables';

export async function currentResultRevision(session: Session, tenantId: number): Promise<number> {
  return (await session.prisma.resultRevision.findUnique({ where: { tenantId } }))?.revision ?? 0;
}

/** Take it before locking a job: the tenant's other status changes wait from here until the transaction ends. */
export async function nextResultRevision(transaction: Transaction, tenantId: number): Promise<number> {
  const counter = await transaction.prisma.resultRevision.upsert({
    where: { tenantId },
    create: { tenantId, revision: 1 },
    update: { revision: { increment: 1 } },
  });
  return counter.revision;
}

/** Makes later revisions higher than one that comes from another platform. Other writers wait as for the next revision. */
export async function raiseResultRevision(transaction: Transaction, tenantId: number, revision: number): Promise<void> {
  await transaction.rows(sql`
    INSERT INTO ${tableName('payrun', 'ResultRevision')} AS counter ("tenantId", revision) VALUES (${tenantId}, ${revision})
    ON CONFLICT ("tenantId") DO UPDATE SET revision = greatest(counter.revision, excluded.revision)`);
}

/** A query of the tenant's jobs that meet a condition and had ended at a revision, with the `status` that each had then. */
export function jobsKnownAt(tenantId: number, revision: number, condition: Sql): Sql {
  return sql`
    SELECT job.id, job."payrunId", job."payrollId", job."divisionId", job."jobResult", job.forecast, job."periodStart", job."periodEnd",
      job."cycleStart", job."cycleEnd", job."evaluationDate", job."caseRevision", job."isRestored", job."offCycle",
      (array_agg(change."jobStatus" ORDER BY change.revision DESC))[1] AS status, min(change.revision) AS "endRevision"
    FROM ${jobTable.name} AS job JOIN ${statusChangeTable.name} AS change ON change."jobId" = job.id
    WHERE job."tenantId" = ${tenantId} AND ${condition} AND job."parentJobId" IS NULL AND change.revision <= ${revision}
    GROUP BY job.id`;
}

/** The results of jobs with these statuses count nowhere unless they are asked for. */
export const VOID_STATUSES = sql`('Abort', 'Cancel')`;
