import { ApiError } from '@wagewright/contracts';
import { advisoryLock, violatedConstraint, Database, type Transaction } from '@wagewright/database';

class Rollback extends Error {}

export async function lockTenants(transaction: Transaction, identifiers: readonly string[]): Promise<void> {
  for (const identifier of identifiers.toSorted()) await transaction.rows(advisoryLock('import', identifier));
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
    throw violatedConstraint(error)
      ? new ApiError(409, 'Another request changed the same objects; nothing was imported, so try again')
      : error;
  }
}
