import { describeMoney } from '@wagewright/banking';
import { type Session, sql } from '@wagewright/database';
import { Decimal } from '@wagewright/values';
import { ledgerTable } from '../tables';

const WAYS: Partial<Record<string, string>> = {
  Cash: 'in cash',
  Cheque: 'by cheque',
  Transfer: 'by transfer',
  Elsewhere: 'by the system that it was imported from',
};

/** Such as "6791.34 USD by the bank file WW-1-A". Null if no payment for these jobs stands. */
export async function describePayments(session: Session, jobIds: readonly number[]): Promise<string | null> {
  const rows = await session.rows<{ method: string; fileId: string | null; currency: string; paid: string }>(sql`
    SELECT method, "fileId", currency, -sum(amount) AS paid FROM ${ledgerTable.name}
    WHERE "payrunJobId" = ANY(${jobIds}) AND kind IN ('Payment', 'Return')
    GROUP BY method, "fileId", currency HAVING sum(amount) < 0 ORDER BY min(id)`);
  const texts = rows.map(({ method, fileId, currency, paid }) => {
    const way = fileId === null ? (WAYS[method] ?? 'by other means') : `by the bank file ${fileId}`;
    return `${describeMoney(Decimal.parse(paid), currency)} ${way}`;
  });
  return texts.join(', ') || null;
}
