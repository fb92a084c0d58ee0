import type { Decimal, Instant, Period } from '@wagewright/values';
import type { ReadObserver } from '../case-values/field-reader';
import type { Timeline } from '../case-values/timeline';
import type { DerivedCollector, DerivedWageType } from '../derivation/pay-items';
import type { RetroObserver } from '../results/result-queries';
import type { ValueChanges } from './value-changes';

/** What the rules of one wage type have read. Wage types are named by their keys. */
export interface WageTypeReads {
  hasReadChange: boolean;
  /** The wage types that its amount comes from: directly, through collectors or through other wage types. */
  readonly inputs: Set<string>;
  /** The wage types whose corrections it has asked for. */
  readonly corrections: Set<string>;
  /** Its result is neither missing nor 0. */
  hasAmount: boolean;
}

const numberOf = ({ column }: DerivedWageType): string => column.wageTypeNumber;

/** Notes what the rules of one period read. It tells which amounts a change reaches, and which corrections are paid. */
export class ReadLog implements ReadObserver, RetroObserver {
  /** Whether any rule, of a wage type or not, has read a changed value. */
  hasReadChange = false;
  readonly byWageType = new Map<string, WageTypeReads>();
  private readonly collectedBy = new Map<DerivedCollector, Set<string>>();
  private readonly earlierResults = { asPaid: new Set<string>(), corrected: new Set<string>() };
  private running: WageTypeReads | null = null;

  constructor(private readonly changes: ValueChanges) {}

  begin(wageType: DerivedWageType): void {
    this.running = { hasReadChange: false, inputs: new Set(), corrections: new Set(), hasAmount: false };
    this.byWageType.set(numberOf(wageType), this.running);
    this.earlierResults.asPaid.clear();
    this.earlierResults.corrected.clear();
  }

  end(wageType: DerivedWageType, value: Decimal | null): void {
    if (this.running) this.running.hasAmount = value !== null && !value.isZero();
    // An amount that has gone is missing from its collectors, so it bears on them still.
    if (value === null) for (const collector of wageType.feeds) this.collected(collector, wageType);
    this.running = null;
  }

  collected(collector: DerivedCollector, wageType: DerivedWageType): void {
    const keys = this.collectedBy.get(collector) ?? new Set();
    this.collectedBy.set(collector, keys.add(numberOf(wageType)));
  }

  wageTypeRead(wageType: DerivedWageType): void {
    this.addInput(numberOf(wageType));
  }

  collectorRead(collector: DerivedCollector): void {
    for (const key of this.collectedBy.get(collector) ?? []) this.addInput(key);
  }

  periodRead(timeline: Timeline, period: Period): void {
    if (this.changes.touch(timeline, period)) this.noteChange();
  }

  rawRead(timeline: Timeline, moment: Instant | null): void {
    if (this.changes.touchRaw(timeline, moment)) this.noteChange();
  }

  correctionsRead(key: string): void {
    this.running?.corrections.add(key);
  }

  /** A rule that reads a figure both as it was paid and as corrected works out the difference for itself. */
  earlierResultsRead(key: string, withCorrections: boolean): void {
    const { asPaid, corrected } = this.earlierResults;
    (withCorrections ? corrected : asPaid).add(key);
    if (asPaid.has(key) && corrected.has(key)) this.correctionsRead(key);
  }

  private addInput(key: string): void {
    for (const input of [key, ...(this.byWageType.get(key)?.inputs ?? [])]) this.running?.inputs.add(input);
  }

  private noteChange(): void {
    this.hasReadChange = true;
    if (this.running) this.running.hasReadChange = true;
  }
}
