import type { Trace } from '../explain/trace';
import {
  type EmployeeFacts,
  type EmployeeOutcome,
  isFirstVersion,
  type JobStateWrites,
  type OpenCorrection,
  type PackedResults,
  type PreviousRun,
} from '../model';
import { changesOnly } from '../results/changes-only';
import { EmployeeHistory } from '../results/history';
import { isEmpty } from '../results/packing';
import { Corrections, type EmployeeSetting } from '../retro/corrections';
import { FirstVersionRetro } from '../retro/first-version';
import { RetroPay } from '../retro/retro-pay';
import { Journal } from '../running/journal';
import { JsonStore, TextStore } from '../running/stores';
import type { JobRun } from './job-run';
import { OffCycle } from './off-cycle';
import { PeriodRun } from './period-run';

const NOTHING = {
  error: null,
  results: null,
  retro: [],
  openCorrections: [],
  missingFacts: [],
  stateWrites: null,
  runtimeValues: [],
};

/** One employee's pay in one job. */
export class EmployeeRun {
  readonly journal = new Journal();
  readonly current: PeriodRun;
  corrections: Corrections | null = null;
  private openCorrections: readonly OpenCorrection[] = [];
  private readonly setting: EmployeeSetting;
  private readonly previousRun: PreviousRun | null;
  private readonly firstVersion: FirstVersionRetro | null;

  constructor(
    private readonly run: JobRun,
    { employee, previousRun }: EmployeeFacts,
    index: number,
    trace: Trace | null = null,
  ) {
    const { journal } = this;
    run.task.beginSubject(index);
    const history = new EmployeeHistory(run.history, employee.id, run.task.evaluationDate, journal);
    const attributes = new TextStore(journal, run.attributes, trace && { trace, label: 'Job attribute' });
    const subject = { employee, caseValues: run.timelinesOf(employee.id), tenantValues: run.tenantValues, history };
    this.setting = { run, period: run.period, subject, journal, jobAttributes: new JsonStore(attributes), trace };
    this.previousRun = previousRun;
    this.current = new PeriodRun(this.setting);
    this.firstVersion = isFirstVersion(run.job) ? new FirstVersionRetro(previousRun) : null;
    this.current.context.caseValues.observer = this.firstVersion;
  }

  outcome(): EmployeeOutcome {
    try {
      const { payrunRules } = this.run.task.plan;
      const isSkipped = this.current.decide(payrunRules.employeeStart) === false;
      const results = isSkipped ? null : this.calculate();
      if (this.journal.missingFacts.size > 0) return this.failure(null);
      return {
        ...NOTHING,
        status: isSkipped ? 'skipped' : 'calculated',
        results,
        retro: this.corrections?.outcomes ?? [],
        openCorrections: this.openCorrections,
        stateWrites: this.stateWrites(),
        runtimeValues: payrunRules.end === null ? [] : this.current.ownValues.entries(),
        ...this.journal.effects,
      };
    } catch (error) {
      return this.failure(this.run.task.messageOf(error));
    }
  }

  /** A rule that fails after a fact was found missing most likely fails for that, so the facts are what is told. */
  private failure(message: string | null): EmployeeOutcome {
    const missingFacts = [...this.journal.missingFacts];
    const error = missingFacts.length > 0 ? missingFacts.join(' ') : message;
    return { ...NOTHING, status: 'failed', error, missingFacts, ...this.journal.effects };
  }

  private calculate(): PackedResults | null {
    const { current, run, firstVersion } = this;
    if (run.job.offCycle) {
      const earlier = this.setting.subject.history.wholeSets(run.period, { forecast: run.job.forecast });
      current.offCycle = new OffCycle(run.job, current.items, earlier);
    }
    const reevaluate = current.prepareReevaluation();
    const dropWarnings = this.journal.withDroppableWarnings(() => current.calculate());
    const requests = [...current.retroRequests];
    const corrections = (this.corrections = new Corrections(this.setting, requests));
    if (firstVersion) {
      firstVersion.correct(corrections, requests);
      if (corrections.outcomes.length > 0) reevaluate(corrections.differences);
    } else if (current.offCycle?.paysCorrections ?? true) {
      const retroPay = new RetroPay(corrections, this.previousRun);
      retroPay.run(current, () => {
        // The first pass knew no corrections, so what it warned of may not be so.
        dropWarnings();
        reevaluate(corrections.differences);
      });
      this.openCorrections = retroPay.open;
    }
    current.endEmployee();
    const hasNewPay = current.offCycle?.hasNewPay((wageType) => current.pass?.wageTypeValue(wageType) ?? null);
    // Without this, a cumulative tax would refund the period's allowance to someone who gets no bonus.
    if (hasNewPay === false && corrections.outcomes.length === 0) {
      dropWarnings();
      const chosen = run.job.offCycle?.wageTypes.join(', ');
      this.journal.warn(
        'off-cycle-without-pay',
        `The off-cycle job pays nothing, since the period has no amount of ${chosen} that is still to be paid. Enter it with a date in the period and no later than the pay day.`,
      );
      return null;
    }

    const results = current.periodResults();
    if (run.job.jobResult === 'Incremental') {
      const changes = changesOnly(results, corrections.earlierSets(run.period), run.job);
      return changes && run.packer.pack(changes);
    }
    const hasAmounts = results.amounts.some((amount) => amount !== null);
    if (hasAmounts && (run.job.storeEmptyResults || !isEmpty(results))) return run.packer.pack(results);
    // A period that is run again, and now pays nothing, must still take the place of what it paid.
    const zeros = firstVersion ? null : this.takenBack(corrections);
    if (zeros || this.journal.missingFacts.size > 0) return zeros;
    this.journal.warn(
      'no-result',
      'No result was stored, because every amount is 0 or missing. Check that the case values are entered and valid in this period.',
    );
    return null;
  }

  private takenBack(corrections: Corrections): PackedResults | null {
    const { job, period, packer } = this.run;
    const own = corrections
      .earlierSets(period)
      .filter(
        ({ origin }) =>
          origin.payrunId === job.payrun.id && origin.forecast === job.forecast && origin.importRevision === null,
      );
    const changes = own.length > 0 ? changesOnly(this.current.periodResults(), own, job) : null;
    return changes && packer.pack(changes);
  }

  private stateWrites(): JobStateWrites | null {
    const attributes = [...this.current.jobAttributes.texts.writes];
    const runtimeValues = [...this.current.payrunValues.writes];
    return attributes.length + runtimeValues.length === 0 ? null : { attributes, runtimeValues };
  }
}
