import { Decimal, type Instant, Period, quote, ValueError } from '@wagewright/values';
import { leaf, storedResultsNode } from '../explain/nodes';
import type { TraceNode } from '../explain/trace';
import { wageTypeKey } from '../layering';
import { fromJsonText, fromTickPeriod, toTickPeriod } from '../model';
import type { ResultKind } from '../model/results';
import type { RuleContext } from '../running/rule-context';
import type {
  FoundCorrection,
  FoundOwnedCustomResult,
  FoundPayment,
  FoundResult,
  ResultQuery,
  ResultReader,
} from '../scopes';
import type { EmployeeHistory } from './history';
import { paidInCycle } from './paid-in-cycle';
import { hasTags, standingAmount, type StoredAmount } from './result-set';

/** What this job changed of one wage type in one past period. */
export interface RetroDifference {
  readonly corrected: StoredAmount;
  readonly previous: Decimal;
  /** What the period alone comes to. An imported job's corrected amount may hold earlier periods too. */
  readonly own: Decimal;
  /** How the corrected amount came about, while a figure is explained. */
  readonly node: TraceNode | undefined;
}

/** Learns which corrections the rules ask for, and so can pay. */
export interface RetroObserver {
  correctionsRead(wageTypeKey: string): void;
  earlierResultsRead(wageTypeKey: string, withCorrections: boolean): void;
}

function foundResultOf({ set, wageTypeNumber, name, value, details }: StoredAmount): FoundResult {
  return {
    wageTypeNumber,
    name,
    period: set.period,
    value,
    tags: details?.tags ?? null,
    attributes: fromJsonText(details?.attributes ?? null),
  };
}

function customResultsOf(amount: StoredAmount, { tags }: ResultQuery): FoundOwnedCustomResult[] {
  return (amount.details?.customResults ?? [])
    .filter((custom) => hasTags(custom.tags, tags))
    .map((custom) => ({
      ...foundResultOf(amount),
      source: custom.source,
      period: fromTickPeriod(custom),
      value: Decimal.parse(custom.value),
      tags: custom.tags ?? null,
      attributes: fromJsonText(custom.attributes ?? null),
    }));
}

function differenceNode({ corrected, previous, node }: RetroDifference): TraceNode {
  const { period } = corrected.set;
  const label = `${period.toString()}: now ${corrected.value.toString()}, before ${previous.toString()}`;
  return {
    ...leaf('retroDifference', label, corrected.value.minus(previous)),
    period: toTickPeriod(period),
    children: node ? [node] : [],
  };
}

export class ResultQueries implements ResultReader {
  constructor(
    private readonly context: RuleContext,
    private readonly history: EmployeeHistory | null,
    /** Empty, except in the pass that follows the retro periods. */
    private readonly differences: readonly RetroDifference[],
    private readonly observer: RetroObserver | null = null,
  ) {}

  inRange(query: ResultQuery, start: Instant, end: Instant): FoundResult[] {
    const amounts = this.allIn(query, start, end).filter(({ details }) => hasTags(details?.tags, query.tags));
    return this.traced('Stored results', amounts.map(foundResultOf));
  }

  customInRange(query: ResultQuery, start: Instant, end: Instant): FoundOwnedCustomResult[] {
    // A custom result may start later than the period that it belongs to.
    const found = this.allIn(query, this.context.calendar.periodAt(start).start, end)
      .flatMap((amount) => customResultsOf(amount, query))
      .filter(({ period }) => start.isBefore(end) && !period.start.isBefore(start) && !period.start.isAfter(end));
    return this.traced('Stored custom results', found);
  }

  consolidated(query: ResultQuery, from: Instant): FoundResult[] {
    const range = this.periodsSince(from);
    return range ? this.consolidatedIn(query, range) : [];
  }

  customConsolidated(query: ResultQuery, from: Instant): FoundOwnedCustomResult[] {
    const range = this.periodsSince(from);
    const found = range ? this.newestIn(query, range).flatMap((amount) => customResultsOf(amount, query)) : [];
    return this.traced('Newest stored custom results', found);
  }

  consolidatedIn(query: ResultQuery, range: Period): FoundResult[] {
    const amounts = this.newestIn(query, range).filter(({ details }) => hasTags(details?.tags, query.tags));
    return this.traced('Newest stored results', amounts.map(foundResultOf));
  }

  retroDifferences(query: ResultQuery): Decimal[] {
    return this.retroCorrections(query).map(({ value, previous }) => value.minus(previous));
  }

