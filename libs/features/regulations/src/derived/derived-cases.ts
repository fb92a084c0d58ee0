import type { Case, CaseField, CaseRelation } from '@wagewright/contracts';
import { compareNames } from '@wagewright/engine';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { merged } from './merging';
import { nameOf, PayrollLayers, type StackChoice } from './payroll-layers';

export async function derivedCases(layers: PayrollLayers, choice: StackChoice = {}): Promise<Case[]> {
  return layers.stacks(await layers.read(caseStore), nameOf, choice).map((stack) =>
    merged(stack, {
      first: ['description', 'defaultReason'],
      joined: ['nameSynonyms', 'lookups', 'slots', 'clusters'],
      byKey: ['attributes'],
    }),
  );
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
  return layers.stacks(entries, nameOf, choice).flatMap((stack) => {
    const holder = holders.get(stack[0]);
    const field = merged(stack, {
      first: ['description', 'culture', 'defaultStart', 'defaultEnd', 'defaultValue', 'lookupSettings'],
      joined: ['tags', 'clusters'],
      byKey: ['attributes', 'valueAttributes'],
    });
    return holder ? [{ field, holder }] : [];
  });
}

export async function derivedCaseRelations(layers: PayrollLayers, choice: StackChoice): Promise<CaseRelation[]> {
  const keyOf = (relation: CaseRelation): string =>
    JSON.stringify([
      relation.sourceCaseName,
      relation.sourceCaseSlot,
      relation.targetCaseName,
      relation.targetCaseSlot,
    ]);
  return layers
    .stacks(await layers.read(caseRelationStore), keyOf, choice)
    .map((stack) => merged(stack, { joined: ['clusters'], byKey: ['attributes'] }))
    .sort((left, right) => left.order - right.order || compareNames(left.targetCaseName, right.targetCaseName));
}
