import { sql } from '@wagewright/database';
import { type Ledger, ledgerTable } from '@wagewright/payruns';
import { BANK_FILES } from './file-record';

/** By employee, the accounts whose latest transfer has come back. A file that was never sent tells nothing of an account. */
export async function readReturnedAccounts(
  { transaction, tenantId }: Ledger,
  employeeIds: readonly number[],
): Promise<Map<number, string[]>> {
  if (employeeIds.length === 0) return new Map();
  const rows = await transaction.rows<{ employeeId: number; accounts: string[] }>(sql`
    SELECT "employeeId", array_agg(account) AS accounts FROM (
      SELECT DISTINCT ON ("employeeId", account) "employeeId", account, kind FROM ${ledgerTable.name}
      WHERE "tenantId" = ${tenantId} AND "employeeId" = ANY(${employeeIds}) AND method = 'BankFile'
        AND "fileId" NOT IN (SELECT "fileId" FROM ${BANK_FILES} WHERE "tenantId" = ${tenantId} AND "isReplaced")
      ORDER BY "employeeId", account, id DESC) AS latest
    WHERE kind = 'Return' GROUP BY "employeeId"`);
  return new Map(rows.map(({ employeeId, accounts }) => [employeeId, accounts]));
}
