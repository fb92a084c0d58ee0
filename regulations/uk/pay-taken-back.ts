// Pay that is taken back returns to the period that paid it, so that it takes that period's deductions with it.
import { earningsPaid, newBackPayForEarlierYears } from '../common/earnings';
import { isOfThisPeriod, paidInThisPeriod, paidThisYear } from '../common/year-to-date';

/** An earlier period of the tax year, and what this period takes back of its pay. */
export interface TakenBack {
  start: DateTime;
  /** How many periods away it is, such as -1 for the last. */
  offset: number;
  /** Its National Insurance category, as it was paid. */
  category: string | null;
  /** The earnings that its deductions stand on, before this period. */
  earnings: number;
  amount: number;
}

let known: TakenBack[] | null = null;

/** The result of NiablePay keeps what its period took back, by the first day of each earlier period. */
function recordedOn({ attributes }: CyclePayment): Record<string, number | undefined> {
  return (attributes?.['takenBack'] ?? {}) as Record<string, number | undefined>;
}

function earlierPeriods(paid: CyclePayment[]): TakenBack[] {
  const takenFrom = (day: string, payments: CyclePayment[]): number =>
    sum(payments.map((payment) => recordedOn(payment)[day] ?? 0));
  const others = paid.filter((payment) => !isOfThisPeriod(payment));
  return paid
    .filter(({ start, end }) => start < periodStart && getPeriod(start).end === end)
    .map((payment) => {
      const { start, value, tags } = payment;
      const day = start.toDateString();
      const own = value + sum(Object.values(recordedOn(payment)).map((amount) => amount ?? 0));
      const amount = takenFrom(day, paid.filter(isOfThisPeriod));
      return {
        start,
        offset: getPeriodOffset(start),
        category: tags[0] ?? null,
        earnings: own - takenFrom(day, others),
        amount,
      };
    });
}

function paidIn(name: string, start: DateTime): number {
  return paidThisYear(name).find((paid) => paid.otherDivision === null && paid.start === start)?.value ?? 0;
}

/** Takes back as much of the amount as the period has left, and gives that. */
function takeFrom(earlier: TakenBack, amount: number): number {
  const taken = Math.max(Math.min(amount, earlier.earnings - earlier.amount), 0);
  earlier.amount += taken;
  return taken;
}

/** Opening balances need not have NiablePay, and may hold many periods. So such a period stands on what it earned itself. */
function importedPeriod({ start, value, previous, own }: RetroCorrection): TakenBack | null {
  const isImported = own !== value || (paidIn('PeriodEarnings', start) !== 0 && paidIn('NiablePay', start) === 0);
  if (!isImported) return null;
  const offset = getPeriodOffset(start);
  const category = caseValueOnPayDay<string | null>('NiCategory', offset);
  return { start, offset, category, earnings: own + previous - value, amount: 0 };
}

function findPayTakenBack(): TakenBack[] {
  const cuts = retroCorrections('PeriodEarnings').filter(
    ({ start, value, previous }) => start >= cycleStart && value < previous,
  );
  let rest = Math.max(-newBackPayForEarlierYears(), 0);
  if (cuts.length === 0 && rest === 0 && earningsPaid() >= 0 && wageType('BackPayOfEarlierJobs') === 0) return [];
  const imported = cuts.flatMap((cut) => importedPeriod(cut) ?? []);
  const paid = earlierPeriods(paidThisYear('NiablePay').filter(({ otherDivision }) => otherDivision === null));
  const periods = [...imported, ...paid.filter(({ start }) => !imported.some((own) => own.start === start))];

  // A cut goes first to its own period, as far as that period paid it itself.
  for (const { start, value, previous } of cuts) {
    const own = periods.find((earlier) => earlier.start === start);
    const paidThere = paidIn('PeriodEarnings', start);
    rest += previous - value - (own ? takeFrom(own, Math.min(previous, paidThere) - Math.min(value, paidThere)) : 0);
  }
  // The rest was paid later, as back pay.
  const latestFirst = periods.toReversed();
  for (const earlier of latestFirst) {
    const backPay = paidIn('BackPay', earlier.start) + paidIn('BackPayOfEarlierJobs', earlier.start);
    rest -= takeFrom(earlier, Math.min(rest, backPay));
  }
  // Whatever still leaves this period below 0, such as a negative bonus, comes from the latest pay.
  let deficit = -earningsPaid() - sum(periods.map(({ amount }) => amount));
  for (const earlier of latestFirst) deficit -= takeFrom(earlier, deficit);
  return periods.filter(({ amount }) => amount > 0);
}

export function payTakenBack(): TakenBack[] {
  known ??= findPayTakenBack();
  return known;
}

/** What the other periods have taken back of this one's pay. */
export function takenBackByOthers(): number {
  const day = periodStart.toDateString();
  const paid = paidThisYear('NiablePay').filter(({ otherDivision }) => otherDivision === null);
  return sum(paid.map((payment) => recordedOn(payment)[day] ?? 0));
}

/** When a period is run again, what its last job took back. */
function takenBackByLastJob(): TakenBack[] {
  const paid = paidThisYear('NiablePay').filter(({ otherDivision }) => otherDivision === null);
  return earlierPeriods(paid).filter(({ amount }) => amount > 0);
}

export function totalTakenBack(periods = payTakenBack()): number {
  return sum(periods.map(({ amount }) => amount));
}

export function recordPayTakenBack(): void {
  const entries = payTakenBack().map(({ start, amount }) => [start.toDateString(), amount]);
  if (entries.length > 0) setResultAttribute('takenBack', Object.fromEntries(entries));
}

/** How a deduction for which each period stands alone changes in the periods whose pay is taken back. */
export function refundOf(
  deduction: (earnings: number, earlier: TakenBack) => number,
  periods = payTakenBack(),
): number {
  return sum(
    periods.map(
      (earlier) => deduction(earlier.earnings - earlier.amount, earlier) - deduction(earlier.earnings, earlier),
    ),
  );
}

/** A period's pay, and the deduction that any pay would bear by the period's category, plan or code. */
export interface Basis {
  pay: number;
  dueOn: (earnings: number) => number;
}

/**
 * A deduction for which each period stands alone: that on the period's own pay, and the refund for the pay that it takes back.
 * `statedBasis` gives the basis of the period's last job, or null if that is not known.
 */
export function dueStandingAlone(
  name: string,
  basis: Basis,
  statedBasis: () => Basis | null,
  refundFor: (takenBack: TakenBack[]) => number,
): number {
  const dueWith = ({ pay, dueOn }: Basis, takenBack: TakenBack[], takenByOthers: number): number =>
    dueOn(pay + totalTakenBack(takenBack) - takenByOthers) + refundFor(takenBack);
  const isRunAgain = paidThisYear('NiablePay').some(isOfThisPeriod);
  const [byOthers, byLastJob] = isRunAgain ? [takenBackByOthers(), takenBackByLastJob()] : [0, []];
  const stated = byOthers === 0 && byLastJob.length === 0 ? null : statedBasis();
  if (stated === null) return dueWith(basis, payTakenBack(), 0);
  // Refunds have been given on the figures as they stood. So those stay, and only the difference of this job is added.
  return paidInThisPeriod(name) + dueWith(basis, payTakenBack(), byOthers) - dueWith(stated, byLastJob, byOthers);
}
