import type { Period } from '@wagewright/values';
import { BatchValues } from '../case-values/batch-values';
import { Timelines, type Visibility } from '../case-values/timeline';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import {
  type CaseValueRow,
  type EngineHost,
  fromJsonText,
  fromTickPeriod,
  fromTicks,
  type JobFacts,
  type JobInput,
  lastCountingStart,
} from '../model';
import type { EmployeeFacts } from '../model/facts';
import type { BatchInput } from '../model/tasks';
import { BatchHistory } from '../results/batch-history';
import { Packer } from '../results/packing';
import { splitMembers } from '../running/stores';
import { type PlanResources, Task } from '../running/task';

/** What all employees of one task of a job share. None of it is changed by a rule. */
export class JobRun {
  readonly job: JobFacts;
  readonly period: Period;
  readonly task: Task;
  readonly payroll: DerivedPayroll;
  readonly tenantValues: Timelines;
  readonly attributes: ReadonlyMap<string, string>;
  readonly runtimeValues: ReadonlyMap<string, string>;
  readonly history: BatchHistory;
  readonly packer = new Packer();
  private readonly visibility: Visibility;

  private readonly values: BatchValues;

  constructor(
    resources: PlanResources,
    host: EngineHost,
    { job, state, caseValues, employees = [] }: JobInput & Partial<BatchInput>,
  ) {
    this.values = new BatchValues(caseValues);
    this.job = job;
    this.period = fromTickPeriod(job.period);
    this.task = new Task(resources, host, job, this.period.start);
    this.payroll = this.task.payrolls.at(this.period.end);
    const { evaluationDate } = this.task;
    const lastStart = lastCountingStart(job);
    this.visibility = {
      divisionId: job.division.id,
      forecast: job.forecast,
      createdBefore: evaluationDate,
      startedBy: lastStart === null ? null : fromTicks(lastStart),
    };
    this.tenantValues = this.timelinesOf(null);
    this.attributes = splitMembers(fromJsonText(state.attributes));
    this.runtimeValues = new Map(state.runtimeValues);
    const employeeIds = employees.map(({ employee }) => employee.id);
    this.history = new BatchHistory(this.task.host, resources.requestedFigures, employeeIds, () =>
      this.backdatedAmong(employees),
    );
  }

  /** Null gives the tenant's. With a filter, they are the values as an earlier job knew them. */
  timelinesOf(employeeId: number | null, wasKnown?: (row: CaseValueRow) => boolean): Timelines {
    const rows = this.values.of(employeeId);
    return new Timelines(wasKnown ? rows.filter(wasKnown) : rows, this.visibility);
  }

  private backdatedAmong(employees: readonly EmployeeFacts[]): number[] {
    return employees
      .filter(
        ({ employee, previousRun }) =>
          previousRun && this.values.hasBackdated(employee.id, previousRun.caseRevision, this.period.start),
      )
      .map(({ employee }) => employee.id);
  }
}
