// Net pay is never negative. What a period cannot cover becomes a debt, which later pay recovers.
import { paidByEarlierJobs } from './earnings';
import { isOfThisPeriod, paidInOtherPeriods, paidInThisPeriod, paidInYear, paidThisYear, total } from './year-to-date';

interface DebtOfPeriod {
  /** What was owed at the start of the tax year. */
  opening: number;
  /** Positive where the debt grows, and negative where pay recovers it. */
  change: number;
  writtenOff: number;
  repaid: number;
  balance: number;
}

/** Set by the net pay, for the wage types that follow it. Null if the employee has nothing to do with a debt. */
let debt: DebtOfPeriod | null = null;

/** Last year's opening debt and its changes. Its last balance would miss an earlier period that was run again afterwards. */
function openingDebt(): number {
  const last = paidInYear('DebtBalance', -1).at(-1);
  if (!last) return 0;
  return ((last.attributes?.['opening'] ?? 0) as number) + total(paidInYear('DebtChange', -1));
}

/** When an earlier period is run again, a debt that arose later is left to the later periods. */
function debtBefore(opening: number): number {
  const changes = paidInOtherPeriods('DebtChange');
  const later = changes.filter(({ start, otherDivision }) => otherDivision === null && start > periodStart);
  return opening + total(changes) - Math.max(total(later), 0);
}

/** What was entered for this period or back-dated into an earlier one, up to what is owed. */
function settledBy(field: 'DebtWrittenOff' | 'DebtRepaid', owed: number): number {
  const entered = wageType(`${field}Entered`);
  const backDated = retroSum(`${field}Entered`);
  if (entered === 0 && backDated === 0 && owed === 0) return 0;
  const amount = Math.max(entered, paidInThisPeriod(field)) + backDated;
  if (amount > Math.max(owed, 0)) warn(`${field} is more than the employee owes, so only the debt was settled.`);
  return Math.min(amount, Math.max(owed, 0));
}

/** What earlier jobs of this period have paid out, which cannot be called back. */
function paidOut(): number {
  if (isForecast) return 0;
  const repaidBefore = (paidByEarlierJobs('EarlierYearRepayment') ?? 0) - paidInThisPeriod('EarlierYearRepayment');
  return paidInThisPeriod('NetPay') + paidInThisPeriod('BackPayOfEarlierJobs') - repaidBefore;
}

export function netPay(deductionCollectors: string[]): number {
  const net =
    collector('Earnings') + collector('UntaxedPayments') - sum(deductionCollectors.map((name) => collector(name)));
  const due = net + wageType('BackPayOfEarlierJobs') - (paidByEarlierJobs('EarlierYearRepayment') ?? 0) - paidOut();
  const opening = openingDebt();
  const before = debtBefore(opening);
  const owed = before + Math.max(-due, 0);
  const repaid = settledBy('DebtRepaid', owed);
  const writtenOff = settledBy('DebtWrittenOff', owed - repaid);
  const left = before - repaid - writtenOff;
  const instalment = left > 0 ? (caseValueOnPayDay<number | null>('DebtInstalment') ?? due) : due;
  const change = due < 0 ? Math.max(-due, -left) : -Math.min(left, due, instalment);
  const balance = left + change;

  const hadDebt = before !== 0 || paidThisYear('DebtBalance').some(isOfThisPeriod);
  debt = hadDebt || balance !== 0 || change !== 0 ? { opening, change, writtenOff, repaid, balance } : null;
  if (due < 0) warn('The net pay is negative. Nothing is paid, and the amount is carried as a debt (DebtBalance).');
  else if (balance > 0)
    warn('A debt to the employer is still open (DebtBalance). Later pay recovers it, unless the case Debt settles it.');
  if (writtenOff > 0) warn('A debt is written off. That may be taxable pay, which must be entered separately.');
  return net + change;
}

/** Null for an employee without a debt. */
export function debtFigure(
  figure: 'carried' | 'recovered' | 'writtenOff' | 'repaid' | 'change' | 'balance',
): number | null {
  if (debt === null) return null;
  const { opening, change, writtenOff, repaid, balance } = debt;
  if (figure === 'balance' && opening !== 0) setResultAttribute('opening', opening);
  // As a deduction, what is carried is negative: it lifts the net pay to 0.
  const parts = { carried: Math.min(-change, 0), recovered: Math.max(-change, 0), writtenOff, repaid };
  if (figure === 'balance') return balance;
  return figure === 'change' ? change - writtenOff - repaid : parts[figure] || null;
}
