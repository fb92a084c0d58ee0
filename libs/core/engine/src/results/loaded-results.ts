import { Instant, Period } from '@wagewright/values';
import {
  cellOf,
  type EarlierJob,
  type EngineHost,
  type FigureKey,
  fromTickPeriod,
  fromTicks,
  type ResultDetails,
  type ResultHistory,
  rowsByValue,
  toTickPeriod,
} from '../model';
import type { ResultKind } from '../model/results';
import type { Ticks } from '../model/wire';
import { LayoutIndex, ResultSet } from './result-set';

export interface DatedJob extends EarlierJob {
  readonly period: Period;
  /** That of its last result. Only an imported job has results of different moments. */
  created: { readonly ticks: Ticks; readonly moment: Instant } | null;
}

/** One answer of the host. An employee's sets are made when their turn comes, so that they are short-lived. */
class Delivery {
  readonly jobs: ReadonlyMap<number, DatedJob>;
  private readonly indexes: ReadonlyMap<number, LayoutIndex>;
  private readonly rowsByEmployee: ReadonlyMap<number, readonly number[]>;

  constructor(private readonly history: ResultHistory) {
    const { jobs, layouts, positions, results } = history;
    this.jobs = new Map(jobs.map((job) => [job.id, { ...job, period: fromTickPeriod(job), created: null }]));
    this.indexes = new Map(layouts.map(([id, layout]) => [id, new LayoutIndex(layout, positions)]));
    this.rowsByEmployee = rowsByValue(results, results.employeeId);
  }

  /** In the order of storing. */
  setsOf(employeeId: number): ResultSet[] {
    const { results } = this.history;
    const rows = (this.rowsByEmployee.get(employeeId) ?? []).map((row) => {
      const job = this.jobs.get(cellOf(results.jobId, row));
      const index = this.indexes.get(cellOf(results.layoutId, row));
      if (!job || !index) throw new Error('Stored results name an unknown job or layout');
      const detailsText = cellOf(results.details, row);
      const details = detailsText === null ? null : (JSON.parse(detailsText) as ResultDetails);
      const ticks = cellOf(results.created, row);
      if (job.created?.ticks !== ticks) job.created = { ticks, moment: fromTicks(ticks) };
      const text = cellOf(results.amounts, row);
      // Most plans read one figure, and splitting is slow.
      const set = new ResultSet(
        job,
        job.period,
        job.created.moment,
        index,
        text.includes(',') ? text.split(',') : [text],
        details,
      );
      return { set, endRevision: job.endRevision, id: cellOf(results.id, row) };
    });
    return rows.sort((left, right) => left.endRevision - right.endRevision || left.id - right.id).map(({ set }) => set);
  }
}

/** Some or all amounts of some employees' earlier results. The periods that one asks for are fetched for all of them. */
export class LoadedResults {
  private covered: Period | null = null;
  private readonly deliveries: Delivery[] = [];
  private lastAsked: { readonly employeeId: number; readonly sets: readonly ResultSet[] } | null = null;

  constructor(
    private readonly host: EngineHost,
    readonly employeeIds: readonly number[],
    private readonly figures: readonly FigureKey[] | null,
    private readonly ofOtherDivisions = false,
  ) {}

  holds(kind: ResultKind, key: string): boolean {
    return this.figures?.some((figure) => figure.key === key && figure.kind === kind) ?? true;
  }

  /** Each period's sets are in the order of storing. */
  setsOf(employeeId: number, periodStarts: Period): ResultSet[] {
    this.cover(periodStarts);
    if (this.lastAsked?.employeeId !== employeeId) {
      const sets: ResultSet[] = [];
      for (const delivery of this.deliveries) sets.push(...delivery.setsOf(employeeId));
      this.lastAsked = { employeeId, sets };
    }
    return this.lastAsked.sets.filter(({ period }) => periodStarts.contains(period.start));
  }

  /** The jobs of these periods, whomever they paid. */
  jobsIn(periodStarts: Period): DatedJob[] {
    this.cover(periodStarts);
    const jobs = this.deliveries.flatMap((delivery) => [...delivery.jobs.values()]);
    return jobs.filter(({ period, isRetro }) => !isRetro && periodStarts.contains(period.start));
  }

  cover({ start, end }: Period): void {
    if (!this.covered) {
      this.covered = this.load(new Period(start, end));
      return;
    }
    if (start.isBefore(this.covered.start)) {
      this.load(new Period(start, this.covered.start.addTicks(-1n)));
      this.covered = new Period(start, this.covered.end);
    }
    if (end.isAfter(this.covered.end)) {
      this.load(new Period(this.covered.end.addTicks(1n), end));
      this.covered = new Period(this.covered.start, end);
    }
  }

  private load(periodStarts: Period): Period {
    const { employeeIds, figures, ofOtherDivisions } = this;
    this.deliveries.push(
      new Delivery(
        this.host.loadResults({ periodStarts: toTickPeriod(periodStarts), employeeIds, figures, ofOtherDivisions }),
      ),
    );
    this.lastAsked = null;
    return periodStarts;
  }
}
