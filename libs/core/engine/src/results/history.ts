import type { Instant, Period } from '@wagewright/values';
import type { ResultKind } from '../model';
import type { Journal } from '../running/journal';
import type { BatchHistory } from './batch-history';
import type { DatedJob, LoadedResults } from './loaded-results';
import { filtersAlike, newestAmounts, passes, type ResultSet, type SetFilter, type StoredAmount } from './result-set';

interface Consolidation {
  readonly periodStarts: Period;
  readonly filter: SetFilter;
  readonly kind: ResultKind;
  readonly amounts: readonly StoredAmount[];
}

/** What one employee's rules can find: earlier jobs, then the corrections that this job has made so far. */
export class EmployeeHistory {
  private readonly corrections: ResultSet[] = [];
  /** The last answer for each key, since many rules ask for the same year to date. */
  private readonly consolidations = new Map<string, Consolidation>();

  constructor(
    private readonly batch: BatchHistory,
    private readonly employeeId: number,
    private readonly evaluationDate: Instant,
    private readonly journal: Journal,
  ) {}

  addCorrection(set: ResultSet): void {
    this.corrections.push(set);
    this.consolidations.clear();
  }

  /** A history of the same employee for a trial, whose corrections this one does not see. */
  fork(journal: Journal): EmployeeHistory {
    return new EmployeeHistory(this.batch, this.employeeId, this.evaluationDate, journal);
  }

  /** The division's jobs of these periods, whomever they paid. */
  jobsIn(periodStarts: Period, filter: SetFilter): DatedJob[] {
    const jobs = this.batch.withAllOf(this.employeeId).jobsIn(periodStarts);
    return jobs.filter((origin) => passes({ origin }, filter));
  }

  setsOfOtherDivisions(periodStarts: Period, filter: SetFilter): ResultSet[] {
    return this.find(this.batch.ofOtherDivisions, periodStarts, { ...filter, noRetro: true });
  }

  /** Saves fetching them period by period. */
  prepareWholeSets(periodStarts: Period): void {
    this.batch.withAllOf(this.employeeId).cover(periodStarts);
  }

  wholeSets(periodStarts: Period, filter: SetFilter): ResultSet[] {
    return this.find(this.batch.withAllOf(this.employeeId), periodStarts, filter);
  }

  /** Only these keys can be read from them. */
  setsWith(kind: ResultKind, keys: readonly string[], periodStarts: Period, filter: SetFilter): ResultSet[] {
    return this.find(this.batch.withFigures(kind, keys), periodStarts, filter);
  }

  /** The newest amount of each period. */
  consolidated(kind: ResultKind, key: string, periodStarts: Period, filter: SetFilter): readonly StoredAmount[] {
    const last = this.consolidations.get(key);
    if (last?.kind === kind && last.periodStarts.equals(periodStarts) && filtersAlike(last.filter, filter))
      return last.amounts;
    const amounts = newestAmounts(this.setsWith(kind, [key], periodStarts, filter), kind, key);
    this.consolidations.set(key, { periodStarts, filter, kind, amounts });
    return amounts;
  }

  /** Oldest first; of equally old ones, the one stored first. */
  private find(loaded: LoadedResults, periodStarts: Period, filter: SetFilter): ResultSet[] {
    const corrections = this.corrections.filter(({ period }) => periodStarts.contains(period.start));
    const sets = [...loaded.setsOf(this.employeeId, periodStarts), ...corrections].filter((set) => passes(set, filter));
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
