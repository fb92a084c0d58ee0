import type { ResultQuery, ResultReader } from '@wagewright/engine';
import { Decimal, type Instant, type JobStatus } from '@wagewright/values';
import { ActionValue } from '../../values/action-value';
import type { DatePeriod } from '../../values/date-period';
import type { ConsolidatedQuery, CountQuery, Query, RangeQuery } from '../../values/queries';
import { StoredResult, storedResults, sumValues } from '../../values/results';
import { functionPart } from '../composition';
import type { InPayrun } from '../payrun-scope';
import type { Periods } from './periods';

type Kind = ResultQuery['kind'];
type NumberOrName = Decimal | string;

interface ResultFilter {
  readonly period: DatePeriod | null;
  readonly forecast: string | null;
  readonly jobStatus: JobStatus | null;
  readonly tags: string[] | null;
  readonly noRetro: boolean | null;
  readonly allVersions: boolean | null;
  readonly custom: boolean | null;
}

type LooseQuery = [
  keys: Iterable<NumberOrName>,
  start: Instant,
  end: Instant,
  forecast: string | null,
  jobStatus: JobStatus | null,
  tags: Iterable<string> | null,
];

type Needs = Pick<
  Periods,
  | 'cycleStartOffset'
  | 'getCycle'
  | 'getPeriod'
  | 'nextCycle'
  | 'nextPeriod'
  | 'periodStart'
  | 'previousCycle'
  | 'previousPeriod'
>;

/** Reads the employee's stored results. */
export class StoredResults extends functionPart<InPayrun, Needs>() {
  private get results(): ResultReader {
    return this.scope.payrun.results;
  }

  getWageTypeResults(query: RangeQuery): StoredResult[] {
    return this.inRange('wageType', query, query);
  }

  getCollectorResults(query: RangeQuery): StoredResult[] {
    return this.inRange('collector', query, query);
  }

  findWageTypeResults(...query: LooseQuery): StoredResult[] {
    return this.find('wageType', ...query);
  }

  findCollectorResults(...query: LooseQuery): StoredResult[] {
    return this.find('collector', ...query);
  }

  getWageTypeCustomResults(query: RangeQuery): StoredResult[] {
    return storedResults(this.results.customInRange(query.of('wageType'), query.start, query.end));
  }

  getPeriodWageTypeResults(query: CountQuery): StoredResult[] {
    return this.inRange('wageType', query, this.getPeriod(-query.count));
  }

  getCollectorPeriodResults(query: CountQuery): StoredResult[] {
    return this.inRange('collector', query, this.getPeriod(-query.count));
  }

  getWageTypeCycleResults(query: CountQuery): StoredResult[] {
    return this.inRange('wageType', query, this.getCycle(-query.count));
  }

  getCollectorCycleResults(query: CountQuery): StoredResult[] {
    return this.inRange('collector', query, this.getCycle(-query.count));
  }

  getConsolidatedWageTypeResults(query: ConsolidatedQuery): StoredResult[] {
    return storedResults(this.results.consolidated(query.of('wageType'), query.periodMoment));
  }

  getConsolidatedCollectorResults(query: ConsolidatedQuery): StoredResult[] {
    return storedResults(this.results.consolidated(query.of('collector'), query.periodMoment));
  }

  getConsolidatedWageTypeCustomResults(query: ConsolidatedQuery): StoredResult[] {
    return storedResults(this.results.customConsolidated(query.of('wageType'), query.periodMoment));
  }

  getConsolidatedCollectorCustomResults(query: ConsolidatedQuery): StoredResult[] {
    return storedResults(this.results.customConsolidated(query.of('collector'), query.periodMoment));
  }

  getWageTypeRetroResults(query: Query): Decimal[] {
    return this.results.retroDifferences(query.of('wageType'));
  }

  retroSum(wageType: NumberOrName): Decimal {
    return Decimal.sum(this.results.retroDifferences({ kind: 'wageType', keys: [wageType] }));
  }

  retroCorrections(
    wageType: NumberOrName,
  ): { start: Instant; end: Instant; value: Decimal; previous: Decimal; own: Decimal }[] {
    const found = this.results.retroCorrections({ kind: 'wageType', keys: [wageType] });
    return found.map(({ period: { start, end }, value, previous, own }) => ({ start, end, value, previous, own }));
  }

  correctedByLaterJobs(wageType: NumberOrName): Decimal {
    return this.results.correctedByLaterJobs({
      kind: 'wageType',
      keys: [wageType],
      forecast: this.scope.payrun.job.forecast,
    });
  }

  paidInCycle(wageType: NumberOrName, cycleOffset: number): (StoredResult & { otherDivision: string | null })[] {
    const query = { kind: 'wageType', keys: [wageType], forecast: this.scope.payrun.job.forecast } as const;
    const found = this.results.paidInCycle(query, this.getCycle(cycleOffset).toPeriod());
    return found.map((payment) => Object.assign(new StoredResult(payment), { otherDivision: payment.otherDivision }));
  }

