import type { Case, CaseField, CaseRelation } from '@wagewright/contracts';
import { compareRelations, mergeRules, mergeStack } from '@wagewright/engine';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import type { PayrollLayers, StackChoice } from './payroll-layers';

export function derivedCases(layers: PayrollLayers, choice: StackChoice = {}): Promise<Case[]> {
  return layers.merged(mergeRules.case, caseStore, choice);
}

export interface FieldOfCase {
  readonly field: CaseField;
  /** The case that holds its top definition. */
  readonly holder: Case;
}

export async function derivedCaseFields(layers: PayrollLayers, choice: StackChoice = {}): Promise<FieldOfCase[]> {
  const cases = (await layers.read(caseStore)).map(({ item }) => item);
  const entries = await layers.read(caseFieldStore, cases);
  const casesById = new Map(cases.map((definition) => [definition.id, definition]));
  const holders = new Map(entries.map(({ item, parentId }) => [item, casesById.get(parentId)]));
  return layers.stacks(mergeRules.caseField, entries, choice).flatMap((stack) => {
    const holder = holders.get(stack[0]);
    return holder ? [{ field: mergeStack(mergeRules.caseField, stack), holder }] : [];
  });
}

export async function derivedCaseRelations(layers: PayrollLayers, choice: StackChoice): Promise<CaseRelation[]> {
  return (await layers.merged(mergeRules.caseRelation, caseRelationStore, choice)).sort(compareRelations);
}
