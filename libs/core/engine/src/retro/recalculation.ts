import { Decimal, type Period } from '@wagewright/values';
import { PeriodRun, type PeriodSetting, type Subject } from '../payrun/period-run';
import type { PeriodResults } from '../results/packing';
import { Failure } from '../running/failures';
import { Journal } from '../running/journal';
import type { ReadLog } from './read-log';

/** One past period of one employee, calculated again. Nothing of it counts until it is kept as a correction. */
export class Recalculation {
  readonly journal = new Journal();
  readonly periodRun: PeriodRun;
  /** Null if the period was skipped, or has failed. */
  readonly results: PeriodResults | null = null;
  /** Why the rules have failed. */
  readonly error: string | null = null;

  constructor(
    private readonly setting: PeriodSetting & { readonly subject: Subject },
    readonly period: Period,
    reads: ReadLog | null = null,
  ) {
    // It sees the attributes that the job's own period has set, and its own writes end with it.
    const forgetAttributes = setting.jobAttributes.texts.checkpoint();
    this.periodRun = new PeriodRun({ ...setting, period, journal: this.journal });
    if (reads) this.periodRun.logReads(reads);
    try {
      this.results = this.runFunctions();
    } catch (error) {
      this.error = setting.run.task.messageOf(error);
    }
    forgetAttributes();
  }

  get isEmpty(): boolean {
    return this.results?.amounts.every((amount) => !amount || amount.value.isZero()) ?? true;
  }

  /** By its position in the layout. */
  amountAt(position: number): Decimal {
    return this.results?.amounts[position]?.value ?? Decimal.zero;
  }

  hasSameAmountsAs(other: Recalculation): boolean {
    const { amounts = [] } = this.results ?? other.results ?? {};
    return amounts.every((_, position) => this.amountAt(position).equals(other.amountAt(position)));
  }

  private runFunctions(): PeriodResults | null {
    const { periodRun, journal } = this;
    const { run, subject } = this.setting;
    const { start, employeeStart } = run.task.plan.payrunRules;
    if (periodRun.items.wageTypes.items.length === 0) {
      journal.warn(
        'retro-without-wage-types',
        `The retro period ${periodRun.periodName} was not corrected: no wage type is valid in it. Check the regulations' validFrom.`,
      );
      return null;
    }
    run.task.runner.resetState();
    if (periodRun.decide(start) === false) throw new Failure("The payrun's start function declined it");
    if (periodRun.decide(employeeStart) === false) return null;
    periodRun.calculate();
    periodRun.endEmployee();
    const results = periodRun.periodResults();
    const values = new Map(periodRun.ownValues.entries());
    periodRun.endPayrun({ employeeValues: new Map([[subject.employee.identifier, values]]) });
    return results;
  }
}
