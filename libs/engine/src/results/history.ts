import { type Instant, Period } from '@wagewright/values';
import { type EngineHost, toTickPeriod } from '../model';
import type { Journal } from '../running/journal';
import { LayoutIndex, passes, ResultSet, type SetFilter } from './result-set';

/** The earlier results of a batch. What one employee asks for is fetched for all of them. */
export class BatchHistory {
  private loaded: Period | null = null;
  private readonly setsByEmployee: ResultSet[][] = [];

  constructor(private readonly host: EngineHost) {}

  /** Each period's sets are in the order of storing. */
  setsOf(employeeIndex: number, periodStarts: Period): ResultSet[] {
    this.cover(periodStarts);
    return this.setsByEmployee[employeeIndex]?.filter(({ period }) => periodStarts.contains(period.start)) ?? [];
  }

  cover({ start, end }: Period): void {
    if (!this.loaded) {
      this.loaded = this.load(new Period(start, end));
      return;
    }
    if (start.isBefore(this.loaded.start)) {
      this.load(new Period(start, this.loaded.start.addTicks(-1n)));
      this.loaded = new Period(start, this.loaded.end);
    }
    if (end.isAfter(this.loaded.end)) {
      this.load(new Period(this.loaded.end.addTicks(1n), end));
      this.loaded = new Period(this.loaded.start, end);
    }
  }

  private load(periodStarts: Period): Period {
    const { layouts, employees } = this.host.loadResults(toTickPeriod(periodStarts));
    const indexes = layouts.map((layout) => new LayoutIndex(layout));
    for (const [employeeIndex, storedSets] of employees.entries()) {
      const sets = (this.setsByEmployee[employeeIndex] ??= []);
      for (const stored of storedSets) {
        const index = indexes[stored.layout];
        if (!index) throw new Error(`Stored results name the unknown layout ${stored.layout}`);
        sets.push(new ResultSet(stored, index));
      }
    }
    return periodStarts;
  }
}

/** What one employee's rules can find: earlier jobs, then the corrections that this job has made so far. */
export class EmployeeHistory {
  private readonly corrections: ResultSet[] = [];

  constructor(
    private readonly batch: BatchHistory,
    private readonly employeeIndex: number,
    private readonly evaluationDate: Instant,
    private readonly journal: Journal,
  ) {}

  addCorrection(set: ResultSet): void {
    this.corrections.push(set);
  }

  /** Oldest first; of equally old ones, the one stored first. */
  find(periodStarts: Period, filter: SetFilter): ResultSet[] {
    const corrections = this.corrections.filter(({ period }) => periodStarts.contains(period.start));
    const sets = [...this.batch.setsOf(this.employeeIndex, periodStarts), ...corrections].filter((set) =>
      passes(set, filter),
    );
    const known = sets.filter(({ created }) => !created.isAfter(this.evaluationDate));
    if (known.length < sets.length) {
      this.journal.warn(
        'results-created-later',
        'Earlier results were left out because their job had a later evaluation date than this one. Use a later evaluation date to include them.',
      );
    }
    return known.sort((left, right) => left.created.compare(right.created));
  }
}