  retroSumAction(wageType: NumberOrName): ActionValue {
    return new ActionValue(this.retroSum(wageType));
  }

  getCycleWageTypeValue(wageType: NumberOrName): ActionValue {
    return this.sumSince('wageType', wageType, this.getPeriod(this.cycleStartOffset).start);
  }

  getCycleCollectorValue(name: string): ActionValue {
    return this.sumSince('collector', name, this.getPeriod(this.cycleStartOffset).start);
  }

  getConsolidatedWageTypeValue(wageType: NumberOrName, periodOffset: number): ActionValue {
    return this.sumSince('wageType', wageType, this.getPeriod(periodOffset).start);
  }

  getConsolidatedCollectorValue(name: string, periodOffset: number): ActionValue {
    return this.sumSince('collector', name, this.getPeriod(periodOffset).start);
  }

  getPrevPeriodWageTypeValue(wageType: NumberOrName): ActionValue {
    return this.sumIn('wageType', wageType, this.previousPeriod);
  }

  getNextPeriodWageTypeValue(wageType: NumberOrName): ActionValue {
    return this.sumIn('wageType', wageType, this.nextPeriod);
  }

  getPrevCycleWageTypeValue(wageType: NumberOrName): ActionValue {
    return this.sumIn('wageType', wageType, this.previousCycle);
  }

  getNextCycleWageTypeValue(wageType: NumberOrName): ActionValue {
    return this.sumIn('wageType', wageType, this.nextCycle);
  }

  getPrevPeriodCollectorValue(name: string): ActionValue {
    return this.sumIn('collector', name, this.previousPeriod);
  }

  getNextPeriodCollectorValue(name: string): ActionValue {
    return this.sumIn('collector', name, this.nextPeriod);
  }

  getPrevCycleCollectorValue(name: string): ActionValue {
    return this.sumIn('collector', name, this.previousCycle);
  }

  getNextCycleCollectorValue(name: string): ActionValue {
    return this.sumIn('collector', name, this.nextCycle);
  }

  wageTypeResults(wageType: NumberOrName, filter: ResultFilter | null): StoredResult[] {
    return this.filtered('wageType', wageType, filter);
  }

  collectorResults(name: string, filter: ResultFilter | null): StoredResult[] {
    return this.filtered('collector', name, filter);
  }

  paidToDate(wageType: NumberOrName): Decimal {
    return this.sumAsPaid('wageType', wageType);
  }

  collectedToDate(name: string): Decimal {
    return this.sumAsPaid('collector', name);
  }

  private sumAsPaid(kind: Kind, key: NumberOrName): Decimal {
    const query = { kind, keys: [key], forecast: this.scope.payrun.job.forecast, noRetro: true };
    return sumValues(this.results.consolidated(query, this.getPeriod(this.cycleStartOffset).start));
  }

  private filtered(kind: Kind, key: NumberOrName, filter: ResultFilter | null): StoredResult[] {
    const { results } = this;
    const forecast = filter?.forecast ?? this.scope.payrun.job.forecast;
    const query = { ...filter, kind, keys: [key], forecast, noRetro: filter?.noRetro ?? false };
    const start = filter?.period?.start ?? this.getPeriod(this.cycleStartOffset).start;
    const end = filter?.period?.end ?? this.periodStart.addTicks(-1n);
    if (filter?.allVersions) {
      return storedResults(
        filter.custom ? results.customInRange(query, start, end) : results.inRange(query, start, end),
      );
    }
    if (filter?.custom)
      return storedResults(results.customConsolidated(query, start)).filter((result) => !result.start.isAfter(end));
    return storedResults(
      filter?.period ? results.consolidatedIn(query, filter.period.toPeriod()) : results.consolidated(query, start),
    );
  }

  private find(kind: Kind, ...[keys, start, end, forecast, jobStatus, tags]: LooseQuery): StoredResult[] {
    const query = { kind, keys: [...keys], forecast, jobStatus, tags: tags && [...tags] };
    return storedResults(this.results.inRange(query, start, end));
  }

  private inRange(kind: Kind, query: Query, { start, end }: { start: Instant; end: Instant }): StoredResult[] {
    return storedResults(this.results.inRange(query.of(kind), start, end));
  }

  private sumSince(kind: Kind, key: NumberOrName, from: Instant): ActionValue {
    return new ActionValue(sumValues(this.results.consolidated({ kind, keys: [key] }, from)));
  }

  private sumIn(kind: Kind, key: NumberOrName, range: DatePeriod): ActionValue {
    return new ActionValue(sumValues(this.results.consolidatedIn({ kind, keys: [key] }, range.toPeriod())));
  }
}
