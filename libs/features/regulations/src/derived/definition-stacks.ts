import type { CaseRelation, CommonFields, DefinitionStack, LayeredKind } from '@wagewright/contracts';
import type { JsonObject } from '@wagewright/values';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { scriptStore } from '../definitions/regulation-stores';
import { reportStore } from '../definitions/report-stores';
import { nameOf, type Owned, type PayrollLayers } from './payroll-layers';

function endsOf({ sourceCaseName, sourceCaseSlot, targetCaseName, targetCaseSlot }: CaseRelation): string {
  const end = (name: string, slot: string | null): string => (slot ? `${name}:${slot}` : name);
  return `${end(sourceCaseName, sourceCaseSlot)} → ${end(targetCaseName, targetCaseSlot)}`;
}

function stacksOf<Item extends CommonFields>(
  entries: readonly Owned<Item>[],
  keyOf: (item: Item) => string,
  regulationOf: (parentId: number) => number = (parentId) => parentId,
): DefinitionStack[] {
  return Array.from(
    Map.groupBy(entries, ({ item }) => keyOf(item)),
    ([key, stack]) => ({
      key,
      layers: stack.map(({ item, parentId }) => ({
        regulationId: regulationOf(parentId),
        parentId,
        definition: item as object as JsonObject,
      })),
    }),
  );
}

async function fieldStacks(layers: PayrollLayers): Promise<DefinitionStack[]> {
  const cases = await layers.read(caseStore);
  const regulationIds = new Map(cases.map(({ item, parentId }) => [item.id, parentId]));
  const fields = await layers.read(
    caseFieldStore,
    cases.map(({ item }) => item),
  );
  return stacksOf(fields, nameOf, (caseId) => regulationIds.get(caseId) ?? 0);
}

/** What each layer says of the objects of one kind, unmerged. */
export async function definitionStacks(layers: PayrollLayers, kind: LayeredKind): Promise<DefinitionStack[]> {
  switch (kind) {
    case 'WageType':
      return stacksOf(await layers.read(wageTypeStore), ({ wageTypeNumber }) => wageTypeNumber.toString());
    case 'Collector':
      return stacksOf(await layers.read(collectorStore), nameOf);
    case 'Case':
      return stacksOf(await layers.read(caseStore), nameOf);
    case 'CaseField':
      return fieldStacks(layers);
    case 'CaseRelation':
      return stacksOf(await layers.read(caseRelationStore), endsOf);
    case 'Lookup':
      return stacksOf(await layers.read(lookupStore), nameOf);
    case 'Script':
      return stacksOf(await layers.read(scriptStore), nameOf);
    case 'Report':
      return stacksOf(await layers.read(reportStore), nameOf);
  }
}
