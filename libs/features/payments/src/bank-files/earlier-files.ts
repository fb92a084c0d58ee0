import { currencyOfFormat, readFirstReleaseFile, totalOf } from '@wagewright/banking';
import type { BankFormat } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { type Ledger, type NewEntry, readRelease, readReleasedEmployees, returnOf } from '@wagewright/payruns';
import { chunksOf } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import { seriesOf } from './file-record';

const TRANSFERS_PER_WRITE = 2000;

/** The files that an earlier version of the platform has made, and whose payments are not in the ledger yet. */
export function findEarlierFiles(
  { prisma }: Session,
  tenantId: number | null,
): Promise<{ id: number; tenantId: number }[]> {
  return prisma.bankFile.findMany({
    where: { total: null, tenantId: tenantId ?? undefined },
    select: { id: true, tenantId: true },
    orderBy: { id: 'asc' },
  });
}

/** An imported job could have a file then, which shows that it was not paid elsewhere. */
async function takeBackImported(ledger: Ledger, jobId: number, employeeIds: readonly number[]): Promise<void> {
  const isTheirs = sql`method = 'Elsewhere' AND "payrunJobId" = ${jobId} AND "employeeId" = ANY(${employeeIds})`;
  for await (const payments of ledger.standingPayments(isTheirs))
    await ledger.append(payments.map((payment) => returnOf(payment, 'Paid by a bank file')));
}

/** The amounts are read from the file itself, since that is what the bank has paid. Its bytes stay as they are. */
export async function enterEarlierFile(ledger: Ledger, id: number): Promise<void> {
  const { transaction, tenantId } = ledger;
  const file = await transaction.prisma.bankFile.findFirst({ where: { id, total: null } });
  if (!file) return;
  const release = await readRelease(transaction, tenantId, file.jobId ?? 0);
  const { executionDate, participants, transfers } = readFirstReleaseFile(file.format, file.content);
  if (transfers.length !== file.employeeIds.length) throw new Error(`The bank file ${file.fileId} cannot be read`);
  const currency = currencyOfFormat(file.format as BankFormat) ?? '';
  const created = Instant.fromTicks(file.created);
  const paid = transfers.map((transfer, index) => ({ ...transfer, employeeId: file.employeeIds[index] ?? 0 }));

  for (const page of chunksOf(paid, TRANSFERS_PER_WRITE)) {
    if (!release) break;
    const { jobId: payrunJobId, divisionId } = release;
    const employees = await readReleasedEmployees(
      transaction,
      payrunJobId,
      page.map(({ employeeId }) => employeeId),
    );
    const entries = page.flatMap(({ employeeId, account, amount }): NewEntry[] => {
      const employeeIdentifier = employees.get(employeeId)?.identifier;
      const owner = {
        employeeId,
        employeeIdentifier: employeeIdentifier ?? `Deleted employee ${employeeId}`,
        divisionId,
        currency,
        payrunJobId,
      };
      const payment = {
        ...owner,
        kind: 'Payment',
        amount: amount.negated(),
        payDay: executionDate,
        method: 'BankFile',
        fileId: file.fileId,
        account,
      } as const;
      // The results of an employee who was deleted are gone, so the file is the only record of what was due.
      const lacksDue = employeeIdentifier === undefined && !file.isReplaced && !release.isVoid;
      return lacksDue ? [{ ...owner, kind: 'Due', amount, payDay: release.payDay }, payment] : [payment];
    });
    const payments = (await ledger.append(entries, created)).filter(({ kind }) => kind === 'Payment');
    if (file.isReplaced) await ledger.append(payments.map((payment) => returnOf(payment, 'Replaced by another file')));
    else if (release.isImported) await takeBackImported(ledger, payrunJobId, [...employees.keys()]);
  }
  await transaction.prisma.bankFile.updateMany({
    where: { id },
    data: {
      ...{
        currency,
        divisionId: release?.divisionId,
        total: totalOf(transfers).toString(),
        transferCount: transfers.length,
      },
      executionDate: executionDate.ticks,
      series: participants && seriesOf(file.format, participants, created),
    },
  });
}
