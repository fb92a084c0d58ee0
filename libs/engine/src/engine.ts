import { applyCaseChanges } from './case-changes/apply-case-changes';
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
import { EmployeeRun } from './payrun/employee-run';
import { endPayrun, selectEmployees, startPayrun } from './payrun/job-functions';
import { JobRun } from './payrun/job-run';
import { type PlanResources, Task } from './running/task';
import type { RuleRunner } from './scopes';

type Handlers = {
  readonly [Name in TaskName]: (plan: PlanResources, host: EngineHost, input: TaskInput<Name>) => TaskOutput<Name>;
};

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
    const { surroundings } = input;
    return applyCaseChanges(new Task(plan, host, surroundings, fromTicks(surroundings.now)), input);
  },
};

/** Calculates with one plan. An answer depends on the plan and the task's input alone. */
export class Engine {
  private readonly resources: PlanResources;

  constructor(plan: Plan, runner: RuleRunner, position: Int32Array = new Int32Array(POSITION_LENGTH)) {
    this.resources = { plan, runner, position, payrolls: new DerivedPayrolls(plan), lookups: new LookupLibrary() };
  }

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, host: EngineHost): TaskOutput<Name> {
    return handlers[name](this.resources, host, input);
  }
}
