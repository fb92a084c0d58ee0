import { allocate } from '@wagewright/banking';
import type { LinePart, PartField } from '@wagewright/contracts';
import { fromTickPeriod } from '@wagewright/engine';
import {
  amountOf,
  isAmong,
  type JobPay,
  partFieldsOf,
  type PayItem,
  shownAmount,
  statedAmounts,
  type Statement,
} from '@wagewright/payruns';
import { Decimal, Period } from '@wagewright/values';

/** A stretch of the period with values of its own. */
export interface Part {
  readonly period: Period;
  readonly source: string | null;
  readonly values: readonly { readonly field: PartField; readonly value: Decimal }[];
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
  { amounts, places }: Statement,
  item: PayItem,
  pay: JobPay,
  all: readonly LinePart[],
): Part[] {
  const found = all.filter(({ itemName }) => itemName === item.name);
  if (found.length === 0) return [];
  const fields = partFieldsOf(item, pay.parts.definitions.fields);
  const parts = found.map((part) => ({
    period: new Period(part.start, part.end),
    source: null,
    values: fields.flatMap((field, index) => {
      const value = part.values[index];
      return value ? [{ field, value }] : [];
    }),
  }));
  return withAmounts(
    parts,
    found.map(({ product }) => product),
    amountOf(amounts, item),
    places,
  );
}
