import {
  ApiError,
  groupMissingFacts,
  type Invocation,
  type OpenCorrection,
  type PayrollResultSet,
  type PayrunJobHead,
  type PayrunJobSet,
  type Preview,
} from '@wagewright/contracts';
import { type Effects, fromJsonText, type LogEntry } from '@wagewright/engine';
import { type Instant, type JobStatus, quote } from '@wagewright/values';
import { calculatePay, type Pay } from '../calculation/calculate-pay';
import type { EndedJob, JobWithResults } from '../calculation/earlier-jobs';
import { toEmployeeFacts } from '../facts/facts';
import { type EmployeeFailure, recordsOfBatch } from '../jobs/batch-records';
import { checkImportedStatus, importedJob } from '../jobs/imported-job';
import {
  describeMissingEmployees,
  draftJob,
  type JobContext,
  type JobDraft,
  refusalForOpenDraft,
  warnOfRepeatedPeriod,
  warnOfUncountedDraft,
} from '../jobs/job-draft';
import { describeAbort, describeSuccess } from '../jobs/job-messages';
import { checkStatusChange, isLegalDraft, isVoid, statusAfterCalculation } from '../jobs/job-status';
import type { TimingContext } from '../jobs/job-timing';
import { WarningGroups } from '../jobs/warning-groups';
import type { NewResult } from '../results/result-content';
import { toResultSet } from '../results/result-set';
import { MemoryCases } from './memory-cases';
import { type MemoryDefinitions, PLATFORM } from './memory-definitions';

export interface MemoryJob extends EndedJob {
  readonly failures: readonly EmployeeFailure[];
  readonly openCorrections: readonly OpenCorrection[];
}

type Names = Pick<Invocation, 'payrunName' | 'userIdentifier' | 'evaluationDate'>;

/** One tenant's facts and jobs, held in memory. A job is calculated at once, so none is ever running. */
export class MemoryTenant {
  readonly cases: MemoryCases;
  /** In the order in which they ended. */
  readonly jobs: MemoryJob[] = [];
  readonly logs: LogEntry[] = [];
  private lastId = 0;

  constructor(
    private readonly definitions: MemoryDefinitions,
    readonly id: number,
    private readonly clock: () => Instant,
  ) {
    this.cases = new MemoryCases(definitions, id);
  }

  get identifier(): string {
    return this.definitions.tables.tenants.get(PLATFORM, this.id).identifier;
  }

  async runJob(invocation: Invocation): Promise<MemoryJob> {
    const context = this.resolve(invocation);
    const draft = draftJob(invocation, context, { isPreview: false, maxRetroPeriods: 0 });
    const isLegal = invocation.forecast === null;
    if (isLegal) this.refuseWhileDraft(draft.job.payrollId);
    const pay = await this.calculate(invocation, context, draft);
    const started = { ...draft.job, id: ++this.lastId, jobEnd: this.clock() };
    if (typeof pay === 'string') return this.abort(started, pay, []);
    this.record(pay.effects);
    const repeats =
      isLegal && !started.offCycle ? this.earlierRunsOf(started, pay).slice(-1).map(warnOfRepeatedPeriod) : [];
    if (pay.error !== null || pay.failures.length > 0) return this.abort(started, pay.error, pay.failures);

    const count = pay.employees.length;
    const head = {
      ...started,
      jobStatus: statusAfterCalculation(invocation),
      totalEmployeeCount: count,
      processedEmployeeCount: count,
      message: describeSuccess(count),
      attributes: fromJsonText(pay.state.attributes),
      warnings: new WarningGroups().merge(started.warnings).addForJob(repeats).merge(pay.warnings).list(),
    };
    const records = recordsOfBatch(head, draft.facts, pay.employees, pay.layouts, started.jobEnd);
    const retroJobs = records.retroJobs.map(({ results, ...retro }) =>
      this.numbered({ ...retro, id: ++this.lastId }, results),
    );
    return this.keep({ ...this.numbered(head, records.results), retroJobs, openCorrections: records.openCorrections });
  }

  /** Calculates like a job, and keeps nothing. */
  async preview(invocation: Invocation): Promise<Omit<Preview, 'nextSkip' | 'totalEmployeeCount'>> {
    const context = this.resolve(invocation);
    const draft = draftJob(invocation, context, { isPreview: true, maxRetroPeriods: 0 });
    const pay = await this.calculate(invocation, context, draft);
    if (typeof pay === 'string') throw new ApiError(400, pay);
    const drafts = this.jobs.map(({ head }) => head).filter((head) => isLegalDraft(head, draft.job.payrollId));
    const { results, retroJobs, openCorrections } = recordsOfBatch(
      draft.job,
      draft.facts,
      pay.employees,
      pay.layouts,
      draft.job.jobStart,
    );
    return {
      resultSets: results.map((result) => this.resultSet(draft.job, { ...result, id: 0 })),
      retroResultSets: retroJobs.flatMap((job) =>
        job.results.filter(({ content }) => content).map((result) => this.resultSet(job, { ...result, id: 0 })),
      ),
      warnings: new WarningGroups()
        .merge(draft.job.warnings)
        .addForJob(drafts.map(warnOfUncountedDraft))
        .merge(pay.warnings)
        .list(),
      missingFacts: groupMissingFacts(pay.failures),
      openCorrections,
      failures: pay.failures.map((failure) => ({ ...failure, id: 0 })),
    };
  }

  /** Adds jobs that were calculated elsewhere, such as opening balances. */
  importJobs(sets: readonly PayrunJobSet[]): void {
    const employees = this.definitions.tables.employees.byNames(this.id);
    const imported = sets.map((set) => {
      checkImportedStatus(set);
      return importedJob(set, this.resolve({ ...set, evaluationDate: null }), employees);
    });
    for (const { job, results } of imported)
      this.keep({ ...this.numbered({ ...job, id: ++this.lastId }, results), isImported: true });
  }

