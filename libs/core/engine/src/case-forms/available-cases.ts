import { attributeStore } from '../case-changes/pending-case';
import type { AvailableCasesInput } from '../model/case-forms';
import { Failure } from '../running/failures';
import { Task } from '../running/task';
import { contextOfQuestion, firstOpinion } from './case-context';

export function listAvailableCases(task: Task, input: AvailableCasesInput): string[] {
  const context = contextOfQuestion(task, input);
  const cases = context.payroll.casesIn(input.clusterSetName);
  return input.caseNames.filter((name) => {
    const definition = cases.find(name);
    if (!definition) return false;
    if (definition.conflict) throw new Failure(definition.conflict);
    const scope = { name, caseType: definition.caseType, attributes: attributeStore(context, definition.attributes) };
    return firstOpinion(context, definition.availableRules, { kind: 'caseAvailable', payroll: context, case: scope });
  });
}
