import { placesOf } from '@wagewright/banking';
import { Decimal } from '@wagewright/values';
import type { PaidResult } from '../results/paid-results';
import { isAmong, isCalled, isMoney, isSummable, type PayItem, type PayItems } from './pay-items';

export type Amounts = ReadonlyMap<PayItem, Decimal>;

/** What one job pays one employee. */
export interface Payment {
  readonly result: PaidResult;
  readonly currency: string | null;
  /** The decimals of the currency. */
  readonly places: number;
  readonly amounts: Amounts;
  /** Its payrun had paid in the period before, so the amounts are what has changed since. */
  readonly isDifference: boolean;
  /** It is a regular job, and not the period's first. */
  readonly isRepeat: boolean;
}

export interface Totals {
  readonly earnings: Decimal;
  readonly deductions: Decimal;
  readonly employerCosts: Decimal;
  /** What the net pay has beyond earnings less deductions. */
  readonly other: Decimal;
  readonly net: Decimal;
}

export function amountOf(amounts: Amounts, item: PayItem): Decimal {
  return amounts.get(item) ?? Decimal.zero;
}

export function addTo<Key>(sums: Map<Key, Decimal>, key: Key, amount: Decimal): void {
  sums.set(key, sums.get(key)?.plus(amount) ?? amount);
}

/** An amount as reports show it: money in the currency's unit, and with the sign of its section. */
export function shownAmount(item: PayItem, text: string, places: number): Decimal {
  const stored = Decimal.parse(text);
  const amount = isMoney(item) ? stored.withScale(places) : stored.normalized();
  return item.isNegated ? amount.negated() : amount;
}

export function statedAmounts({ content }: PaidResult, items: PayItems, places: number): Map<PayItem, Decimal> {
  const amounts = new Map<PayItem, Decimal>();
  for (const [position, item] of items.of(content.layout).entries()) {
    const text = content.amounts[position];
    if (item && text !== null && text !== undefined) amounts.set(item, shownAmount(item, text, places));
  }
  return amounts;
}

/** A second job does not hold the first one's arrears, which were paid and stay paid. */
function keepArrears(changes: Map<PayItem, Decimal>, before: Amounts, items: PayItems): void {
  for (const [item, paid] of before) {
    if (item.retroOf.length === 0) continue;
    addTo(changes, item, paid);
    if (items.net && item.section === 'earning') addTo(changes, items.net, paid);
    if (items.net && item.section === 'deduction') addTo(changes, items.net, paid.negated());
    for (const collector of items.all) {
      const takesIt =
        !collector.number && collector !== items.net && item.collectors.some((name) => isCalled(collector.name, name));
      if (takesIt) addTo(changes, collector, item.isNegated === collector.isNegated ? paid : paid.negated());
    }
  }
}

function changesBetween(before: Amounts, after: Amounts, items: PayItems): Amounts {
  const changes = new Map(after);
  for (const [item, amount] of before) if (isSummable(item)) addTo(changes, item, amount.negated());
  keepArrears(changes, before, items);
  return changes;
}

/** Of one employee's results, in the order of their jobs. Retro jobs pay nothing: a wage type of their parent does. */
export function paymentsOf(
  results: readonly PaidResult[],
  items: PayItems,
  currencyOf: (result: PaidResult) => string | null,
): Payment[] {
  const paid = new Map<string, Amounts>();
  // An incremental job stores what differs from these, which include the corrections of retro jobs.
  const standing = new Map<string, Amounts>();
  const regular = new Set<string>();
  return results.flatMap((result) => {
    const key = `${result.payrunId} ${result.period.start.ticks}`;
    const currency = currencyOf(result);
    const places = placesOf(currency);
    const stated = statedAmounts(result, items, places);
    const earlier = result.isIncremental || result.isRetro ? standing.get(key) : undefined;
    const after = earlier ? new Map([...earlier, ...stated]) : stated;
    standing.set(key, after);
    if (result.isRetro) return [];
    const before = paid.get(key);
    paid.set(key, after);
    const amounts = before ? changesBetween(before, after, items) : after;
    const isRepeat = !result.isOffCycle && regular.has(key);
    if (!result.isOffCycle) regular.add(key);
    return { result, currency, places, amounts, isDifference: before !== undefined, isRepeat };
  });
}

export function sumOfPayments(payments: readonly Payment[]): Amounts {
  const sums = new Map<PayItem, Decimal>();
  for (const { amounts } of payments)
    for (const [item, amount] of amounts) if (isSummable(item)) addTo(sums, item, amount);
  return sums;
}

export function totalsOf(amounts: Amounts, { net: netItem }: PayItems, places: number): Totals {
  const sums = new Map<PayItem['section'], Decimal>();
  for (const [{ section }, amount] of amounts) if (section !== null && section !== 'info') addTo(sums, section, amount);
  const sumOf = (section: PayItem['section']): Decimal => (sums.get(section) ?? Decimal.zero).withScale(places);
  const [earnings, deductions] = [sumOf('earning'), sumOf('deduction')];
  const itemised = earnings.minus(deductions);
  const net = netItem ? sumOf('net') : itemised;
  return { earnings, deductions, employerCosts: sumOf('employerCost'), other: net.minus(itemised), net };
}

/** Whether rounding each line can explain the difference: by half a unit for each, and for the net. */
export function isRounding(other: Decimal, amounts: Amounts, places: number): boolean {
  const lines = [...amounts].filter(
    ([{ section }, amount]) => (section === 'earning' || section === 'deduction') && !amount.isZero(),
  );
  return !other.abs().greaterThan(Decimal.fromScaled(5 * (lines.length + 1), places + 1));
}

/** Whether a job that runs a corrected period again takes off all that was paid as arrears for the correction. */
function isOffset(retro: PaidResult, own: PaidResult, items: PayItems, places: number): boolean {
  const offsets = items.of(own.content.layout).flatMap((item) => item?.offsetOf ?? []);
  const arrears = items.all.flatMap(({ retroOf }) => retroOf);
  const corrected = [...statedAmounts(retro, items, places).keys()];
  return offsets.length > 0 && corrected.every((item) => !isAmong(item, arrears) || isAmong(item, offsets));
}

/** Why it cannot be told what a job owes, if its period was paid before. */
export function doubtAbout(
  payment: Payment,
  results: readonly PaidResult[],
  items: PayItems,
  places: number,
): string | null {
  const own = payment.result;
  const earlier = results.filter(
    (result) => result.jobId !== own.jobId && result.period.start.equals(own.period.start),
  );
  if (earlier.some((result) => result.isRetro && !isOffset(result, own, items, places)))
    return 'This period has been corrected by retro pay, so a part of this pay may be paid twice';
  const areArrearsMarked = items.all.some(({ retroOf }) => retroOf.length > 0);
  if (!areArrearsMarked && earlier.some(({ hasRetro, payrunId }) => hasRetro && payrunId === own.payrunId))
    return 'An earlier job of this period had retro pay, which this one may take back, since no wage type has the attribute report.retroOf';
  const paysSameEarning = (result: PaidResult): boolean =>
    [...statedAmounts(result, items, places)].some(
      ([item, amount]) => item.section === 'earning' && !amount.isZero() && !amountOf(payment.amounts, item).isZero(),
    );
  const isPaidElsewhere = earlier.some((result) => result.payrunId !== own.payrunId && paysSameEarning(result));
  return isPaidElsewhere ? 'Another payrun has paid the same earnings in this period, so they may be paid twice' : null;
}
