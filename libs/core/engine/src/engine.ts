import { applyCaseChanges } from './case-changes/apply-case-changes';
import { listAvailableCases } from './case-forms/available-cases';
import { buildCase } from './case-forms/build-case';
import { answer } from './case-forms/case-context';
import { readCaseValues } from './case-forms/read-case-values';
import { DerivedPayrolls } from './derivation/derived-payroll';
import { explainFigure } from './explain/explain-figure';
import { LookupLibrary } from './lookups/lookup-library';
import {
  type EngineHost,
  fromTicks,
  type Plan,
  POSITION_LENGTH,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from './model';
import type { Surroundings } from './model/facts';
import { EmployeeRun } from './payrun/employee-run';
import { endPayrun, selectEmployees, startPayrun } from './payrun/job-functions';
import { JobRun } from './payrun/job-run';
import { RequestedFigures } from './results/batch-history';
import { runReportFunction } from './reports/report-run';
import { type PlanResources, Task } from './running/task';
import type { RuleRunner } from './scopes';

type Handlers = {
  readonly [Name in TaskName]: (plan: PlanResources, host: EngineHost, input: TaskInput<Name>) => TaskOutput<Name>;
};

function caseTask(plan: PlanResources, host: EngineHost, { surroundings }: { surroundings: Surroundings }): Task {
  return new Task(plan, host, surroundings, fromTicks(surroundings.evaluationDate));
}

const handlers: Handlers = {
  selectEmployees: (plan, host, input) => selectEmployees(new JobRun(plan, host, input), input),
  startPayrun: (plan, host, input) => startPayrun(new JobRun(plan, host, input)),
  endPayrun: (plan, host, input) => endPayrun(new JobRun(plan, host, input), input),
  calculateBatch(plan, host, input) {
    const run = new JobRun(plan, host, input);
    const employees = input.employees.map((facts, index) => new EmployeeRun(run, facts, index).outcome());
    return { layouts: run.packer.layouts, employees };
  },
  explain(plan, host, input) {
    const [facts] = input.employees;
    if (!facts) throw new Error('An explanation needs an employee');
    return explainFigure(new JobRun(plan, host, input), facts, input.target);
  },
  applyCaseChanges(plan, host, input) {
    return applyCaseChanges(caseTask(plan, host, input), input);
  },
  listAvailableCases: (plan, host, input) => answer(caseTask(plan, host, input), input, listAvailableCases),
  buildCase: (plan, host, input) => answer(caseTask(plan, host, input), input, buildCase),
  readCaseValues: (plan, host, input) => answer(caseTask(plan, host, input), input, readCaseValues),
  runReportFunction: (plan, host, input) => runReportFunction(caseTask(plan, host, input), host, input),
};

/** Calculates with one plan. An answer depends on the plan and the task's input alone. */
export class Engine {
  private readonly resources: PlanResources;

  constructor(plan: Plan, runner: RuleRunner, position: Int32Array = new Int32Array(POSITION_LENGTH)) {
    this.resources = {
      plan,
      runner,
      position,
      payrolls: new DerivedPayrolls(plan),
      lookups: new LookupLibrary(),
      requestedFigures: new RequestedFigures(),
    };
  }

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, host: EngineHost): TaskOutput<Name> {
    return handlers[name](this.resources, host, input);
  }
}
