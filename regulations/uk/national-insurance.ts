// Which earnings period applies: the pay period for an employee, the tax year for a director.
import { earningsPaid, hasPay } from '../common/earnings';
import { isOfThisPeriod, paidInOtherPeriods, paidInThisPeriod, paidThisYear, total } from '../common/year-to-date';
import {
  type CategoryEarnings,
  contributionsOn,
  type NiFigures,
  periodThresholds,
  proRataThresholds,
} from './ni-contributions';
import { type Basis, dueStandingAlone, payTakenBack, recordPayTakenBack, refundOf } from './pay-taken-back';
import { hasLeftBy, startOfTaxYear, taxWeekOf } from './tax-year';

function categoryOf(periodOffset: number): string | null {
  return caseValueOnPayDay<string | null>('NiCategory', periodOffset);
}

function directorMethodOf(periodOffset: number): 'Annual' | 'Alternative' | null {
  const method = caseValueOnPayDay<'Annual' | 'Alternative' | 'NotDirector' | null>('DirectorMethod', periodOffset);
  return method === 'NotDirector' ? null : method;
}

/** The alternative method treats a director as an employee until the last payment of the year, or of the job. */
function hasAnnualEarningsPeriod(): boolean {
  const method = directorMethodOf(0);
  return method === 'Annual' || (method === 'Alternative' && (lastCyclePeriod || hasLeftBy(nextPeriod.start)));
}

/** From the week of the appointment to week 52. One in week 53 counts as one week. */
function weeksAsDirector(): number {
  const appointed = caseValueOnPayDay<DateTime | null>('DirectorAppointed');
  if (appointed === null) {
    reportMissingFact('A director needs a date of appointment. Enter it in the case Director.');
    return 52;
  }
  if (appointed > payDay) warn('Pay counts as that of a director before the appointment. Check the case Director.');
  return appointed < startOfTaxYear(payDay) ? 52 : Math.max(53 - taxWeekOf(appointed), 1);
}

/** The other periods of the year. What was paid before the appointment stays that of an employee. */
function paidAsDirector(name: string): CyclePayment[] {
  const appointed = caseValueOnPayDay<DateTime | null>('DirectorAppointed');
  return paidInOtherPeriods(name).filter(({ start, end, otherDivision }) =>
    otherDivision === null ? directorMethodOf(getPeriodOffset(start)) !== null : appointed !== null && end >= appointed,
  );
}

function directorEarningsToDate(current: CategoryEarnings): CategoryEarnings[] {
  const earlier = paidAsDirector('NiablePay').map(({ start, value, tags, otherDivision }) => ({
    category: (otherDivision === null ? categoryOf(getPeriodOffset(start)) : tags[0]) ?? current.category,
    amount: value,
  }));
  const byCategory = new Map<string, number>();
  for (const { category, amount } of [...earlier, current]) {
    byCategory.set(category, (byCategory.get(category) ?? 0) + amount);
  }
  return [...byCategory].map(([category, amount]) => ({ category, amount }));
}

/** The result is tagged with its category. */
export function niablePay(): number {
  const category = categoryOf(0);
  if (category !== null) setResultTags([category]);

  const [last] = wageTypeResults('NiablePay', { period: previousPeriod, noRetro: true });
  if (last?.tags?.length && last.tags[0] !== categoryOf(-1) && !hasAnnualEarningsPeriod()) {
    warn(
      'The category was changed for a period that is paid. Its National Insurance stays as it was; adjust it by hand.',
    );
  }
  recordPayTakenBack();
  return earningsPaid();
}

function dueForPeriod(figure: keyof NiFigures, { category, amount }: CategoryEarnings): number {
  const dueOn = (earnings: number, letter: string): number =>
    contributionsOn([{ category: letter, amount: earnings }], periodThresholds())[figure];
  const basisOf = (pay: number, letter: string): Basis => ({ pay, dueOn: (earnings) => dueOn(earnings, letter) });
  return dueStandingAlone(
    figure,
    basisOf(amount, category),
    () => basisOf(paidInThisPeriod('NiablePay'), paidThisYear('NiablePay').find(isOfThisPeriod)?.tags[0] ?? category),
    (takenBack) => refundOf((earnings, earlier) => dueOn(earnings, earlier.category ?? category), takenBack),
  );
}

export function nationalInsurance(figure: keyof NiFigures): number | null {
  const amount = wageType('NiablePay');
  // A leaver's category may have been ended before pay is taken back.
  const category = categoryOf(0) ?? (amount < 0 ? (payTakenBack().at(-1)?.category ?? null) : null);
  if (category === null) {
    if (hasPay(amount))
      reportMissingFact('There is no National Insurance category on the pay day. Enter the case NiCategory.');
    return null;
  }
  if (!hasAnnualEarningsPeriod()) return dueForPeriod(figure, { category, amount });

  const thresholds = proRataThresholds(weeksAsDirector(), 52);
  const dueToDate = contributionsOn(directorEarningsToDate({ category, amount }), thresholds)[figure];
  return dueToDate - total(paidAsDirector(figure));
}
