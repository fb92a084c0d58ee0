import {
  ApiError,
  groupMissingFacts,
  type Invocation,
  limits,
  type PayrollResultSet,
  type Preview,
} from '@wagewright/contracts';
import { type Database, type Session, sql, withPreparedStatements } from '@wagewright/database';
import { type BatchOutcome, type Employee, fromTickPeriod, jobCalendarOf, type RetroOutcome } from '@wagewright/engine';
import { employeeFactsJson } from '@wagewright/organisation';
import {
  jobDates,
  listOpenCorrections,
  type OwnedValueRow,
  pairWithEmployees,
  resultsCreatedAt,
  RULE_FAULT_STATUS,
  toResultSet,
  WarningGroups,
  warnOfUncountedDraft,
  withLayout,
} from '@wagewright/payroll';
import type { Settings } from '@wagewright/platform';
import type { Sandbox } from '@wagewright/sandbox';
import { Calculation, type JobInputs } from '../calculation/calculation';
import { findLegalDraft } from '../jobs/job-record';
import { type JobRequest, readJobRequest } from '../jobs/job-request';
import { currentResultRevision } from '../jobs/result-revision';
import { refuseStopped } from './recalculation';

export interface Page {
  readonly skip: number;
  readonly top: number;
}

/** Calculates like a job, from the live data of one snapshot, and keeps what comes of it in memory. */
export class PreviewRun {
  private readonly warnings = new WarningGroups();
  private readonly gathered: Pick<Preview, 'resultSets' | 'retroResultSets' | 'failures' | 'openCorrections'> = {
    resultSets: [],
    retroResultSets: [],
    failures: [],
    openCorrections: [],
  };

  constructor(
    private readonly sandbox: Sandbox,
    private readonly session: Session,
    private readonly request: JobRequest,
    private readonly batchSize: number,
    private readonly pendingValues?: readonly OwnedValueRow[],
  ) {}

  async run({ skip, top }: Page, namedCount: number): Promise<Preview> {
    const { facts, state, caseRevision, plan, employees } = this.request;
    const inputs: JobInputs = {
      facts,
      state,
      caseRevision,
      pendingValues: this.pendingValues,
      resultRevision: await currentResultRevision(this.session, facts.tenant.id),
      planHash: plan.hash,
      loadPlan: () => Promise.resolve(plan.content),
      loadLookupRows: plan.loadLookupRows,
      invokeWebhook: () => Promise.resolve({ body: null, failure: 'A preview calls no webhook' }),
    };
    const beforeStart = new Calculation(this.sandbox, this.session, inputs);
    const start = await (plan.plan.payrunRules.start === null ? beforeStart.checkRegulations() : beforeStart.start());
    if (start.error !== null) throw new ApiError(RULE_FAULT_STATUS, start.error);
    const draft = await findLegalDraft(this.session, facts.tenant.id, facts.payroll.id);
    this.warnings
      .merge(this.request.job.warnings)
      .addForJob([...(draft ? [warnOfUncountedDraft(draft)] : []), ...plan.warnings, ...start.warnings]);

    const rows = await this.session.rows<{ employee: Employee }>(
      sql`SELECT ${employeeFactsJson} AS employee FROM (${employees}) AS chosen ORDER BY id LIMIT ${top} OFFSET ${skip}`,
    );
    const calculation = new Calculation(this.sandbox, this.session, { ...inputs, state: start.state });
    const selects = namedCount === 0 && plan.plan.payrunRules.employeeAvailable !== null;
    for (let first = 0; first < rows.length; first += this.batchSize) {
      const batch = rows.slice(first, first + this.batchSize).map(({ employee }) => employee);
      await this.calculate(calculation, selects ? await this.select(beforeStart, batch) : batch);
    }

    const totalEmployeeCount = namedCount || (await this.countEmployees());
    return {
      totalEmployeeCount,
      nextSkip: skip + top < totalEmployeeCount ? skip + top : null,
      ...this.gathered,
      missingFacts: groupMissingFacts(this.gathered.failures),
      warnings: this.warnings.list(),
    };
  }

  private async countEmployees(): Promise<number> {
    const [total] = await this.session.rows<{ count: number }>(
      sql`SELECT count(*)::int FROM (${this.request.employees}) AS chosen`,
    );
    return total?.count ?? 0;
  }

  private async select(calculation: Calculation, employees: readonly Employee[]): Promise<Employee[]> {
    const outcome = await calculation.select(employees);
    this.warnings.addForJob(outcome.warnings);
    employees.forEach((employee, index) => this.noteFailure(employee, outcome.employees[index]?.error ?? null));
    return employees.filter((_, index) => outcome.employees[index]?.isAvailable);
  }

  private async calculate(calculation: Calculation, employees: readonly Employee[]): Promise<void> {
    const outcome = await calculation.calculate(employees);
    for (const calculated of pairWithEmployees(employees, outcome)) {
      const { employee, status, error, missingFacts, warnings, results, retro } = calculated;
      this.gathered.openCorrections.push(...listOpenCorrections(calculated));
      this.warnings.addForEmployee(employee.identifier, warnings);
      this.noteFailure(employee, error, missingFacts);
      if (status === 'failed') continue;
      this.gathered.resultSets.push(
        this.resultSetOf(employee, { period: this.request.facts.period, results }, outcome),
      );
      this.gathered.retroResultSets.push(
        ...retro.filter((period) => period.results).map((period) => this.resultSetOf(employee, period, outcome)),
      );
    }
  }

  private noteFailure({ identifier }: Employee, message: string | null, missingFacts: readonly string[] = []): void {
    if (message !== null)
      this.gathered.failures.push({ id: 0, employeeIdentifier: identifier, message, missingFacts: [...missingFacts] });
  }

  private resultSetOf(
    employee: Employee,
    { period, results }: RetroOutcome,
    { layouts }: BatchOutcome,
  ): PayrollResultSet {
    const { job, facts } = this.request;
    const inPeriod = { ...job, ...jobDates(jobCalendarOf(facts), fromTickPeriod(period)) };
    const result = { id: 0, created: resultsCreatedAt(job), content: withLayout(results, layouts) };
    return toResultSet(inPeriod, { ...facts, employee }, result);
  }
}

/** Stores nothing: no job, result, log entry or task. */
export function preview(
  database: Database,
  sandbox: Sandbox,
  settings: Settings,
  tenantId: number,
  invocation: Invocation,
  page: Page,
): Promise<Preview> {
  if (page.top < 1 || page.top > limits.previewedEmployees)
    throw new ApiError(400, `top must be from 1 to ${limits.previewedEmployees}`);
  return database.snapshot(async (snapshot) => {
    const session = withPreparedStatements(snapshot);
    const request = await readJobRequest(session, tenantId, invocation, {
      isPreview: true,
      maxRetroPeriods: settings.maxRetroPeriods,
    });
    if (request.obstacle !== null) throw new ApiError(400, request.obstacle);
    return new PreviewRun(sandbox, session, request, settings.batchSize)
      .run(page, new Set(invocation.employeeIdentifiers).size)
      .catch(refuseStopped);
  });
}
