import type { CaseChangeInput, CaseChangeOutcome, CaseChangesInput, CaseChangesOutcome, CaseValueRow } from '../model';
import { fromTicks } from '../model/wire';
import type { Task } from '../running/task';
import { ChangeEntry } from './change-entry';
import { issueOf, Refusal } from './refusal';

export function applyCaseChanges(task: Task, input: CaseChangesInput): CaseChangesOutcome {
  const regulationDate = fromTicks(input.regulationDate ?? input.surroundings.now);
  const tenantRows = [...input.tenantCaseValues];
  const owners = new Map(
    input.employees.map(({ employee, caseValues }) => [employee.id, { employee, rows: [...caseValues] }]),
  );

  function apply(change: CaseChangeInput): CaseChangeOutcome {
    const user = input.users.find(({ id }) => id === change.userId);
    if (!user) throw new Error(`The task lacks the user ${change.userId}`);
    const owner = change.employeeId === null ? undefined : owners.get(change.employeeId);
    const employeeRows: CaseValueRow[] = owner?.rows ?? [];
    const setting = { task, regulationDate, user, employee: owner?.employee ?? null, tenantRows, employeeRows };
    const accepted = new ChangeEntry(setting, change).accept();
    // Later changes of the task see these values, which have no id yet.
    const rows = accepted.employeeId === null ? tenantRows : employeeRows;
    for (const value of accepted.values) rows.push({ ...value, id: 0, revision: 0, forecast: accepted.forecast });
    return accepted;
  }

  const changes: CaseChangeOutcome[] = [];
  for (const [index, change] of input.changes.entries()) {
    task.beginSubject(index);
    try {
      changes.push(apply(change));
    } catch (error) {
      if (error instanceof Refusal) changes.push({ status: 'invalid', issues: error.issues });
      else changes.push({ status: 'failed', issues: [issueOf('CaseInvalid', change.case, task.messageOf(error))] });
      break;
    }
  }
  return { changes };
}
