import { Instant } from '@wagewright/values';
import { Refusal } from '../case-changes/refusal';
import { Timelines, type Visibility } from '../case-values/timeline';
import type { AvailableCasesInput, BuildCaseInput, CaseAnswer } from '../model/case-forms';
import type { CaseValueRow, Employee, User } from '../model/facts';
import { fromTicks } from '../model/wire';
import { Journal } from '../running/journal';
import { RuleContext } from '../running/rule-context';
import { Task } from '../running/task';
import type { RuleScope } from '../scopes/rule-runner';

export interface CaseSetting {
  readonly task: Task;
  readonly regulationDate: Instant;
  readonly user: User;
  readonly employee: Employee | null;
  readonly tenantRows: readonly CaseValueRow[];
  readonly employeeRows: readonly CaseValueRow[];
}

/** What the rules of cases see: the values known at the evaluation date, and the pay period that holds it. */
export function caseContextOf(setting: CaseSetting, divisionId: number | null, forecast: string | null): RuleContext {
  const { task, user, employee } = setting;
  const payroll = task.payrolls.at(setting.regulationDate);
  const visibility = visibilityOf(task, divisionId, forecast);
  return new RuleContext({
    task,
    payroll,
    user,
    employee,
    period: task.calendars.job.calendar.periodAt(task.evaluationDate),
    logLevel: 'Information',
    caseValues: {
      fields: payroll.fields,
      tenant: new Timelines(setting.tenantRows, visibility),
      employee: employee && new Timelines(setting.employeeRows, visibility),
    },
    journal: new Journal(),
    trace: null,
  });
}

export function visibilityOf(task: Task, divisionId: number | null, forecast: string | null): Visibility {
  return {
    divisionId: divisionId ?? task.surroundings.division.id,
    forecast,
    createdBefore: Instant.min(task.evaluationDate, Instant.maxValue.addTicks(-1n)).addTicks(1n),
    startedBy: null,
  };
}

export function contextOfQuestion(task: Task, input: AvailableCasesInput | BuildCaseInput): RuleContext {
  const { user, owner, tenantCaseValues: tenantRows } = input;
  const regulationDate = fromTicks(input.regulationDate);
  const setting = {
    task,
    regulationDate,
    user,
    employee: owner?.employee ?? null,
    tenantRows,
    employeeRows: owner?.caseValues ?? [],
  };
  return caseContextOf(setting, null, input.forecast);
}

/** The first rule from the top that has an opinion decides. Without any, the answer is yes. */
export function firstOpinion(context: RuleContext, rules: readonly number[], scope: RuleScope): boolean {
  for (const rule of rules) {
    const opinion = context.decide(rule, scope);
    if (opinion !== null) return opinion;
  }
  return true;
}

export function answer<Input, Value>(
  task: Task,
  input: Input,
  work: (task: Task, input: Input) => Value,
): CaseAnswer<Value> {
  task.beginSubject();
  try {
    return { status: 'answered', value: work(task, input) };
  } catch (error) {
    if (error instanceof Refusal) return { status: 'invalid', message: error.message };
    return { status: 'failed', message: task.messageOf(error) };
  }
}
