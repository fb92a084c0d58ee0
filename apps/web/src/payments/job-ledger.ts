import type { LedgerEntry } from '@wagewright/contracts';
import { Decimal, type Instant } from '@wagewright/values';
import type { EntryTotal } from './ledger-totals';

export interface JobBalance {
  readonly currency: string;
  readonly due: Decimal;
  readonly paid: Decimal;
  /** What has been moved here from other jobs. It is negative where another job has paid it. */
  readonly carriedOver: Decimal;
  readonly open: Decimal;
}

/** What one file or one way of paying has paid, less what came back. */
export interface StandingPayment extends Pick<LedgerEntry, 'method' | 'fileId' | 'currency'> {
  readonly amount: Decimal;
  readonly authors: readonly string[];
  readonly latest: Instant;
}

function sumOf(totals: readonly EntryTotal[], ...kinds: readonly LedgerEntry['kind'][]): Decimal {
  return Decimal.sum(totals.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => amount));
}

export function balancesOf(totals: readonly EntryTotal[]): JobBalance[] {
  const balances = Array.from(
    Map.groupBy(totals, ({ currency }) => currency),
    ([currency, own]) => ({
      currency,
      due: sumOf(own, 'Due', 'Reversal'),
      paid: sumOf(own, 'Payment', 'Return').negated(),
      carriedOver: sumOf(own, 'CarriedOver'),
      open: Decimal.sum(own.map(({ amount }) => amount)),
    }),
  );
  return balances.sort((left, right) => left.currency.localeCompare(right.currency));
}

/** The totals are in the order of time. */
export function standingPaymentsOf(totals: readonly EntryTotal[]): StandingPayment[] {
  const ways = Map.groupBy(totals, ({ method, fileId, currency }) => `${method} ${fileId} ${currency}`);
  return [...ways.values()].flatMap((own) => {
    const made = own.filter(({ kind }) => kind === 'Payment');
    const [last, amount] = [made.at(-1), sumOf(own, 'Payment', 'Return').negated()];
    if (!last || amount.sign <= 0) return [];
    const { method, fileId, currency, created: latest } = last;
    return { method, fileId, currency, amount, latest, authors: made.flatMap(({ createdBy }) => createdBy ?? []) };
  });
}

/** An imported job is entered as paid by another system. */
export function isImported(totals: readonly EntryTotal[]): boolean {
  return totals.some(({ method }) => method === 'Elsewhere');
}
