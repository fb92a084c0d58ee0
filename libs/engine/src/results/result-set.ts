import { Decimal, type Instant, type JobStatus, type Period } from '@wagewright/values';
import { type AmountDetails, fromTickPeriod, fromTicks, type ResultLayout, type StoredResults } from '../model';

export type ResultKind = 'wageType' | 'collector';

/** Finds the amounts of a layout: a wage type by its normalised number, a collector by its full name. */
export class LayoutIndex {
  private readonly positions: Readonly<Record<ResultKind, ReadonlyMap<string, number>>>;

  constructor(readonly layout: ResultLayout) {
    const { wageTypes, collectors } = layout;
    this.positions = {
      wageType: new Map(wageTypes.map(({ wageTypeNumber }, position) => [wageTypeNumber, position])),
      collector: new Map(collectors.map(({ name }, position) => [name, wageTypes.length + position])),
    };
  }

  positionOf(kind: ResultKind, key: string): number | undefined {
    return this.positions[kind].get(key);
  }
}

export interface StoredAmount {
  readonly set: ResultSet;
  readonly kind: ResultKind;
  readonly key: string;
  readonly name: string;
  readonly value: Decimal;
  readonly details: AmountDetails | undefined;
}

/** One employee's results for one period, from an earlier job or from a retro period of this one. */
export class ResultSet {
  readonly period: Period;
  readonly created: Instant;

  constructor(
    readonly stored: StoredResults,
    private readonly index: LayoutIndex,
  ) {
    this.period = fromTickPeriod(stored.period);
    this.created = fromTicks(stored.created);
  }

  amountOf(kind: ResultKind, key: string): StoredAmount | null {
    const position = this.index.positionOf(kind, key);
    const text = position === undefined ? null : this.stored.amounts[position];
    if (position === undefined || !text) return null;
    const name = kind === 'collector' ? key : (this.index.layout.wageTypes[position]?.name ?? key);
    const details = this.stored.details?.amounts.find((entry) => entry.position === position);
    return { set: this, kind, key, name, value: Decimal.parse(text), details };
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

export function passes({ stored }: ResultSet, { forecast, jobStatus, noRetro }: SetFilter): boolean {
  if (stored.forecast !== null && stored.forecast !== forecast) return false;
  if (noRetro && stored.isRetro) return false;
  if (jobStatus) return statusesMeant[jobStatus].includes(stored.jobStatus);
  return stored.jobStatus !== 'Abort' && stored.jobStatus !== 'Cancel';
}

/** All of the wanted tags; or, after a leading `*`, any of them. */
export function hasTags(tags: readonly string[] | undefined, wanted: readonly string[] | null | undefined): boolean {
  if (!wanted || wanted.length === 0) return true;
  const has = (tag: string): boolean => tags?.includes(tag) ?? false;
  return wanted[0] === '*' ? wanted.slice(1).some(has) : wanted.every(has);
}

/** The newest amount of each period, from sets that come oldest first. */
export function newestAmounts(sets: readonly ResultSet[], kind: ResultKind, key: string): StoredAmount[] {
  const byPeriod = new Map<string, StoredAmount>();
  for (const set of sets) {
    const amount = set.amountOf(kind, key);
    if (amount) byPeriod.set(set.stored.period.start, amount);
  }
  return [...byPeriod.values()].sort((left, right) => left.set.period.start.compare(right.set.period.start));
}
