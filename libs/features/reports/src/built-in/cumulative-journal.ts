import { placesOf } from '@wagewright/banking';
import { addTo, isSummable, type JobPay, localizedName, type PayItem, totalsOf } from '@wagewright/payruns';
import { Decimal } from '@wagewright/values';
import type { ReportData, Row } from '../documents/tables';
import { columnsOf, jobReport, totalNames, withDistinctNames } from './tables';

/** By the ticks of a period's start. */
type SumsByPeriod = Map<bigint, Map<PayItem, Decimal>>;

function cellsOf(figures: readonly (Decimal | undefined)[]): (string | null)[] {
  const total = Decimal.sum(figures.filter((figure) => figure !== undefined));
  return [...figures, total].map((figure) => figure?.toString() ?? null);
}

function journalRows(
  { items }: JobPay,
  currency: string | null,
  sums: SumsByPeriod,
  starts: readonly bigint[],
  culture: string,
): Row[] {
  const periods = starts.map((start) => sums.get(start) ?? new Map<PayItem, Decimal>());
  const itemRows = items.all
    .filter((item) => periods.some((amounts) => amounts.has(item)))
    .map((item) => [
      item.number?.toString() ?? 'Collector',
      localizedName(item.name, item.localizations, culture),
      currency,
      ...cellsOf(periods.map((amounts) => amounts.get(item))),
    ]);
  const totals = periods.map((amounts) => totalsOf(amounts, items, placesOf(currency)));
  const totalRows = Object.entries(totalNames).map(([name, key]) => [
    null,
    name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    currency,
    ...cellsOf(totals.map((total) => total[key])),
  ]);
  return items.areClassified ? [...itemRows, ...totalRows] : itemRows;
}

/** What was paid in each period of the cycle, up to the job: a row for each wage type and collector. */
export async function cumulativeJournalOf(
  pay: JobPay,
  employeeId: number | null,
  culture: string,
): Promise<ReportData> {
  const { cycleStart } = pay.job;
  const periodNames = new Map<bigint, string>();
  const sumsByCurrency = new Map<string | null, SumsByPeriod>();
  for await (const accounts of pay.accounts(await pay.employeeIds(employeeId, cycleStart))) {
    for (const { result, currency, amounts } of accounts.flatMap(({ payments }) => payments)) {
      if (result.period.start.isBefore(cycleStart)) continue;
      const sums = sumsByCurrency.get(currency) ?? (new Map() as SumsByPeriod);
      sumsByCurrency.set(currency, sums);
      const { ticks } = result.period.start;
      const ofPeriod = sums.get(ticks) ?? new Map<PayItem, Decimal>();
      sums.set(ticks, ofPeriod);
      periodNames.set(ticks, result.periodName);
      for (const [item, amount] of amounts) if (isSummable(item)) addTo(ofPeriod, item, amount);
    }
  }
  const starts = [...periodNames.keys()].sort((left, right) => Number(left - right));
  const rows = [...sumsByCurrency].flatMap(([currency, sums]) => journalRows(pay, currency, sums, starts, culture));
  const columns = withDistinctNames([
    ...columnsOf('text', 'WageType', 'Name', 'Currency'),
    ...columnsOf('decimal', ...starts.map((start) => periodNames.get(start) ?? ''), 'Total'),
  ]);
  return jobReport(pay, 'CumulativeJournal', 'Cumulative journal', culture, [
    { name: 'Journal', columns, hasTotals: true, pages: () => [rows] },
  ]);
}
