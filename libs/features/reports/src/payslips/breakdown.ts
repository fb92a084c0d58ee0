import { ApiError, type CaseField } from '@wagewright/contracts';
import { type Calendars, fromTickPeriod, type ReportedValues } from '@wagewright/engine';
import { Decimal, type Period, quote } from '@wagewright/values';
import type { JobPay, Statement } from '../pay/job-pay';
import { allocate } from '../pay/money';
import { describeItem, isAmong, isCalled, type PayItem } from '../pay/pay-items';
import { amountOf, shownAmount, statedAmounts } from '../pay/payments';

/** A stretch of the period with values of its own. */
export interface Part {
  readonly period: Period;
  readonly source: string | null;
  readonly values: readonly { readonly field: CaseField; readonly value: Decimal }[];
  /** Null where the parts cannot be shown to add up to their line. */
  readonly amount: Decimal | null;
}

/** What the job has changed in an earlier period. */
export interface Correction {
  readonly period: Period;
  readonly item: PayItem;
  readonly before: Decimal;
  readonly after: Decimal;
}

export function differenceOf({ before, after }: Correction): Decimal {
  return after.minus(before);
}

export function isPaidBy({ item }: Correction, arrears: PayItem): boolean {
  return isAmong(item, arrears.retroOf);
}

export function correctionsOf({ results, places }: Statement, { job, items }: JobPay): Correction[] {
  return results
    .filter(({ jobId, isRetro }) => isRetro && jobId === job.id)
    .flatMap((retro) => {
      const earlier = results.filter(({ jobId, period }) => jobId < job.id && period.start.equals(retro.period.start));
      const standing = new Map(earlier.flatMap((result) => [...statedAmounts(result, items, places)]));
      return Array.from(statedAmounts(retro, items, places), ([item, after]) => ({
        period: retro.period,
        item,
        before: amountOf(standing, item),
        after,
      }));
    })
    .filter((correction) => !differenceOf(correction).isZero())
    .sort((left, right) => left.period.start.compare(right.period.start));
}

/** Gives the parts amounts only if their own, to within a unit each, add up to the line. */
function withAmounts(
  parts: readonly Omit<Part, 'amount'>[],
  own: readonly Decimal[],
  line: Decimal,
  places: number,
): Part[] {
  const sum = Decimal.sum(own);
  const areOfOneSign = own.every(({ sign }) => sign === 0 || sign === sum.sign);
  const addUp =
    !sum.isZero() &&
    areOfOneSign &&
    !sum.abs().minus(line.abs()).abs().greaterThan(Decimal.fromScaled(own.length, places));
  const amounts = addUp
    ? allocate(
        line,
        own.map((amount) => amount.abs()),
        places,
      )
    : [];
  return parts.map((part, index) => ({ ...part, amount: amounts[index] ?? null }));
}

/** The custom results of a line that cover less than the period. */
export function storedPartsOf({ result, amounts, places }: Statement, item: PayItem, { items }: JobPay): Part[] {
  const { content, period } = result;
  const position = items.of(content.layout).indexOf(item);
  const customResults = content.details?.amounts.find((details) => details.position === position)?.customResults ?? [];
  const shorter = customResults.filter((custom) => !fromTickPeriod(custom).covers(period));
  const parts = shorter.map((custom) => ({ period: fromTickPeriod(custom), source: custom.source, values: [] }));
  return withAmounts(
    parts,
    shorter.map(({ value }) => shownAmount(item, value, places)),
    amountOf(amounts, item),
    places,
  );
}

/** The stretches between the changes of the fields that `report.partsBy` names. */
export function fieldPartsOf(
  statement: Statement,
  item: PayItem,
  pay: JobPay,
  values: ReportedValues,
  calendars: Calendars,
): Part[] {
  const fields = item.partsBy.map((name) => {
    const field = pay.parts.fields.find((candidate) => isCalled(candidate.name, name));
    if (!field)
      throw new ApiError(
        422,
        `The attribute report.partsBy of ${describeItem(item)} names ${quote(name)}, which is no case field`,
      );
    return field;
  });
  const { period } = statement.result;
  const found = values.partsOf(fields, period, calendars, item.calendar ?? statement.employee.calendar);
  if (found.every((part) => part.period.equals(period))) return [];
  const parts = found.map((part) => ({
    period: part.period,
    source: null,
    values: fields.flatMap((field, index) => {
      const value = part.values[index];
      return value ? [{ field, value }] : [];
    }),
  }));
  return withAmounts(
    parts,
    found.map(({ product }) => product),
    amountOf(statement.amounts, item),
    statement.places,
  );
}
