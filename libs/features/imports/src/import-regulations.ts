import type { ExchangeRegulation, Path } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { matchRegulation, resolveLookupValue } from '@wagewright/payroll';
import {
  caseFieldStore,
  caseRelationStore,
  caseStore,
  collectorStore,
  lookupStore,
  lookupValueStore,
  openRegulation,
  regulationStore,
  reportParameterStore,
  reportStore,
  reportTemplateStore,
  scriptStore,
  wageTypeStore,
} from '@wagewright/regulations';
import { at, type OwnerIds } from '@wagewright/resources';
import type { ImportRun } from './import-run';

async function importLookups(
  run: ImportRun,
  ids: OwnerIds,
  listPath: Path,
  entries: ExchangeRegulation['lookups'],
): Promise<void> {
  for (const { entry, path, item } of await run.save(lookupStore, ids, listPath, entries, {
    skipsPolicy: run.isBulk,
  })) {
    const lookupIds = { ...ids, lookupId: item.id };
    if (run.isBulk && entry.updateMode === 'Update') {
      await run.transaction.rows(
        sql`DELETE FROM ${lookupValueStore.table.name} WHERE ${lookupValueStore.ownedBy(lookupIds)}`,
      );
      await lookupValueStore.hooks.afterChange?.(run.contextFor(lookupIds), []);
    }
    const values = entry.values.map((value, index) => resolveLookupValue(value, [...path, 'values', index]));
    await run.save(lookupValueStore, lookupIds, [...path, 'values'], values, {
      isUndated: true,
      skipsPolicy: run.isBulk,
    });
  }
}

async function importReports(
  run: ImportRun,
  ids: OwnerIds,
  listPath: Path,
  entries: ExchangeRegulation['reports'],
): Promise<void> {
  for (const { entry, path, item } of await run.save(reportStore, ids, listPath, entries)) {
    await run.save(reportParameterStore, { ...ids, reportId: item.id }, [...path, 'parameters'], entry.parameters);
    await run.save(reportTemplateStore, { ...ids, reportId: item.id }, [...path, 'templates'], entry.templates);
  }
}

async function importCases(
  run: ImportRun,
  ids: OwnerIds,
  listPath: Path,
  entries: ExchangeRegulation['cases'],
): Promise<void> {
  const { compilation } = await openRegulation(run.contextFor(ids));
  for (const { entry, path, item } of await run.save(caseStore, ids, listPath, entries)) {
    for (const field of await run.save(
      caseFieldStore,
      { ...ids, caseId: item.id },
      [...path, 'fields'],
      entry.fields,
    )) {
      for (const skipped of compilation.skippedActionsOf(field.item))
        run.warn([...field.path, ...skipped.path], skipped.message);
    }
  }
}

async function importContent(run: ImportRun, ids: OwnerIds, path: Path, regulation: ExchangeRegulation): Promise<void> {
  await run.save(scriptStore, ids, [...path, 'scripts'], regulation.scripts, { defersAfterChange: true });
  await importCases(run, ids, [...path, 'cases'], regulation.cases);
  await run.save(caseRelationStore, ids, [...path, 'caseRelations'], regulation.caseRelations);
  await run.save(collectorStore, ids, [...path, 'collectors'], regulation.collectors);
  await run.save(wageTypeStore, ids, [...path, 'wageTypes'], regulation.wageTypes);
  await importLookups(run, ids, [...path, 'lookups'], regulation.lookups);
  await importReports(run, ids, [...path, 'reports'], regulation.reports);
  // Only now, since one file may change a script together with the rules that use it.
  await at(path, () => scriptStore.hooks.afterChange?.(run.contextFor(ids), []));
}

export async function importRegulations(
  run: ImportRun,
  tenantId: number,
  listPath: Path,
  entries: readonly ExchangeRegulation[],
): Promise<void> {
  const options = { match: matchRegulation, keptIfMissing: ['namespace', 'language'], defersAfterChange: true };
  for (const { entry, path, item } of await run.save(regulationStore, { tenantId }, listPath, entries, options)) {
    await importContent(run, { tenantId, regulationId: item.id }, path, entry);
  }
}
