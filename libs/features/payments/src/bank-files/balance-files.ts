import { bankFileFormat } from '@wagewright/banking';
import { ApiError, type BodyOf, type payments } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { divisionStore } from '@wagewright/organisation';
import { type Ledger, readPaySources } from '@wagewright/payruns';
import { now } from '@wagewright/utilities';
import { Instant, quote } from '@wagewright/values';
import { claimsOfBalances, owedAmountsOf } from '../claims';
import { chooseCurrency } from './file-currency';
import { FileDraft } from './file-draft';
import type { BankDocument } from './file-record';
import { Paying } from './paying';

const NOTHING_OPEN = "Nothing is open. An amount from before the payments ledger is paid only by its own job's file.";

/** One file for all that a division owes, from whichever jobs. A refusal is given as `jobFile` gives it. */
export async function balanceFile(
  ledger: Ledger,
  choices: BodyOf<typeof payments.makeFile>,
): Promise<BankDocument | ApiError> {
  const { transaction, tenantId } = ledger;
  const { format, executionDate, leaveOut, employeeIdentifiers } = choices;
  if (choices.divisionId !== null) await divisionStore.get(transaction, { tenantId }, choices.divisionId);
  const owed = sql`
    SELECT * FROM (${owedAmountsOf(tenantId, employeeIdentifiers)}) AS owed
    WHERE "divisionId" = coalesce(${choices.divisionId}::int, "divisionId")`;
  const groups = await transaction.rows<{
    divisionId: number;
    currency: string;
    payrollId: number;
    payDay: string;
  }>(sql`
    SELECT "divisionId", currency, max("payrollId") AS "payrollId", max("payDay") AS "payDay" FROM (${owed}) AS owed GROUP BY 1, 2 ORDER BY 2`);
  if (groups.length === 0) throw new ApiError(422, NOTHING_OPEN);
  const currencies = [...new Set(groups.map((group) => group.currency))];
  const currency = chooseCurrency(format, choices.currency, currencies);
  const [group, other] = groups.filter((candidate) => candidate.currency === currency);
  if (!group)
    throw new ApiError(422, `Nothing is open in ${currency}. There is open pay in ${currencies.join(' and ')}.`);
  if (other) {
    const names = (await divisionStore.all(transaction, { tenantId }))
      .filter(({ id }) => groups.some((open) => open.divisionId === id && open.currency === currency))
      .map(({ name }) => quote(name));
    const message = `Pay is open in several divisions. Name one of ${names.join(', ')} (--division)`;
    throw ApiError.of(400, [{ path: ['divisionId'], message }]);
  }

  const inFile = sql`SELECT * FROM (${owed}) AS owed WHERE currency = ${currency}`;
  const [unknown] = await transaction.rows<{ name: string }>(
    sql`SELECT unnest(${employeeIdentifiers}::text[]) AS name EXCEPT SELECT "employeeIdentifier" FROM (${inFile}) AS owed`,
  );
  if (unknown)
    throw ApiError.of(400, [{ path: ['employeeIdentifiers'], message: `Nothing is open for ${quote(unknown.name)}` }]);
  const payDay = Instant.fromTicks(BigInt(group.payDay));
  const draft = await FileDraft.begin(ledger, {
    ...{
      formatName: format,
      format: bankFileFormat(format, currency),
      jobId: null,
      executionDate,
      leaveOut,
      isPrenote: false,
    },
    sources: await readPaySources(transaction, tenantId, { ...group, periodEnd: now() }),
    periodName: 'Balance',
    // No job is paid before its pay day.
    payDay: payDay.isAfter(now()) ? payDay : null,
  });
  await new Paying(ledger, draft, choices).payAll(claimsOfBalances(transaction, group.divisionId, inFile));
  if (draft.transfers.length > 0) return draft.store();
  return new ApiError(422, [`There is nothing to pay in ${currency}.`, ...draft.notices.texts].join(' '));
}
