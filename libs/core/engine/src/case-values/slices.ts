import { contentKinds, Decimal, type Period, type ValueContent } from '@wagewright/values';
import type { DerivedField } from '../derivation/cases';
import type { FieldReading, Slice } from '../scopes';
import type { Entry } from './entry';
import { proratedAmount, type Proration, type Share } from './proration';
import { splitIntoStretches, type Stretch } from './stretches';

/** A slice that knows where it came from. */
export interface SourcedSlice extends Slice {
  readonly entries: readonly Entry[];
  readonly share: Share | null;
}

export interface SourcedReading extends FieldReading {
  readonly field: DerivedField;
  readonly slices: readonly SourcedSlice[];
}

function plainSlice(period: Period, value: ValueContent, entries: readonly Entry[]): SourcedSlice {
  return { period, value, isProrated: false, entries, share: null };
}

/** A cancellation takes an amount out of the sum, unless it repeats the amount in order to keep it. */
export function withoutCancelled(entries: readonly Entry[]): readonly Entry[] {
  const cancellations = entries.filter(({ row }) => row.cancelsId !== null);
  if (cancellations.length === 0) return entries;
  const isCancelled = ({ row }: Entry): boolean =>
    cancellations.some((cancellation) => cancellation.row.cancelsId === row.id && cancellation.row.value !== row.value);
  return entries.filter((entry) => entry.row.cancelsId === null && !isCancelled(entry));
}

function momentSlice({ valueType }: DerivedField, entries: readonly Entry[], period: Period): SourcedSlice {
  const inPeriod = entries.filter((entry) => entry.startsIn(period));
  if (contentKinds[valueType] !== 'decimal') {
    return plainSlice(period, inPeriod[0]?.contentAs(valueType) ?? null, inPeriod.slice(0, 1));
  }
  const counted = withoutCancelled(inPeriod);
  const amounts = counted.map((entry) => entry.contentAs(valueType)).filter((amount) => amount instanceof Decimal);
  return plainSlice(period, Decimal.sum(amounts), counted);
}

function aggregated(
  { timeType, periodAggregation }: DerivedField,
  entries: readonly Entry[],
  period: Period,
): Stretch[] {
  const stretches = splitIntoStretches(entries, period);
  if (timeType !== 'Period' || periodAggregation === 'Summary') return stretches;
  const inForce = entries.filter((entry) => stretches.some((stretch) => stretch.entry === entry));
  const chosen = periodAggregation === 'Last' ? inForce[0] : inForce.at(-1);
  return stretches.filter(({ entry }) => entry === chosen);
}

function cutInto(stretches: readonly Stretch[], parts: readonly Period[]): Stretch[] {
  return stretches.flatMap(({ period, entry }) =>
    parts.flatMap((part) => {
      const shared = period.intersect(part);
      return shared ? [{ period: shared, entry }] : [];
    }),
  );
}

/** Reads a field's entries over a period. `parts`, if given, divide the period, and no slice crosses them. */
export function slicesOf(
  field: DerivedField,
  entries: readonly Entry[],
  period: Period,
  proration: Proration,
  parts?: readonly Period[],
): SourcedSlice[] {
  const [newest] = entries;
  if (!newest) return [];
  const { timeType, valueType } = field;
  if (timeType === 'Moment') return (parts ?? [period]).map((part) => momentSlice(field, entries, part));
  if (timeType === 'Timeless') {
    return (parts ?? [period]).map((part) => plainSlice(part, newest.contentAs(valueType), [newest]));
  }

  const slices: SourcedSlice[] = [];
  const stretches = aggregated(field, entries, period);
  for (const { period: stretch, entry } of parts ? cutInto(stretches, parts) : stretches) {
    const content = entry.contentAs(valueType);
    if (timeType === 'Period' || !(content instanceof Decimal)) {
      slices.push(plainSlice(stretch, content, [entry]));
      continue;
    }
    for (const piece of proration.piecesOf(stretch)) {
      const share = proration.shareOf(content, piece, entries);
      slices.push({ period: piece, value: proratedAmount(share), isProrated: true, entries: [entry], share });
    }
  }
  return slices;
}
