import { Decimal, Instant, type Period } from '@wagewright/values';
import type { DerivedWageType } from '../derivation/pay-items';
import { engineLimits } from '../limits';
import { isFirstVersion, type RetroOutcome, toTickPeriod } from '../model';
import type { RetroRequest } from '../payrun/drafts';
import type { PeriodRun, PeriodSetting, Subject } from '../payrun/period-run';
import { changesOnly } from '../results/changes-only';
import type { Amount, PeriodResults } from '../results/packing';
import type { RetroDifference } from '../results/result-queries';
import { newestAmounts, ResultSet, standingAmount } from '../results/result-set';
import { Failure } from '../running/failures';
import type { Recalculation } from './recalculation';

export type EmployeeSetting = PeriodSetting & { readonly subject: Subject };

export interface WageTypeCorrection extends RetroDifference {
  readonly wageType: DerivedWageType;
  readonly periodRun: PeriodRun;
}

function withTags(amount: Amount | null, tags: readonly string[]): Amount | null {
  if (!amount || tags.length === 0) return amount;
  const extended = (own: readonly string[] = []): string[] => [...new Set([...own, ...tags])];
  const customResults = amount.customResults?.map((custom) => ({ ...custom, tags: extended(custom.tags) }));
  return { ...amount, tags: extended(amount.tags), customResults };
}

/** The past periods that a job corrects for one employee, oldest first. Each sees the corrections before it. */
export class Corrections {
  readonly outcomes: RetroOutcome[] = [];
  readonly differences: WageTypeCorrection[] = [];
  readonly periodRuns: PeriodRun[] = [];

  constructor(
    readonly setting: EmployeeSetting,
    private readonly requests: readonly RetroRequest[],
  ) {}

  /** The start of the earliest period that the payrun's `retroBackCycles` lets a job correct. */
  get earliestAllowed(): Instant {
    const { job, task, period } = this.setting.run;
    const cycles = job.payrun.retroBackCycles;
    return cycles < 0 ? Instant.minValue : task.calendars.job.calendar.cycleAt(period.start, -cycles).start;
  }

  warnOfLimit(): void {
    this.setting.journal.warn(
      'retro-limited',
      `Changes before ${this.earliestAllowed.toDateString()} were not corrected, because of the payrun's retroBackCycles. Pay them by hand, or raise it.`,
    );
  }

  /** Fails the employee if correcting so many periods is more than a job may do. */
  checkCount(retroDate: Instant, count: number): void {
    const most = Math.min(this.setting.run.job.maxRetroPeriods || Infinity, engineLimits.retroPeriods);
    if (count <= most) return;
    const cause = `Retro pay from ${retroDate.toDateString()} needs ${count} periods, and the limit is ${most}`;
    throw new Failure(`${cause}. Check the date, or set MaxRetroPayrunPeriods or the payrun's retroBackCycles`);
  }

  /** The employee's results of a period so far, oldest first. */
  earlierSets(period: Period): ResultSet[] {
    return this.setting.subject.history.wholeSets(period, { forecast: this.setting.run.job.forecast });
  }

  /** Makes a recalculation count, with its own results or with others in their place. It throws if the period has failed. */
  keep(recalculation: Recalculation, results = recalculation.results): void {
    const { period, periodRun, error } = recalculation;
    this.setting.journal.absorb(recalculation.journal);
    if (error !== null) throw new Failure(`In the retro period ${period.toString()}: ${error}`);
    if (results) this.periodRuns.push(periodRun);
    this.outcomes.push({ period: toTickPeriod(period), results: results && this.record(periodRun, results) });
  }

  private record(periodRun: PeriodRun, results: PeriodResults): RetroOutcome['results'] {
    const { run, journal, subject } = this.setting;
    const { period } = periodRun.context;
    const earlier = this.earlierSets(period);
    const changes = changesOnly(results, earlier, run.job);
    if (!changes) return null;
    if (earlier.length === 0) {
      journal.warn(
        'retro-without-earlier-result',
        `The retro period ${periodRun.periodName} has no earlier result, so all its pay counts as a retro difference. If it was paid elsewhere, import its results or set the payrun's retroBackCycles.`,
      );
    }
    const tags = this.requests.filter(({ date }) => !date.isAfter(period.end)).flatMap((request) => request.tags);
    const packed = run.packer.pack({ ...changes, amounts: changes.amounts.map((amount) => withTags(amount, tags)) });
    const created = Instant.min(run.task.evaluationDate.addTicks(-1n), run.task.now);
    const origin = {
      forecast: run.job.forecast,
      isRetro: true,
      payrunId: run.job.payrun.id,
      jobStatus: 'Complete',
      isFull: false,
      importRevision: null,
    } as const;
    const index = run.packer.indexOf(results.layout);
    const correction = new ResultSet(origin, period, created, index, packed.amounts, packed.details);
    subject.history.addCorrection(correction);
    for (const wageType of periodRun.items.wageTypes.items) {
      const key = wageType.column.wageTypeNumber;
      const corrected = correction.amountOf('wageType', key);
      if (!corrected) continue;
      const before = isFirstVersion(run.job)
        ? newestAmounts(earlier, 'wageType', key)[0]
        : standingAmount(earlier, 'wageType', key);
      const node = periodRun.pass?.trace?.wageTypeNode(wageType);
      const own = periodRun.pass?.wageTypeValue(wageType) ?? Decimal.zero;
      this.differences.push({ corrected, previous: before?.value ?? Decimal.zero, own, node, wageType, periodRun });
    }
    return packed;
  }
}
