import { placesOf, settle } from '@wagewright/banking';
import { sql } from '@wagewright/database';
import { chunksOf } from '@wagewright/utilities';
import { Decimal } from '@wagewright/values';
import { carryingOver, type Ledger, type NewEntry, returnOf } from '../ledger/ledger';
import { readOpenAmounts } from '../ledger/open-amounts';
import type { JobPay } from '../statements/job-pay';
import type { PayItem } from '../statements/pay-items';
import { shownAmount } from '../statements/payments';
import { OPEN_AMOUNTS, RELEASES } from '../tables';
import { EMPLOYEES_PER_WRITE } from './freezing';
import type { Release } from './release-record';
import { completeReleasedEmployees, readReleasedEmployees } from './released-employees';

const NO_NET_PAY = 'The job has no result for the net pay';

interface Due {
  readonly employeeId: number;
  readonly employeeIdentifier: string;
  readonly currency: string;
  readonly amount: Decimal;
  readonly doubt: string | null;
}

/** The net pay of each statement. Whoever has no other result in the period is due the stored figure, which is far quicker to read. */
async function* duesOf(pay: JobPay, net: PayItem, employeeIds: readonly number[]): AsyncGenerator<Due[]> {
  const { job, items } = pay;
  const { session, results } = pay.parts;
  const layouts = await results.layoutsById(job.periodStart);
  const positions = new Map(Array.from(layouts, ([id, layout]) => [id, items.of(layout).indexOf(net)]));
  const paidBefore = new Set(await results.employeeIdsSince(job.periodStart, null, true));
  for (const ids of chunksOf(employeeIds, EMPLOYEES_PER_WRITE)) {
    const employees = await readReleasedEmployees(session, job.id, ids);
    const stored = await results.readFigure(ids, positions);
    const repeatIds = ids.filter((id) => paidBefore.has(id) && employees.get(id)?.currency);
    const statements = (await Array.fromAsync(pay.statements(repeatIds))).flat();
    const repeats = new Map(statements.map((statement) => [statement.employee.id, statement]));
    yield ids.flatMap((employeeId): Due[] => {
      const { identifier: employeeIdentifier = '', currency = null } = employees.get(employeeId) ?? {};
      if (currency === null) return [];
      const [repeat, text] = [repeats.get(employeeId), stored.get(employeeId)];
      const amount = repeat?.net ?? (text ? shownAmount(net, text, placesOf(currency)) : Decimal.zero);
      const hasNet = repeat ? repeat.amounts.has(net) : Boolean(text);
      return [
        { employeeId, employeeIdentifier, currency, amount, doubt: repeat?.doubt ?? (hasNet ? null : NO_NET_PAY) },
      ];
    });
  }
}

/** An import takes the place of a void one of its period, whose payments were the same money. */
async function takeBackVoidImports(ledger: Ledger, { tenantId, payrollId, periodStart, name }: Release): Promise<void> {
  const voidImports = await ledger.transaction.prisma.jobRelease.findMany({
    where: { tenantId, payrollId, periodStart: periodStart.ticks, isImported: true, isVoid: true },
    select: { jobId: true },
  });
  const isTheirs = sql`method = 'Elsewhere' AND "payrunJobId" = ANY(${voidImports.map(({ jobId }) => jobId)})`;
  for await (const payments of ledger.standingPayments(isTheirs))
    await ledger.append(payments.map((payment) => returnOf(payment, `Replaced by the import of ${name}`)));
}

async function isPeriodOverpaid(
  { transaction }: Ledger,
  { tenantId, payrollId, periodStart }: Release,
): Promise<boolean> {
  const rows = await transaction.rows(sql`
    SELECT FROM ${RELEASES} JOIN ${OPEN_AMOUNTS} ON "payrunJobId" = "jobId"
    WHERE "tenantId" = ${tenantId} AND "payrollId" = ${payrollId} AND "periodStart" = ${periodStart.ticks} AND amount < 0 LIMIT 1`);
  return rows.length > 0;
}

/**
 * Enters what a job owes some of its employees. What a void job has paid for the same period is set against it at once, and an
 * imported job's rest was paid elsewhere. `isHistory` says that the job is older than the ledger, so nothing is set off.
 */
export async function postDues(
  ledger: Ledger,
  pay: JobPay,
  release: Release,
  employeeIds: readonly number[],
  isHistory: boolean,
): Promise<void> {
  const { jobId: payrunJobId, divisionId, payDay, periodStart, isImported } = release;
  if (!pay.items.net) return;
  if (isImported && !isHistory) await takeBackVoidImports(ledger, release);
  const setsOff = !isHistory && (await isPeriodOverpaid(ledger, release));
  for await (const dues of duesOf(pay, pay.items.net, employeeIds)) {
    const open = setsOff
      ? await readOpenAmounts(
          ledger.transaction,
          divisionId,
          dues.map(({ employeeId }) => employeeId),
        )
      : null;
    const entries = dues.flatMap(({ doubt, amount, ...owner }): NewEntry[] => {
      if (amount.isZero()) return [];
      const account = { ...owner, divisionId, payrunJobId };
      const overpaid = (open?.get(owner.employeeId) ?? []).filter(
        (part) => part.currency === owner.currency && part.amount.isNegative() && part.periodStart.equals(periodStart),
      );
      const { carried, payable } = settle(amount, overpaid);
      const paid = amount.isNegative() ? amount : payable;
      const payment = { ...account, kind: 'Payment', amount: paid.negated(), payDay, method: 'Elsewhere' } as const;
      return [
        { ...account, kind: 'Due', amount, payDay, note: doubt, isCarriedOver: amount.isNegative() && !isHistory },
        ...carryingOver(carried, account),
        ...(isImported && !paid.isZero() ? [payment] : []),
      ];
    });
    await ledger.append(entries);
    const doubts = dues.flatMap(({ employeeId, doubt }) => (doubt === null ? [] : [[employeeId, doubt] as const]));
    await completeReleasedEmployees(ledger.transaction, payrunJobId, 'doubt', new Map(doubts));
  }
}

/** What has been paid for the job is then owed by the employees, until another job's pay is set against it. */
export async function reverseDues(ledger: Ledger, release: Release, note: string, isHistory: boolean): Promise<void> {
  // Opening balances hold many periods, so they are set only against pay for their own.
  const isCarriedOver = !isHistory && !release.isImported;
  for await (const dues of ledger.entries(sql`kind = 'Due' AND "payrunJobId" = ${release.jobId}`))
    await ledger.append(
      dues.map((due) => ({ ...due, kind: 'Reversal', amount: due.amount.negated(), note, isCarriedOver })),
    );
}
