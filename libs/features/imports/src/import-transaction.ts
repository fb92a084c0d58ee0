import { ApiError } from '@wagewright/contracts';
import { brokenConstraintOf, Database, sql, type Transaction } from '@wagewright/database';

/** The first key of the advisory lock that an import takes on each of its tenants. */
const IMPORT_LOCK = 3;

class Rollback extends Error {}

export async function lockTenants(transaction: Transaction, identifiers: readonly string[]): Promise<void> {
  for (const identifier of identifiers.toSorted())
    await transaction.rows(sql`SELECT pg_advisory_xact_lock(${IMPORT_LOCK}, hashtext(${identifier}))`);
}

/** Does all the work even if it is not to be kept, so that a dry run meets every fault of the real one. */
export async function inImportTransaction<Report>(
  database: Database,
  work: (transaction: Transaction) => Promise<Report>,
  isKept: (report: Report) => boolean,
): Promise<Report> {
  const undone: Report[] = [];
  try {
    return await database.transaction(async (transaction) => {
      const report = await work(transaction);
      if (isKept(report)) return report;
      undone.push(report);
      throw new Rollback();
    });
  } catch (error) {
    if (error instanceof Rollback && undone[0] !== undefined) return undone[0];
    throw brokenConstraintOf(error)
      ? new ApiError(409, 'Another request changed the same objects; nothing was imported, so try again')
      : error;
  }
}