  job(id: number): MemoryJob {
    const job = this.jobs.find(({ head }) => head.id === id);
    if (!job) throw new ApiError(400, `There is no payrun job with the id ${id}`);
    return job;
  }

  /** A patch skips the order of the statuses. It is how a completed job is reversed. */
  changeStatus(jobId: number, jobStatus: JobStatus, isPatch = false): void {
    const job = this.job(jobId);
    if (job.head.jobStatus === jobStatus) return;
    checkStatusChange(job.head, jobStatus, isPatch);
    this.jobs[this.jobs.indexOf(job)] = { ...job, head: { ...job.head, jobStatus } };
  }

  /** The result sets of one job or, without an id, of all jobs that count and their retro jobs, in the order of storing. */
  resultSets(jobId?: number): PayrollResultSet[] {
    return this.jobs
      .filter(({ head }) => jobId !== undefined || !isVoid(head.jobStatus))
      .flatMap((job) => [...job.retroJobs, job])
      .filter(({ head }) => (jobId ?? head.id) === head.id)
      .flatMap(({ head, results }) => results.filter(({ content }) => content).map((own) => this.resultSet(head, own)));
  }

  record(effects: readonly Effects[]): void {
    this.logs.push(...effects.flatMap(({ logs }) => logs));
  }

  private resolve({ payrunName, userIdentifier, evaluationDate }: Names): JobContext & TimingContext {
    const { payruns, payrolls, users } = this.definitions.tables;
    const payrun = payruns.byName(this.id, payrunName);
    if (payrun.status !== 'Active') throw new ApiError(400, `The payrun ${quote(payrun.name)} is inactive`);
    const now = this.clock();
    const payroll = payrolls.get(this.id, payrun.payrollId);
    const surroundings = this.definitions.surroundings(this.id, payroll, evaluationDate ?? now, now);
    const standingJobs = this.jobs
      .map(({ head }) => head)
      .filter((head) => head.payrollId === payroll.id && head.forecast === null && !isVoid(head.jobStatus))
      .filter((head) => head.jobStatus !== 'Draft');
    const regulationSettings = this.definitions.regulationSettings(this.id, payroll);
    const user = users.byName(this.id, userIdentifier);
    return { surroundings, payrun, user, traceId: null, standingJobs, regulationSettings };
  }

  /** Gives a text if the job cannot even start. */
  private async calculate(invocation: Invocation, { payrun }: JobContext, draft: JobDraft): Promise<Pay | string> {
    const { facts, state, job, calendarFault } = draft;
    const { tables } = this.definitions;
    const named = invocation.employeeIdentifiers;
    const employees = tables.employees
      .of(this.id)
      .filter(({ status, divisions }) => status === 'Active' && divisions.includes(facts.division.name))
      .filter(({ identifier }) => named.length === 0 || named.includes(identifier));
    const obstacle = calendarFault ?? describeMissingEmployees(named, employees, facts.division.name);
    if (obstacle !== null) return obstacle;
    const payroll = tables.payrolls.get(this.id, job.payrollId);
    return calculatePay(await this.definitions.openEngine(this.id, payroll, payrun, job.evaluationDate), {
      facts,
      state,
      employees: employees.map(toEmployeeFacts),
      employeesAreNamed: named.length > 0,
      caseValues: this.cases.values,
      earlierJobs: this.jobs,
    });
  }

  private refuseWhileDraft(payrollId: number): void {
    const draft = this.jobs.find(({ head }) => isLegalDraft(head, payrollId));
    if (draft) throw refusalForOpenDraft(draft.head, true);
  }

  /** The legal jobs that have run the same period for any of these employees. */
  private earlierRunsOf({ payrunId, periodStart }: PayrunJobHead, pay: Pay): PayrunJobHead[] {
    const employeeIds = new Set(pay.employees.map(({ employee }) => employee.id));
    return this.jobs
      .filter(({ results }) => results.some(({ employeeId }) => employeeIds.has(employeeId)))
      .map(({ head }) => head)
      .filter((head) => head.payrunId === payrunId && head.periodStart.equals(periodStart))
      .filter((head) => head.forecast === null && !head.offCycle && !isVoid(head.jobStatus));
  }

  private abort(head: PayrunJobHead, reason: string | null, failures: readonly EmployeeFailure[]): MemoryJob {
    return this.keep({
      head: { ...head, jobStatus: 'Abort', ...describeAbort(reason, failures) },
      results: [],
      failures,
    });
  }

  private numbered(head: PayrunJobHead, results: readonly NewResult[]): JobWithResults {
    return { head, results: results.map((result) => ({ ...result, id: ++this.lastId })) };
  }

  private keep(job: JobWithResults & Partial<MemoryJob>): MemoryJob {
    const divisionName = this.definitions.tables.divisions.get(this.id, job.head.divisionId).name;
    const usual = { retroJobs: [], failures: [], openCorrections: [], isImported: false };
    const kept = { ...usual, ...job, divisionName, caseRevision: this.cases.revision };
    this.jobs.push(kept);
    return kept;
  }

  private resultSet(head: PayrunJobHead, result: JobWithResults['results'][number]): PayrollResultSet {
    const { divisions, payrolls, payruns, employees } = this.definitions.tables;
    const owners = {
      tenant: this,
      division: divisions.get(this.id, head.divisionId),
      payroll: payrolls.get(this.id, head.payrollId),
      payrun: payruns.get(this.id, head.payrunId),
      employee: employees.get(this.id, result.employeeId),
    };
    return toResultSet(head, owners, result);
  }
}
