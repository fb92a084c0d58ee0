import type { PayrollResultSet } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { formatAmount, formatTable } from './table';
import { formatCount } from './terminal';

function collectorAmounts(set: PayrollResultSet): Map<string, Decimal> {
  return new Map(set.collectorResults.map(({ collectorName, value }) => [collectorName, value]));
}

function wageTypeAmounts(set: PayrollResultSet): Map<string, Decimal> {
  return new Map(
    set.wageTypeResults.map((it) => [`${it.wageTypeNumber.normalized()} ${it.wageTypeName ?? ''}`, it.value]),
  );
}

export interface PayColumns {
  readonly wageTypes?: boolean;
  /** The collectors to show, in this order. */
  readonly collector?: readonly string[];
}

/** A row per employee, with the collectors as columns. It shows wage types if asked to, or if there is no collector. */
export function formatPay(sets: readonly PayrollResultSet[], { wageTypes, collector }: PayColumns): string {
  if (sets.length === 0) return 'No employee has a result.';
  const byWageType = wageTypes || sets.every(({ collectorResults }) => collectorResults.length === 0);
  const amounts = sets.map(byWageType ? wageTypeAmounts : collectorAmounts);
  const columns = [...new Set((!byWageType && collector) || amounts.flatMap((row) => [...row.keys()]))];
  if (byWageType)
    columns.sort((left, right) =>
      Decimal.parse(left.split(' ')[0] ?? '').compare(Decimal.parse(right.split(' ')[0] ?? '')),
    );
  const rows = sets.map((set, index) => [
    set.employeeIdentifier,
    ...columns.map((column) => formatAmount(amounts[index]?.get(column))),
  ]);
  const totals = columns.map((column) => formatAmount(Decimal.sum(amounts.flatMap((row) => row.get(column) ?? []))));
  return formatTable(['Employee', ...columns], rows, 1, [formatCount(sets.length, 'employee'), ...totals]);
}
