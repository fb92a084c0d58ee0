import type { EngineHost, FigureKey, ResultKind } from '../model';
import { LoadedResults } from './loaded-results';

/** Beyond these, fetching all amounts is cheaper than picking them. */
const MOST_PICKED_FIGURES = 40;
const MOST_PICKINGS = 3;

/** The figures of earlier results that a plan's rules have asked for. They only decide what is fetched at once. */
export class RequestedFigures {
  private readonly figures: FigureKey[] = [];

  /** Null if there are too many. */
  get list(): readonly FigureKey[] | null {
    return this.figures.length > MOST_PICKED_FIGURES ? null : [...this.figures];
  }

  add(kind: ResultKind, key: string): void {
    if (this.figures.length > MOST_PICKED_FIGURES) return;
    if (!this.figures.some((figure) => figure.key === key && figure.kind === kind)) this.figures.push({ kind, key });
  }
}

/**
 * The earlier results of a batch, in a number of fetches that does not grow with it. Rules read few figures of every
 * employee, and retro pay reads all figures of few employees.
 */
export class BatchHistory {
  /** Few employees have results there, so all their amounts are read. */
  readonly ofOtherDivisions: LoadedResults;
  private readonly whole: LoadedResults;
  private picked: LoadedResults | null = null;
  private pickings = 0;
  private ofBackdated: LoadedResults | null = null;

  constructor(
    private readonly host: EngineHost,
    private readonly requestedFigures: RequestedFigures,
    employeeIds: readonly number[],
    /** The employees who are likely to need retro pay. */
    private readonly findBackdated: () => number[],
  ) {
    this.whole = new LoadedResults(host, employeeIds, null);
    this.ofOtherDivisions = new LoadedResults(host, employeeIds, null, true);
  }

  withFigures(kind: ResultKind, keys: readonly string[]): LoadedResults {
    for (const key of keys) this.requestedFigures.add(kind, key);
    const { picked } = this;
    if (picked && keys.every((key) => picked.holds(kind, key))) return picked;
    const figures = ++this.pickings > MOST_PICKINGS ? null : this.requestedFigures.list;
    this.picked = figures ? new LoadedResults(this.host, this.whole.employeeIds, figures) : this.whole;
    return this.picked;
  }

  withAllOf(employeeId: number): LoadedResults {
    if (this.picked === this.whole) return this.whole;
    this.ofBackdated ??= new LoadedResults(this.host, this.findBackdated(), null);
    return this.ofBackdated.employeeIds.includes(employeeId) ? this.ofBackdated : this.whole;
  }
}
