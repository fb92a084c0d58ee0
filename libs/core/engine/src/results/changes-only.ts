import { Decimal } from '@wagewright/values';
import type { JobFacts } from '../model';
import { type Amount, isEmpty, type PeriodResults } from './packing';
import { newestAmounts, type ResultSet, type StoredAmount } from './result-set';

function sameTags(left: readonly string[] = [], right: readonly string[] = []): boolean {
  return left.length === right.length && left.every((tag, index) => tag === right[index]);
}

function changeOf(amount: Amount | null, previous: StoredAmount | undefined, payrunId: number): Amount | null {
  if (!previous) return amount;
  if (amount)
    return amount.value.equals(previous.value) && sameTags(amount.tags, previous.details?.tags) ? null : amount;
  // An amount that has gone would otherwise stand. Another payrun's is not this one's to take back.
  const isOurs = previous.set.origin.payrunId === payrunId;
  return isOurs && !previous.value.isZero() ? { value: Decimal.zero } : null;
}

/** Keeps the results that differ from the newest earlier ones of the period. Null if there is nothing to store. */
export function changesOnly(
  results: PeriodResults,
  earlier: readonly ResultSet[],
  job: JobFacts,
): PeriodResults | null {
  const { wageTypes, collectors } = results.layout;
  const previous = [
    ...wageTypes.map(({ wageTypeNumber }) => newestAmounts(earlier, 'wageType', wageTypeNumber)[0]),
    ...collectors.map(({ name }) => newestAmounts(earlier, 'collector', name)[0]),
  ];
  const amounts = results.amounts.map((amount, position) => changeOf(amount, previous[position], job.payrun.id));
  if (amounts.every((amount) => amount === null)) return null;
  const changes = { ...results, amounts };
  const replacesPay = amounts.some((amount, position) => amount && previous[position]?.value.isZero() === false);
  return replacesPay || job.storeEmptyResults || !isEmpty(changes) ? changes : null;
}
