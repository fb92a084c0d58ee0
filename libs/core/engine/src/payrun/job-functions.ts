import { baseRegulationProblem, resolveLayers } from '../derivation/layers';
import {
  type BatchInput,
  type EndInput,
  fromJsonText,
  type JobOutcome,
  type JobState,
  type JobStateWrites,
  type SelectionOutcome,
} from '../model';
import { Failure } from '../running/failures';
import { Journal } from '../running/journal';
import { joinMembers, JsonStore, splitMembers, TextStore, withWrites } from '../running/stores';
import { EmployeeRun } from './employee-run';
import type { JobRun } from './job-run';
import { PeriodRun } from './period-run';

export function selectEmployees(run: JobRun, { employees }: BatchInput): SelectionOutcome {
  const rule = run.task.plan.payrunRules.employeeAvailable;
  const checked = employees.map((facts, index) => {
    const { current, journal } = new EmployeeRun(run, facts, index);
    try {
      return { isAvailable: rule === null || current.decide(rule) === true, error: null, ...journal.effects };
    } catch (error) {
      return { isAvailable: false, error: run.task.messageOf(error), ...journal.effects };
    }
  });
  return {
    employees: checked.map(({ isAvailable, error }) => ({ isAvailable, error })),
    logs: checked.flatMap(({ logs }) => logs),
    tasks: checked.flatMap(({ tasks }) => tasks),
    warnings: checked.flatMap(({ warnings }) => warnings),
  };
}

function withoutEmployee(run: JobRun, work: (periodRun: PeriodRun) => void): JobOutcome {
  const journal = new Journal();
  const jobAttributes = new JsonStore(new TextStore(journal, run.attributes));
  let runtimeValues: JobState['runtimeValues'] = [...run.runtimeValues];
  let error: string | null = null;
  try {
    run.task.beginSubject();
    const setting = { run, period: run.period, subject: null, journal, jobAttributes, trace: null };
    const periodRun = new PeriodRun(setting);
    work(periodRun);
    runtimeValues = periodRun.payrunValues.entries();
  } catch (thrown) {
    error = run.task.messageOf(thrown);
  }
  return { error, state: { attributes: jobAttributes.toJsonText(), runtimeValues }, ...journal.effects };
}

export function startPayrun(run: JobRun): JobOutcome {
  return withoutEmployee(run, (periodRun) => {
    const { payroll, journal } = periodRun.context;
    for (const { code, message } of payroll.warnOfUnresolvedNames()) journal.warn(code, message);
    if (periodRun.items.wageTypes.items.length === 0) {
      throw new Failure(
        "The payroll has no wage type for this period. Check its layers, and that the regulations' objects were created before the evaluation date",
      );
    }
    const problem = baseRegulationProblem(payroll.layers);
    if (problem) throw new Failure(problem);
    if (resolveLayers(run.task.plan, run.period.start).length === 0) {
      throw new Failure("No regulation is valid at the period's start. Check their validFrom");
    }
    if (periodRun.decide(run.task.plan.payrunRules.start) === false) {
      throw new Failure("The payrun's start function declined the job");
    }
  });
}

export function endPayrun(run: JobRun, { employeeRuntimeValues }: EndInput): JobOutcome {
  const employeeValues = new Map(employeeRuntimeValues.map(([identifier, values]) => [identifier, new Map(values)]));
  return withoutEmployee(run, (periodRun) => periodRun.endPayrun({ employeeValues }));
}

/** Applies the employees' writes in their order, so that the outcome is the same for any batch size. */
export function mergeStateWrites(state: JobState, writes: readonly JobStateWrites[]): JobState {
  const attributeWrites = writes.flatMap(({ attributes }) => attributes);
  const valueWrites = writes.flatMap(({ runtimeValues }) => runtimeValues);
  return {
    attributes: joinMembers(withWrites(splitMembers(fromJsonText(state.attributes)), attributeWrites)),
    runtimeValues: [...withWrites(state.runtimeValues, valueWrites)],
  };
}
