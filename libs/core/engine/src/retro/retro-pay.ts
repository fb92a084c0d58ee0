import { Instant, type OpenCorrectionCause } from '@wagewright/values';
import { fromTicks, type OpenCorrection, type PreviousRun, type Ticks } from '../model';
import type { RetroRequest } from '../payrun/drafts';
import type { PeriodRun } from '../payrun/period-run';
import { Journal } from '../running/journal';
import { CorrectionSearch } from './correction-search';
import { Corrections } from './corrections';
import { findOpenCorrections, warnOfOpenCorrections } from './open-corrections';
import { ReadLog } from './read-log';
import { unseenBy } from './unseen-values';
import { ValueChanges } from './value-changes';

function earliestOf(dates: readonly (Instant | null)[]): Instant | null {
  return dates.reduce((left, right) => (left && right ? Instant.min(left, right) : (left ?? right)), null);
}

/** One employee's retro pay in one job. Each difference that it finds is paid by a wage type, or reported as open. */
export class RetroPay {
  readonly open: OpenCorrection[] = [];
  private readonly changes: ValueChanges;

  constructor(
    private readonly corrections: Corrections,
    private readonly previousRun: PreviousRun | null,
  ) {
    // Test files copy employees together with their old values. So an employee's first job goes by `created` alone.
    this.changes = this.changesSince(
      previousRun?.isOfOthers ? { ...previousRun, caseRevision: Infinity } : previousRun,
    );
  }

  /** `reevaluate` calculates the job's own period again, so that its rules can pay the corrections. */
  run(current: PeriodRun, reevaluate: () => void): void {
    const { corrections, changes, previousRun } = this;
    const { run, journal } = corrections.setting;
    if (run.job.retroPayMode === 'None') this.reportWithoutRetro();
    else this.correct(current.retroRequests);
    if (previousRun?.isOfOthers && !changes.earliest && corrections.outcomes.length === 0)
      this.reportUnpaid(this.changesSince(previousRun), run.period.start, 'NotInEarlierJobs');
    this.reportMissedPeriods();

    if (corrections.outcomes.length > 0) {
      current.logReads(new ReadLog(changes));
      reevaluate();
      this.open.push(...findOpenCorrections(corrections.differences, current.reads, 'NoWageType'));
    }
    for (const { code, message } of warnOfOpenCorrections(this.open)) journal.warn(code, message);
  }

  private correct(requests: readonly RetroRequest[]): void {
    const { corrections, changes } = this;
    const { job, period } = corrections.setting.run;
    const scheduled = earliestOf(requests.map(({ date }) => date));
    const retroFrom = job.retroFrom ? fromTicks(job.retroFrom) : null;
    const earliest = earliestOf([changes.earliest, scheduled, retroFrom]);
    if (!earliest?.isBefore(period.start)) return;

    // A person who asks for retro pay may go further back than the payrun does by itself.
    const limit = earliestOf([corrections.earliestAllowed, retroFrom]) ?? earliest;
    if (this.reportUnpaid(changes, limit, 'RetroLimited') || scheduled?.isBefore(limit)) corrections.warnOfLimit();
    const asked = earliestOf([scheduled, retroFrom]);
    const search = new CorrectionSearch(corrections, changes);
    search.search(Instant.max(earliest, limit), period.start, asked && Instant.max(asked, limit));
    search.warnOfPeriodsPaidElsewhere();
  }

  private reportWithoutRetro(): void {
    const { run, journal } = this.corrections.setting;
    if (!this.reportUnpaid(this.changes, run.period.start, 'RetroSwitchedOff')) return;
    journal.warn(
      'retro-switched-off',
      'Values of earlier periods have changed, but retroPayMode is None, and later jobs will not correct them either. Run with retro pay to pay the difference.',
    );
  }

  /** Periods that were run without the employee may have been left out on purpose, so they are reported and not paid. */
  private reportMissedPeriods(): void {
    const { periodStart, missedPeriodStart } = this.previousRun ?? {};
    const { task, job } = this.corrections.setting.run;
    // A payrun that chooses its employees passes over some in every period.
    if (!periodStart || !missedPeriodStart || job.forecast !== null || task.plan.payrunRules.employeeAvailable !== null)
      return;
    const startAfter = (start: Ticks): Instant => task.calendars.job.calendar.periodAt(fromTicks(start), 1).start;
    const from = startAfter(periodStart);
    const settled = [...this.corrections.outcomes, ...this.open].map(({ period }) => fromTicks(period.start));
    const until = earliestOf([startAfter(missedPeriodStart), ...settled]) ?? from;
    this.tryCorrecting(this.changes, 'NotInEarlierJobs', (search) => search.search(from, until, from));
  }

  /** Gives whether the changes may leave differences in the periods before a date. */
  private reportUnpaid(changes: ValueChanges, until: Instant, cause: OpenCorrectionCause): boolean {
    const { earliest } = changes;
    if (!earliest?.isBefore(until)) return false;
    return this.tryCorrecting(changes, cause, (search) => search.search(earliest, until, null));
  }

  /** Corrects periods on trial, keeps nothing, and notes the differences as open. Gives whether there may be any. */
  private tryCorrecting(
    changes: ValueChanges,
    cause: OpenCorrectionCause,
    work: (search: CorrectionSearch) => void,
  ): boolean {
    const { setting } = this.corrections;
    const journal = new Journal();
    const subject = { ...setting.subject, history: setting.subject.history.fork(journal) };
    const trial = new Corrections({ ...setting, subject, journal, trace: null }, []);
    try {
      work(new CorrectionSearch(trial, changes));
    } catch (error) {
      // These periods are not paid, so their failure must not stop the job. An error of the host is thrown on.
      setting.run.task.messageOf(error);
      return true;
    }
    this.open.push(...findOpenCorrections(trial.differences, null, cause));
    return trial.outcomes.length > 0;
  }

  private changesSince(previousRun: PreviousRun | null): ValueChanges {
    const { run, subject } = this.corrections.setting;
    const owners = previousRun ? [subject.caseValues, subject.tenantValues] : [];
    const isNew = previousRun ? unseenBy(run, previousRun) : (): boolean => false;
    return new ValueChanges(owners, isNew, run.payroll, run.period.start);
  }
}
