import type { CaseRelation, CommonFields, DefinitionStack, LayeredKind } from '@wagewright/contracts';
import { mergeRules } from '@wagewright/engine';
import type { JsonObject } from '@wagewright/values';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { scriptStore } from '../definitions/regulation-stores';
import { reportStore } from '../definitions/report-stores';
import type { Owned, PayrollLayers } from './payroll-layers';

function describeEnds({ sourceCaseName, sourceCaseSlot, targetCaseName, targetCaseSlot }: CaseRelation): string {
  const end = (name: string, slot: string | null): string => (slot ? `${name}:${slot}` : name);
  return `${end(sourceCaseName, sourceCaseSlot)} → ${end(targetCaseName, targetCaseSlot)}`;
}

function describeStacks<Item extends CommonFields>(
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
  return describeStacks(fields, mergeRules.caseField.key, (caseId) => regulationIds.get(caseId) ?? 0);
}

/** What each layer says of the objects of one kind, unmerged. */
export async function definitionStacks(layers: PayrollLayers, kind: LayeredKind): Promise<DefinitionStack[]> {
  switch (kind) {
    case 'WageType':
      return describeStacks(await layers.read(wageTypeStore), mergeRules.wageType.key);
    case 'Collector':
      return describeStacks(await layers.read(collectorStore), mergeRules.collector.key);
    case 'Case':
      return describeStacks(await layers.read(caseStore), mergeRules.case.key);
    case 'CaseField':
      return fieldStacks(layers);
    case 'CaseRelation':
      return describeStacks(await layers.read(caseRelationStore), describeEnds);
    case 'Lookup':
      return describeStacks(await layers.read(lookupStore), mergeRules.lookup.key);
    case 'Script':
      return describeStacks(await layers.read(scriptStore), mergeRules.script.key);
    case 'Report':
      return describeStacks(await layers.read(reportStore), mergeRules.report.key);
  }
}
