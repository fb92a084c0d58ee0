import { Decimal, type Period, quote, type ValueContent, ValueError } from '@wagewright/values';
import type { Timelines } from '../case-values/timeline';
import type { DerivedWageType, PayItems } from '../derivation/pay-items';
import type { Trace } from '../explain/trace';
import { wageTypeKey } from '../layering';
import type { Employee, JobFacts, RuleId } from '../model';
import type { EmployeeHistory } from '../results/history';
import type { PeriodResults } from '../results/packing';
import { ResultQueries, type RetroDifference } from '../results/result-queries';
import type { ReadLog } from '../retro/read-log';
import type { Journal } from '../running/journal';
import { RuleContext } from '../running/rule-context';
import { type JsonStore, TextStore } from '../running/stores';
import type { NewPayrunResult, PayrunEndScope, PayrunScope, ResultReader, ValueStore } from '../scopes';
import type { RetroRequest } from './drafts';
import type { JobRun } from './job-run';
import type { OffCycle } from './off-cycle';
import { Pass } from './pass';
import { caseValueResults, PayrunResults } from './payrun-results';

export interface Subject {
  readonly employee: Employee;
  readonly caseValues: Timelines;
  readonly tenantValues: Timelines;
  readonly history: EmployeeHistory;
}

export interface PeriodSetting {
  readonly run: JobRun;
  readonly period: Period;
  readonly subject: Subject | null;
  readonly journal: Journal;
  readonly jobAttributes: JsonStore;
  readonly trace: Trace | null;
}

/** One period of one employee, or of none: the job's own period or a retro period. */
export class PeriodRun implements PayrunScope {
  readonly job: JobFacts;
  readonly retroPeriod: Period | null;
  readonly context: RuleContext;
  readonly items: PayItems;
  readonly jobAttributes: JsonStore;
  readonly payrunValues: TextStore;
  readonly ownValues: TextStore;
  readonly retroRequests: RetroRequest[] = [];
  phase: PayrunScope['phase'] = 'Setup';
  results: ResultReader;
  /** The running pass, or the last one. */
  pass: Pass | null = null;
  /** Set where it matters what each wage type has read. */
  reads: ReadLog | null = null;
  /** Set for the own period of an off-cycle job. */
  offCycle: OffCycle | null = null;
  private readonly subject: Subject | null;
  private readonly payrunResults = new PayrunResults();

  constructor({ run, period, subject, journal, jobAttributes, trace }: PeriodSetting) {
    const { job, task } = run;
    const payroll = task.payrolls.at(period.end);
    this.job = job;
    this.subject = subject;
    this.retroPeriod = period.equals(run.period) ? null : run.period;
    this.items = this.retroPeriod ? payroll.retroItems : payroll.items;
    this.context = new RuleContext({
      task,
      payroll,
      user: job.user,
      employee: subject?.employee ?? null,
      period,
      logLevel: job.logLevel,
      caseValues: {
        fields: payroll.payrunFields,
        tenant: subject?.tenantValues ?? run.tenantValues,
        employee: subject?.caseValues ?? null,
      },
      journal,
      trace,
    });
    this.jobAttributes = jobAttributes;
    // A retro period runs the payrun's start function itself.
    const jobWide = this.retroPeriod ? undefined : run.runtimeValues;
    this.payrunValues = new TextStore(journal, jobWide, trace && { trace, label: 'Payrun value' });
    this.ownValues = new TextStore(journal, undefined, trace && { trace, label: 'Employee value' });
    this.results = new ResultQueries(this.context, subject?.history ?? null, []);
  }

  get periodName(): string {
    return this.context.calendar.periodName(this.context.period);
  }

  get cycleName(): string {
    return this.context.calendar.cycleName(this.context.cycle);
  }

  get employeeValues(): ValueStore<string> {
    if (!this.subject) throw new ValueError('Employee runtime values need an employee, and this function has none');
    return this.ownValues;
  }

  /** Notes from now on what the rules read. */
  logReads(reads: ReadLog): void {
    this.reads = this.context.caseValues.observer = reads;
    this.results = new ResultQueries(this.context, this.subject?.history ?? null, [], reads);
  }

  reportMissingFact(message: string): void {
    if (!this.subject) throw new ValueError(message);
    this.context.journal.reportMissingFact(message);
  }

  /** Null if there is no such rule, or it has no opinion. */
  decide(rule: RuleId): boolean | null {
    return rule === null ? null : this.context.decide(rule, { kind: 'payrun', payroll: this.context, payrun: this });
  }

