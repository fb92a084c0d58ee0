import { Decimal, Instant, Period } from '@wagewright/values';
import { engineLimits } from '../limits';
import { type RetroOutcome, toTickPeriod } from '../model';
import { changesOnly } from '../results/changes-only';
import type { Amount, PeriodResults } from '../results/packing';
import type { RetroDifference } from '../results/result-queries';
import { newestAmounts, ResultSet } from '../results/result-set';
import { Failure } from '../running/failures';
import type { RetroRequest } from './drafts';
import { PeriodRun, type PeriodSetting, type Subject } from './period-run';

function withTags(amount: Amount | null, tags: readonly string[]): Amount | null {
  if (!amount || tags.length === 0) return amount;
  const extended = (own: readonly string[] = []): string[] => [...new Set([...own, ...tags])];
  const customResults = amount.customResults?.map((custom) => ({ ...custom, tags: extended(custom.tags) }));
  return { ...amount, tags: extended(amount.tags), customResults };
}

/** Calculates an employee's past periods again, oldest first. Each sees the corrections before it. */
export class Retro {
  readonly outcomes: RetroOutcome[] = [];
  readonly differences: RetroDifference[] = [];
  readonly periodRuns: PeriodRun[] = [];

  constructor(
    private readonly setting: PeriodSetting,
    private readonly subject: Subject,
    private readonly requests: readonly RetroRequest[],
  ) {}

  recalculateFrom(retroDate: Instant): void {
    const { run } = this.setting;
    const periods = this.periodsFrom(retroDate);
    if (periods[0]) this.subject.history.prepareWholeSets(new Period(periods[0].start, run.period.end));
    for (const period of periods) {
      try {
        this.outcomes.push({ period: toTickPeriod(period), results: this.recalculate(period) });
      } catch (error) {
        throw new Failure(`In the retro period ${period.toString()}: ${run.task.messageOf(error)}`);
      }
    }
  }

  private periodsFrom(retroDate: Instant): Period[] {
    const { run, journal } = this.setting;
    const { calendar } = run.task.calendars.job;
    const { maxRetroPeriods, payrun } = run.job;
    const { start } = run.period;
    const limit = payrun.retroBackCycles < 0 ? retroDate : calendar.cycleAt(start, -payrun.retroBackCycles).start;
    if (retroDate.isBefore(limit)) {
      journal.warn(
        'retro-limited',
        `Changes before ${limit.toDateString()} were not corrected, because of the payrun's retroBackCycles. Pay them by hand, or raise it.`,
      );
    }
    const count = Math.max(calendar.periodsBetween(Instant.max(retroDate, limit), start), 0);
    const most = Math.min(maxRetroPeriods || Infinity, engineLimits.retroPeriods);
    if (count > most) {
      const cause = `Retro pay from ${retroDate.toDateString()} needs ${count} periods, and the limit is ${most}`;
      throw new Failure(`${cause}. Check the date, or set MaxRetroPayrunPeriods or the payrun's retroBackCycles`);
    }
    return Array.from({ length: count }, (_, index) => calendar.periodAt(start, index - count));
  }

  private recalculate(period: Period): RetroOutcome['results'] {
    const { run, journal, jobAttributes } = this.setting;
    // It sees the attributes that the job's own period has set, and its own writes end with it.
    const forgetAttributes = jobAttributes.texts.checkpoint();
    const periodRun = new PeriodRun({ ...this.setting, period, observer: null });
    const results = this.runFunctions(periodRun);
    forgetAttributes();
    if (!results) return null;

    this.periodRuns.push(periodRun);
    const earlier = this.subject.history.wholeSets(period, { forecast: run.job.forecast });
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
    } as const;
    const index = run.packer.indexOf(results.layout);
    this.record(periodRun, new ResultSet(origin, period, created, index, packed.amounts, packed.details), earlier);
    return packed;
  }

  private runFunctions(periodRun: PeriodRun): PeriodResults | null {
    const { run, journal } = this.setting;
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
    periodRun.endPayrun({ employeeValues: new Map([[this.subject.employee.identifier, values]]) });
    return results;
  }

  private record({ items, pass }: PeriodRun, correction: ResultSet, earlier: readonly ResultSet[]): void {
    this.subject.history.addCorrection(correction);
    for (const wageType of items.wageTypes.items) {
      const key = wageType.column.wageTypeNumber;
      const corrected = correction.amountOf('wageType', key);
      if (!corrected) continue;
      const previous = newestAmounts(earlier, 'wageType', key)[0]?.value ?? Decimal.zero;
      this.differences.push({ corrected, previous, node: pass?.trace?.wageTypeNode(wageType) });
    }
  }
}
