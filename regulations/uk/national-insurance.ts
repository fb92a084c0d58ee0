// Which earnings period applies: the pay period for an employee, the tax year for a director.
import { earningsPaid } from '../common/earnings';
import {
  type CategoryEarnings,
  contributionsOn,
  type NiFigures,
  periodThresholds,
  proRataThresholds,
} from './ni-contributions';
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
  if (appointed === null) throw new Error('A director needs a date of appointment. Enter it in the case Director');
  if (appointed > payDay) warn('Pay counts as that of a director before the appointment. Check the case Director.');
  return appointed < startOfTaxYear(payDay) ? 52 : Math.max(53 - taxWeekOf(appointed), 1);
}

/** The earlier periods of the year. What was paid before the appointment stays that of an employee. */
function paidAsDirector(name: string): WageTypeResult[] {
  const results = wageTypeResults(name, { noRetro: true });
  return results.filter((result) => directorMethodOf(getPeriodOffset(result.start)) !== null);
}

function directorEarningsToDate(current: CategoryEarnings): CategoryEarnings[] {
  const earlier = paidAsDirector('NiablePay').map((result) => ({
    category: categoryOf(getPeriodOffset(result.start)) ?? current.category,
    amount: result.value,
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
  return earningsPaid();
}

export function nationalInsurance(figure: keyof NiFigures): number | null {
  const amount = wageType('NiablePay');
  const category = categoryOf(0);
  if (category === null && amount === 0) return null;
  if (category === null) throw new Error('There is no category letter on the pay day. Enter the case NiCategory');
  if (!hasAnnualEarningsPeriod()) return contributionsOn([{ category, amount }], periodThresholds())[figure];

  const thresholds = proRataThresholds(weeksAsDirector(), 52);
  const dueToDate = contributionsOn(directorEarningsToDate({ category, amount }), thresholds)[figure];
  return dueToDate - sum(paidAsDirector(figure).map((result) => result.value));
}