  endEmployee(): void {
    const rule = this.context.task.plan.payrunRules.employeeEnd;
    if (rule !== null) this.context.perform(rule, { kind: 'payrun', payroll: this.context, payrun: this });
  }

  endPayrun(end: PayrunEndScope): void {
    const rule = this.context.task.plan.payrunRules.end;
    if (rule !== null) this.context.perform(rule, { kind: 'payrunEnd', payroll: this.context, payrun: this, end });
  }

  /** Runs passes until one needs no restart. */
  calculate(): void {
    const { context } = this;
    const { calendars } = context.task;
    const forgetPayrunResults = this.payrunResults.checkpoint();
    context.calendarInForce = calendars.overriding(calendars.job, context.employee?.calendar ?? null);
    for (let execution = 1, isDone = false; !isDone; execution++) {
      forgetPayrunResults();
      this.pass = new Pass(context, this, this.items, execution, this.reads, this.offCycle);
      isDone = this.pass.run();
      this.retroRequests.push(...this.pass.retroRequests);
    }
    context.calendarInForce = calendars.job;
  }

  /** Returns a function that goes back to this state and calculates again, knowing the retro differences. */
  prepareReevaluation(): (differences: readonly RetroDifference[]) => void {
    const stores = [this.payrunResults, this.payrunValues, this.ownValues, this.jobAttributes.texts];
    const undos = stores.map((store) => store.checkpoint());
    return (differences) => {
      for (const undo of undos) undo();
      this.phase = 'Reevaluation';
      this.results = new ResultQueries(this.context, this.subject?.history ?? null, differences, this.reads);
      this.context.task.runner.resetState();
      this.calculate();
    };
  }

  periodResults(): PeriodResults {
    return {
      layout: this.items.layout,
      culture: this.context.culture,
      amounts: this.pass?.amounts() ?? [],
      payrunResults: [...this.payrunResults.all, ...caseValueResults(this.context)],
    };
  }

  setPayrunResult(result: NewPayrunResult): void {
    if (!this.subject) {
      this.context.warn(
        'payrun-result-dropped',
        'a payrun result needs an employee to be stored. Use a job attribute.',
      );
    }
    this.payrunResults.set(result, this.context);
  }

  payrunResult(name: string, slot: string | null = null): ValueContent {
    return this.payrunResults.get(name, slot || null);
  }

  wageTypeNumberOf(name: string): Decimal | null {
    return this.knownWageType(name)?.number ?? null;
  }

  wageTypeNameOf(number: Decimal): string | null {
    return this.context.payroll.allItems.wageTypesByNumber.get(wageTypeKey(number))?.name ?? null;
  }

  wageTypeValue(numberOrName: Decimal | string): Decimal {
    const { pass, items, context } = this;
    const key = this.knownWageType(numberOrName)?.column.wageTypeNumber;
    const wageType = key === undefined ? undefined : items.wageTypesByNumber.get(key);
    if (!wageType || !pass) return Decimal.zero;
    this.reads?.wageTypeRead(wageType);
    if (pass.trace) context.trace?.add(pass.trace.wageTypeNode(wageType));
    return pass.wageTypeValue(wageType) ?? Decimal.zero;
  }

  collectorValue(name: string): Decimal {
    const { pass, items, context } = this;
    const collector = pass?.collectors[context.find(items.collectors, name)?.position ?? -1];
    if (!collector && !context.find(context.payroll.allItems.collectors, name)) {
      context.warn('unknown-collector', `there is no collector ${quote(name)}, so it reads as 0. Check the name.`);
    }
    if (collector) this.reads?.collectorRead(collector.definition);
    if (collector && pass?.trace) context.trace?.add(pass.trace.collectorNode(collector));
    return collector?.result ?? Decimal.zero;
  }

  private knownWageType(key: Decimal | string): DerivedWageType | undefined {
    const { context } = this;
    const { wageTypes, wageTypesByNumber } = context.payroll.allItems;
    if (key instanceof Decimal && key.sign <= 0) {
      throw new ValueError(`A wage type number must be above 0, and is ${key.toString()}`);
    }
    const wageType = key instanceof Decimal ? wageTypesByNumber.get(wageTypeKey(key)) : context.find(wageTypes, key);
    if (!wageType) {
      context.warn('unknown-wage-type', `there is no wage type ${quote(key.toString())}, so it reads as 0. Check it.`);
    }
    return wageType;
  }
}
