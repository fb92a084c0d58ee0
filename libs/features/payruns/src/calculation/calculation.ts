import { readPinnedValues } from '@wagewright/cases';
import type { Session } from '@wagewright/database';
import type {
  BatchInput,
  BatchOutcome,
  Employee,
  EndInput,
  ExplainOutcome,
  ExplanationTarget,
  JobFacts,
  JobOutcome,
  JobState,
  Plan,
  SelectionOutcome,
  TaskInput,
  TaskName,
  TaskOutput,
  WebhookCall,
  WebhookReply,
} from '@wagewright/engine';
import type { OwnedValueRow } from '@wagewright/payroll';
import { inSpan } from '@wagewright/platform';
import { describeStoppedRule } from '@wagewright/regulations';
import { type PartlyReady, ReadyJson, type Sandbox, SandboxError, type SandboxHost } from '@wagewright/sandbox';
import { EarlierResults } from './earlier-results';

/** All that decides a job's results. The same inputs give the same cents. */
export interface JobInputs {
  readonly facts: JobFacts;
  readonly state: JobState;
  readonly caseRevision: number;
  /** Only a preview has any: values that are not stored yet. */
  readonly pendingValues?: readonly OwnedValueRow[];
  readonly resultRevision: number;
  readonly planHash: string;
  loadPlan(): Promise<string>;
  loadLookupRows(rowsHash: string): Promise<string>;
  invokeWebhook(call: WebhookCall): Promise<WebhookReply>;
}

/** The sandbox had to stop a task. The message names the rule. */
export class StoppedCalculation extends Error {
  constructor(
    message: string,
    readonly employee: Employee | undefined,
    /** The child died for a reason of its own, so another attempt may work. */
    readonly isTransient: boolean,
  ) {
    super(message);
  }

  describe(): string {
    return this.employee ? `Employee ${this.employee.identifier}: ${this.message}` : this.message;
  }
}

/** Runs the engine's tasks for one job: loads a batch with a fixed number of queries and hands it to the sandbox. */
export class Calculation {
  private readonly earlier: EarlierResults;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly session: Session,
    private readonly inputs: JobInputs,
  ) {
    this.earlier = new EarlierResults(session, inputs.facts, inputs.resultRevision);
  }

  async select(employees: readonly Employee[]): Promise<SelectionOutcome> {
    return this.run('selectEmployees', await this.loadBatch(employees), employees);
  }

  async start(): Promise<JobOutcome> {
    return this.run('startPayrun', await this.loadBatch([]), []);
  }

  /** The start of a payrun without a start function: it checks the regulations, and reads no values. */
  checkRegulations(): Promise<JobOutcome> {
    const { facts, state } = this.inputs;
    return this.run('startPayrun', { job: facts, state, caseValues: new ReadyJson('{}') }, []);
  }

  async calculate(employees: readonly Employee[]): Promise<BatchOutcome> {
    const outcome = await this.run('calculateBatch', await this.loadBatch(employees), employees);
    if (outcome.employees.length !== employees.length)
      throw new Error('The engine answered for other employees than it was given');
    return outcome;
  }

  async end(state: JobState, employeeRuntimeValues: EndInput['employeeRuntimeValues']): Promise<JobOutcome> {
    return this.run('endPayrun', { ...(await this.loadBatch([])), state, employeeRuntimeValues }, []);
  }

  async explain(employee: Employee, target: ExplanationTarget): Promise<ExplainOutcome> {
    return this.run('explain', { ...(await this.loadBatch([employee])), target }, [employee]);
  }

  private loadBatch(employees: readonly Employee[]): Promise<PartlyReady<BatchInput>> {
    return inSpan('load', { attributes: { 'wagewright.employees': employees.length } }, () =>
      this.readBatch(employees),
    );
  }

  private async readBatch(employees: readonly Employee[]): Promise<PartlyReady<BatchInput>> {
    const { facts, state, caseRevision, pendingValues: pending } = this.inputs;
    const ids = employees.map(({ id }) => id);
    const pin = { revision: caseRevision, divisionId: facts.division.id, forecast: facts.forecast, pending };
    const caseValues = await readPinnedValues(this.session, facts.tenant.id, ids, pin);
    const previousRunOf = await this.earlier.previousRuns(ids, caseRevision);
    return {
      job: facts,
      state,
      caseValues: new ReadyJson(caseValues),
      employees: employees.map((employee) => ({
        employee,

        previousRun: previousRunOf(employee.id),
      })),
    };
  }

  private async run<Name extends TaskName>(
    name: Name,
    input: PartlyReady<TaskInput<Name>>,
    employees: readonly Employee[],
  ): Promise<TaskOutput<Name>> {
    const { facts, planHash, loadPlan, loadLookupRows, invokeWebhook } = this.inputs;
    const host: SandboxHost = {
      loadLookupRows,
      invokeWebhook,
      loadResults: (request) => {
        // The request comes from the sandbox, which gets nothing of other employees.
        const asked = new Set(request.employeeIds);
        const employeeIds = employees.map(({ id }) => id).filter((id) => asked.has(id));
        return inSpan('load earlier results', {}, () => this.earlier.history({ ...request, employeeIds }));
      },
    };
    try {
      const plan = { tenantId: facts.tenant.id, hash: planHash, load: loadPlan };
      return await inSpan('calculate', { attributes: { 'wagewright.task': name } }, () =>
        this.sandbox.run(plan, name, input, host),
      );
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      const message = describeStoppedRule(error, JSON.parse(await loadPlan()) as Plan);
      throw new StoppedCalculation(message, employees[error.subject ?? -1], error.kind === 'crash');
    }
  }
}
