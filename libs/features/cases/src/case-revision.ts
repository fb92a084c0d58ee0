import { type Session, sql, type Transaction } from '@wagewright/database';
import { tableName } from '@wagewright/resources';

/** What a job pins. It sees exactly the values with this revision or a lower one, whatever commits later. */
export async function currentCaseRevision(session: Session, tenantId: number): Promise<number> {
  return (await session.prisma.caseRevision.findUnique({ where: { tenantId } }))?.revision ?? 0;
}

/** The tenant's other writers of case values wait from here until the transaction ends. */
export async function nextCaseRevision(transaction: Transaction, tenantId: number): Promise<number> {
  const counter = await transaction.prisma.caseRevision.upsert({
    where: { tenantId },
    create: { tenantId, revision: 1 },
    update: { revision: { increment: 1 } },
  });
  return counter.revision;
}

/** Makes later revisions higher than one that comes from another platform. Other writers wait as for the next revision. */
export async function raiseCaseRevision(transaction: Transaction, tenantId: number, revision: number): Promise<void> {
  await transaction.rows(sql`
    INSERT INTO ${tableName('case', 'CaseRevision')} AS counter ("tenantId", revision) VALUES (${tenantId}, ${revision})
    ON CONFLICT ("tenantId") DO UPDATE SET revision = greatest(counter.revision, excluded.revision)`);
}

/** Describes the case changes that a job was pinned to and that have been deleted since. */
export async function deletedCaseChanges(
  session: Session,
  tenantId: number,
  revision: number,
): Promise<{ employeeId: number | null; description: string }[]> {
  const deleted = await session.prisma.deletedCaseChange.findMany({
    where: { tenantId, storedRevision: { lte: revision }, deletedRevision: { gt: revision } },
    orderBy: { id: 'asc' },
  });
  return deleted.map(({ id, employeeId, caseName }) => ({
    employeeId,
    description: `Case change ${id} (${caseName})`,
  }));
}
