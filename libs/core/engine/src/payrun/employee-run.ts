import { Instant } from '@wagewright/values';
import type { Trace } from '../explain/trace';
import type { EmployeeFacts, EmployeeOutcome, JobStateWrites, PackedResults } from '../model';
import { changesOnly } from '../results/changes-only';
import { EmployeeHistory } from '../results/history';
import { isEmpty } from '../results/packing';
import { Journal } from '../running/journal';
import { JsonStore, TextStore } from '../running/stores';
import type { JobRun } from './job-run';
import { PeriodRun, type PeriodSetting, type Subject } from './period-run';
import { Retro } from './retro';
import { RetroTrigger } from './retro-trigger';

/** One employee's pay in one job. */
export class EmployeeRun {
  readonly journal = new Journal();
  readonly current: PeriodRun;
  retro: Retro | null = null;
  private readonly subject: Subject;
  private readonly setting: PeriodSetting;
  private readonly trigger: RetroTrigger | null;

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
    this.subject = { employee, caseValues: run.timelinesOf(employee.id), history };
    this.trigger = previousRun && new RetroTrigger(run, previousRun);
    this.setting = {
      run,
      period: run.period,
      subject: this.subject,
      journal,
      jobAttributes: new JsonStore(attributes),
      trace,
      observer: this.trigger,
    };
    this.current = new PeriodRun(this.setting);
  }

  outcome(): EmployeeOutcome {
    const nothing = { error: null, results: null, retro: [], stateWrites: null, runtimeValues: [] };
    try {
      const { payrunRules } = this.run.task.plan;
      const isSkipped = this.current.decide(payrunRules.employeeStart) === false;
      const results = isSkipped ? null : this.calculate();
      return {
        ...nothing,
        status: isSkipped ? 'skipped' : 'calculated',
        results,
        retro: this.retro?.outcomes ?? [],
        stateWrites: this.stateWrites(),
        runtimeValues: payrunRules.end === null ? [] : this.current.ownValues.entries(),
        ...this.journal.effects,
      };
    } catch (error) {
      return { ...nothing, status: 'failed', error: this.run.task.messageOf(error), ...this.journal.effects };
    }
  }

  private calculate(): PackedResults | null {
    const { current, run } = this;
    const reevaluate = current.prepareReevaluation();
    current.calculate();
    const retroDate = this.retroDate();
    if (retroDate) {
      this.retro = new Retro(this.setting, this.subject, [...current.retroRequests]);
      this.retro.recalculateFrom(retroDate);
      if (this.retro.outcomes.length > 0) reevaluate(this.retro.differences);
    }
    current.endEmployee();

    const results = current.periodResults();
    if (run.job.jobResult === 'Incremental') {
      const changes = changesOnly(results, this.subject.history.wholeSets(run.period, run.job), run.job);
      return changes && run.packer.pack(changes);
    }
    const hasAmounts = results.amounts.some((amount) => amount !== null);
    if (hasAmounts && (run.job.storeEmptyResults || !isEmpty(results))) return run.packer.pack(results);
    this.journal.warn(
      'no-result',
      'No result was stored, because every amount is 0 or missing. Check that the case values are entered and valid in this period.',
    );
    return null;
  }

  private retroDate(): Instant | null {
    const { job, period } = this.run;
    const changed = this.trigger?.earliestStart();
    const dates = [...this.current.retroRequests.map(({ date }) => date), ...(changed ? [changed] : [])];
    const earliest = dates.reduce((left, right) => Instant.min(left, right), period.start);
    if (!earliest.isBefore(period.start)) return null;
    if (job.retroPayMode !== 'None') return earliest;
    if (changed?.isBefore(period.start)) {
      this.journal.warn(
        'retro-switched-off',
        'Values of earlier periods have changed, but retroPayMode is None, and later jobs will not correct them either. Run with retro pay to pay the difference.',
      );
    }
    return null;
  }

  private stateWrites(): JobStateWrites | null {
    const attributes = [...this.current.jobAttributes.texts.writes];
    const runtimeValues = [...this.current.payrunValues.writes];
    return attributes.length + runtimeValues.length === 0 ? null : { attributes, runtimeValues };
  }
}
