import type { Period } from '@wagewright/values';
import { Timelines, type Visibility } from '../case-values/timeline';
import {
  type CaseValueRow,
  type EngineHost,
  fromJsonText,
  fromTickPeriod,
  type JobFacts,
  type JobInput,
} from '../model';
import { BatchHistory } from '../results/history';
import { Packer } from '../results/packing';
import { splitMembers } from '../running/stores';
import { type PlanResources, Task } from '../running/task';

/** What all employees of one task of a job share. None of it is changed by a rule. */
export class JobRun {
  readonly job: JobFacts;
  readonly period: Period;
  readonly task: Task;
  readonly tenantValues: Timelines;
  readonly attributes: ReadonlyMap<string, string>;
  readonly runtimeValues: ReadonlyMap<string, string>;
  readonly history: BatchHistory;
  readonly packer = new Packer();
  private readonly visibility: Visibility;

  constructor(resources: PlanResources, host: EngineHost, { job, state, tenantCaseValues }: JobInput) {
    this.job = job;
    this.period = fromTickPeriod(job.period);
    this.task = new Task(resources, host, job, this.period.start);
    const { evaluationDate } = this.task;
    this.visibility = {
      divisionId: job.division.id,
      forecast: job.forecast,
      createdBefore: evaluationDate,
      startedBy: job.forecast === null ? evaluationDate : null,
    };
    this.tenantValues = this.timelinesOf(tenantCaseValues);
    this.attributes = splitMembers(fromJsonText(state.attributes));
    this.runtimeValues = new Map(state.runtimeValues);
    this.history = new BatchHistory(this.task.host);
  }

  timelinesOf(rows: readonly CaseValueRow[]): Timelines {
    return new Timelines(rows, this.visibility);
  }
}