  retroCorrections(query: ResultQuery): FoundCorrection[] {
    this.employeeHistory();
    const [key] = this.resolveKeys(query);
    if (key !== undefined) this.observer?.correctionsRead(key);
    const isComplete = (query.jobStatus ?? 'Complete') === 'Complete';
    const found = this.differences.filter(
      ({ corrected }) => isComplete && corrected.key === key && hasTags(corrected.details?.tags, query.tags),
    );
    if (this.context.trace) {
      const total = Decimal.sum(found.map(({ corrected, previous }) => corrected.value.minus(previous)));
      const label = `Retro differences of wage type ${key ?? ''}`;
      this.context.trace.add({ ...leaf('retroDifferences', label, total), children: found.map(differenceNode) });
    }
    return found.map(({ corrected, previous, own }) => ({
      period: corrected.set.period,
      value: corrected.value,
      previous,
      own,
    }));
  }

  correctedByLaterJobs(query: ResultQuery): Decimal {
    const { period, trace } = this.context;
    const [key] = this.resolveKeys(query);
    if (key === undefined) return Decimal.zero;
    const sets = this.employeeHistory().setsWith('wageType', [key], period, { forecast: query.forecast ?? null });
    const standing = (count: number): Decimal =>
      standingAmount(sets.slice(0, count), 'wageType', key)?.value ?? Decimal.zero;
    const total = Decimal.sum(
      sets.flatMap(({ origin }, index) => (origin.isRetro ? standing(index + 1).minus(standing(index)) : [])),
    );
    trace?.add(leaf('retroDifferences', `Corrections of wage type ${key} in this period by later jobs`, total));
    return total;
  }

  paidInCycle(query: ResultQuery, cycle: Period): FoundPayment[] {
    const history = this.employeeHistory();
    const [key] = this.resolveKeys(query);
    const amounts = key ? paidInCycle(history, { kind: query.kind, key, forecast: query.forecast ?? null }, cycle) : [];
    const found = amounts.map((amount) => ({
      ...foundResultOf(amount),
      otherDivision: amount.set.origin.otherDivision?.name ?? null,
    }));
    return this.traced('Paid in the year', found);
  }

  private allIn(query: ResultQuery, start: Instant, end: Instant): StoredAmount[] {
    const history = this.employeeHistory();
    const keys = this.resolveKeys(query);
    if (!start.isBefore(end)) return [];
    return history
      .setsWith(query.kind, keys, new Period(start, end), { ...query, noRetro: false })
      .flatMap((set) => keys.flatMap((key) => set.amountOf(query.kind, key) ?? []));
  }

  private newestIn(query: ResultQuery, range: Period): readonly StoredAmount[] {
    const history = this.employeeHistory();
    let amounts: readonly StoredAmount[] = [];
    for (const key of this.resolveKeys(query)) {
      if (query.kind === 'wageType') this.observer?.earlierResultsRead(key, !query.noRetro);
      const own = history.consolidated(query.kind, key, range, query);
      amounts = amounts.length === 0 ? own : [...amounts, ...own];
    }
    return amounts;
  }

  /** Null if no whole period lies between the moment's and the running one. */
  private periodsSince(from: Instant): Period | null {
    this.employeeHistory();
    const { calendar, period } = this.context;
    const { start } = calendar.periodAt(from);
    return start.isBefore(period.start) ? new Period(start, period.start.addTicks(-1n)) : null;
  }

  private resolveKeys({ kind, keys }: ResultQuery): string[] {
    const resolved = keys.map((key) => this.resolveKey(kind, key)).filter((key) => key !== null);
    return resolved.length > 1 ? [...new Set(resolved)] : resolved;
  }

  /** Earlier jobs may hold wage types and collectors that the regulations no longer have, so those are still sought. */
  private resolveKey(kind: ResultKind, key: Decimal | string): string | null {
    if (key instanceof Decimal) {
      if (key.sign <= 0) throw new ValueError(`A wage type number must be above 0, and is ${key.toString()}`);
      return wageTypeKey(key);
    }
    const { context } = this;
    const { wageTypes, collectors } = context.payroll.allItems;
    const known =
      kind === 'collector' ? context.find(collectors, key)?.name : context.find(wageTypes, key)?.column.wageTypeNumber;
    if (known !== undefined) return known;
    const what = kind === 'collector' ? 'collector' : 'wage type';
    context.warn('unknown-result', `there is no ${what} ${quote(key)} in this period. Check the name.`);
    return kind === 'collector' ? key : null;
  }

  private traced<Result extends FoundResult>(label: string, results: Result[]): Result[] {
    this.context.trace?.add(storedResultsNode(label, results, Decimal.sum(results.map(({ value }) => value))));
    return results;
  }

  private employeeHistory(): EmployeeHistory {
    if (!this.history) throw new ValueError('Results belong to an employee, and this function has none');
    return this.history;
  }
}
