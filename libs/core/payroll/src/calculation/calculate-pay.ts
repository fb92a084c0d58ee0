import type { JobWarning } from '@wagewright/contracts';
import {
  type BatchInput,
  type Effects,
  type Employee,
  type JobFacts,
  type JobState,
  mergeStateWrites,
  type ResultHistory,
  type ResultLayout,
  type ResultsRequest,
} from '@wagewright/engine';
import type { OwnedValueRow } from '../facts/facts';
import { type CalculatedEmployee, type EmployeeFailure, pairWithEmployees } from '../jobs/batch-records';
import { NOBODY_CHOSEN } from '../jobs/job-messages';
import { WarningGroups } from '../jobs/warning-groups';
import { toColumns } from './columns';
import { EarlierJobs, type EndedJob } from './earlier-jobs';
import type { InProcessEngine } from './in-process-engine';

/** All that decides a job's pay, beside the plan. */
export interface PayInputs {
  readonly facts: JobFacts;
  readonly state: JobState;
  readonly employees: readonly Employee[];
  /** Employees who were named are paid without asking the payrun's employee available function. */
  readonly employeesAreNamed: boolean;
  readonly caseValues: readonly OwnedValueRow[];
  /** In the order in which they ended. */
  readonly earlierJobs: readonly EndedJob[];
}

export interface Pay {
  /** Why the job as a whole has failed. */
  readonly error: string | null;
  /** With any failure, none of the results may be paid. */
  readonly failures: readonly EmployeeFailure[];
  readonly employees: readonly CalculatedEmployee[];
  /** What the positions of the employees' amounts mean. */
  readonly layouts: readonly ResultLayout[];
  readonly state: JobState;
  readonly warnings: readonly JobWarning[];
  /** The log entries and tasks of the rules, in their order. */
  readonly effects: readonly Effects[];
}

/** The steps that the workers take for a job, in one go and with one batch. */
class JobCalculation {
  private readonly warnings = new WarningGroups();
  private readonly effects: Effects[] = [];
  private readonly failures: EmployeeFailure[] = [];
  private readonly earlier: EarlierJobs;
  private readonly loadResults = (request: ResultsRequest): ResultHistory => this.earlier.history(request);
  private state: JobState;
  private calculated: Pick<Pay, 'employees' | 'layouts'> = { employees: [], layouts: [] };

  constructor(
    private readonly engine: InProcessEngine,
    private readonly inputs: PayInputs,
  ) {
    this.earlier = new EarlierJobs(inputs.earlierJobs, inputs.facts);
    this.state = inputs.state;
    this.warnings.addForJob(engine.compiled.warnings);
  }

  run(): Pay {
    const error = this.runSteps();
    const { failures, state, effects } = this;
    return { error, failures, state, effects, ...this.calculated, warnings: this.warnings.list() };
  }

  /** Gives the job's error. It stops after the first step in which an employee fails. */
  private runSteps(): string | null {
    const employees = this.selectEmployees();
    if (this.failures.length > 0) return null;
    if (employees.length === 0) return NOBODY_CHOSEN;
    const start = this.note(this.engine.run('startPayrun', this.batch([]), this.loadResults));
    this.state = start.state;
    if (start.error !== null) return start.error;
    this.calculate(employees);
    return this.failures.length > 0 ? null : this.end();
  }

  private selectEmployees(): readonly Employee[] {
    const { employees, employeesAreNamed } = this.inputs;
    if (employeesAreNamed || this.engine.compiled.plan.payrunRules.employeeAvailable === null) return employees;
    const outcome = this.note(this.engine.run('selectEmployees', this.batch(employees), this.loadResults));
    employees.forEach((employee, index) => this.noteFailure(employee, outcome.employees[index]?.error ?? null));
    return employees.filter((_, index) => outcome.employees[index]?.isAvailable);
  }

  private calculate(employees: readonly Employee[]): void {
    const outcome = this.engine.run('calculateBatch', this.batch(employees), this.loadResults);
    this.calculated = { employees: pairWithEmployees(employees, outcome), layouts: outcome.layouts };
    for (const calculated of this.calculated.employees) {
      this.warnings.addForEmployee(calculated.employee.identifier, calculated.warnings);
      this.effects.push(calculated);
      this.noteFailure(calculated.employee, calculated.error, calculated.missingFacts);
    }
  }

  private end(): string | null {
    const { employees } = this.calculated;
    const writes = employees.flatMap(({ stateWrites }) => stateWrites ?? []);
    this.state = mergeStateWrites(this.state, writes);
    const employeeRuntimeValues = employees
      .filter(({ runtimeValues }) => runtimeValues.length > 0)
      .map(({ employee, runtimeValues }) => [employee.identifier, runtimeValues] as const);
    const end = this.note(this.engine.run('endPayrun', { ...this.batch([]), employeeRuntimeValues }, this.loadResults));
    this.state = end.state;
    return end.error;
  }

  private batch(employees: readonly Employee[]): BatchInput {
    const { facts, caseValues } = this.inputs;
    const owners = new Set([null, ...employees.map(({ id }) => id)]);
    const visible = caseValues.filter(
      ({ employeeId, divisionId, forecast }) =>
        owners.has(employeeId) &&
        (divisionId ?? facts.division.id) === facts.division.id &&
        (forecast ?? facts.forecast) === facts.forecast,
    );
    return {
      job: facts,
      state: this.state,
      caseValues: toColumns(visible),
      employees: employees.map((employee) => ({ employee, previousRun: this.earlier.previousRun(employee.id) })),
    };
  }

  private note<Outcome extends Effects>(outcome: Outcome): Outcome {
    this.warnings.addForJob(outcome.warnings);
    this.effects.push(outcome);
    return outcome;
  }

  private noteFailure({ identifier }: Employee, message: string | null, missingFacts: readonly string[] = []): void {
    if (message !== null)
      this.failures.push({ employeeIdentifier: identifier, message, missingFacts: [...missingFacts] });
  }
}

/** A plan, facts and earlier results give pay. It reads no clock and stores nothing, so the same inputs give the same cents. */
export function calculatePay(engine: InProcessEngine, inputs: PayInputs): Pay {
  return new JobCalculation(engine, inputs).run();
}
