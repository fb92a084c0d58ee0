import { Decimal, type Instant, type JobStatus, type Period } from '@wagewright/values';
import type { AmountDetails, DecimalText, ResultDetails, ResultKind, ResultLayout, ResultOrigin } from '../model';

interface Place {
  readonly position: number;
  /** In the amounts that were loaded. */
  readonly slot: number;
  readonly name: string;
  readonly wageTypeNumber: Decimal | null;
}

/** Finds the amounts of a layout: a wage type by its normalised number, a collector by its full name. */
export class LayoutIndex {
  private readonly places = { wageType: new Map<string, Place>(), collector: new Map<string, Place>() };

  /** `positions` are those that were loaded, unless all were. */
  constructor({ wageTypes, collectors }: ResultLayout, positions: readonly number[] | null = null) {
    const add = (kind: ResultKind, key: string, name: string, position: number): void => {
      const slot = positions ? positions.indexOf(position) : position;
      if (slot >= 0)
        this.places[kind].set(key, {
          position,
          slot,
          name,
          wageTypeNumber: kind === 'wageType' ? Decimal.parse(key) : null,
        });
    };
    for (const [index, { wageTypeNumber, name }] of wageTypes.entries()) add('wageType', wageTypeNumber, name, index);
    for (const [index, { name }] of collectors.entries()) add('collector', name, name, wageTypes.length + index);
  }

  placeOf(kind: ResultKind, key: string): Place | undefined {
    return (kind === 'wageType' ? this.places.wageType : this.places.collector).get(key);
  }
}

export interface StoredAmount {
  readonly set: ResultSet;
  readonly key: string;
  readonly name: string;
  readonly wageTypeNumber: Decimal | null;
  readonly value: Decimal;
  readonly details: AmountDetails | undefined;
}

/** One employee's results for one period, from an earlier job or from a retro period of this one. */
export class ResultSet {
  constructor(
    readonly origin: ResultOrigin,
    readonly period: Period,
    readonly created: Instant,
    private readonly index: LayoutIndex,
    private readonly amounts: readonly (DecimalText | null)[],
    private readonly details: ResultDetails | null,
  ) {}

  amountOf(kind: ResultKind, key: string): StoredAmount | null {
    const place = this.index.placeOf(kind, key);
    const text = place && this.amounts[place.slot];
    if (!place || !text) return null;
    const details = this.details?.amounts.find(({ position }) => position === place.position);
    return {
      set: this,
      key,
      name: place.name,
      wageTypeNumber: place.wageTypeNumber,
      value: Decimal.parse(text),
      details,
    };
  }
}

/** A status asks for the jobs that may still reach it too, which existing rules rely on. */
export const statusesMeant: Readonly<Record<JobStatus, readonly JobStatus[]>> = {
  Draft: ['Draft'],
  Release: ['Draft', 'Release'],
  Process: ['Draft', 'Process'],
  Complete: ['Draft', 'Release', 'Process', 'Complete'],
  Forecast: ['Draft', 'Forecast'],
  Abort: ['Abort'],
  Cancel: ['Cancel'],
};

export interface SetFilter {
  readonly forecast?: string | null;
  readonly jobStatus?: JobStatus | null;
  readonly noRetro?: boolean;
}

export function passes(
  { origin }: { readonly origin: ResultOrigin },
  { forecast, jobStatus, noRetro }: SetFilter,
): boolean {
  if (origin.forecast !== null && origin.forecast !== forecast) return false;
  if (noRetro && origin.isRetro) return false;
  if (jobStatus) return statusesMeant[jobStatus].includes(origin.jobStatus);
  return origin.jobStatus !== 'Abort' && origin.jobStatus !== 'Cancel';
}

export function filtersAlike(left: SetFilter, right: SetFilter): boolean {
  const sameJobs =
    (left.forecast ?? null) === (right.forecast ?? null) && (left.jobStatus ?? null) === (right.jobStatus ?? null);
  return sameJobs && Boolean(left.noRetro) === Boolean(right.noRetro);
}

/** All of the wanted tags; or, after a leading `*`, any of them. */
export function hasTags(tags: readonly string[] | undefined, wanted: readonly string[] | null | undefined): boolean {
  if (!wanted || wanted.length === 0) return true;
  const has = (tag: string): boolean => tags?.includes(tag) ?? false;
  return wanted[0] === '*' ? wanted.slice(1).some(has) : wanted.every(has);
}

/** The newest amount of each period, the earliest period first, from sets that come oldest first. */
export function newestAmounts(sets: readonly ResultSet[], kind: ResultKind, key: string): StoredAmount[] {
  const newest: StoredAmount[] = [];
  for (const set of sets) {
    const amount = set.amountOf(kind, key);
    if (!amount) continue;
    const { start } = set.period;
    const before = newest.findLastIndex((other) => !other.set.period.start.isAfter(start));
    if (before >= 0 && newest[before]?.set.period.start.equals(start)) newest[before] = amount;
    else if (before === newest.length - 1) newest.push(amount);
    else newest.splice(before + 1, 0, amount);
  }
  return newest;
}

/** The amount that stands for one period, of sets that come oldest first. A payrun's full job drops what it lacks. */
export function standingAmount(sets: readonly ResultSet[], kind: ResultKind, key: string): StoredAmount | null {
  let standing = null as StoredAmount | null;
  for (const set of sets) {
    const isDropped = set.origin.isFull && set.origin.payrunId === standing?.set.origin.payrunId;
    standing = set.amountOf(kind, key) ?? (isDropped ? null : standing);
  }
  return standing;
}
