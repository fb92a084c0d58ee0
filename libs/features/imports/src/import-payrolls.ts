import type { CaseServices } from '@wagewright/cases';
import type { ExchangePayroll, ExchangeTenant, Path } from '@wagewright/contracts';
import { divisionStore } from '@wagewright/organisation';
import { refusal, resolveClusterSetNames, resolveRetroBackCycles } from '@wagewright/payroll';
import { payrunParameterStore, payrunStore } from '@wagewright/payruns';
import { payrollLayerStore, payrollStore } from '@wagewright/regulations';
import { quote } from '@wagewright/values';
import { enterCaseChanges, resolveExportedChanges } from './import-case-changes';
import type { ImportRun } from './import-run';
import { restoreCaseChanges } from './restore-case-changes';

export async function importPayrolls(
  run: ImportRun,
  services: CaseServices,
  tenantId: number,
  listPath: Path,
  entries: readonly ExchangePayroll[],
  keepsRevisions: boolean,
): Promise<void> {
  const divisions = await run.directory(
    divisionStore,
    { tenantId },
    entries.map(({ divisionName }) => divisionName),
  );
  const stored = await payrollStore.byNames(
    run.transaction,
    { tenantId },
    entries.map(({ name }) => name),
  );
  const resolved = entries.map((entry, index) => {
    const path = [...listPath, index, 'divisionName'];
    const storedDivisionId = stored.get(entry.name)?.divisionId;
    const divisionId =
      divisions.optionalIdOf(entry.divisionName, path) ??
      (entry.updateMode === 'NoUpdate' ? storedDivisionId : undefined);
    if (divisionId === undefined) throw refusal(path, `The payroll ${quote(entry.name)} needs a divisionName`);
    if (divisionId !== (storedDivisionId ?? divisionId))
      run.warn(path, 'A payroll keeps the division that it was created with');
    return { ...entry, ...resolveClusterSetNames(entry), divisionId };
  });

  const payrolls = await run.save(payrollStore, { tenantId }, listPath, resolved);
  const exported = await Array.fromAsync(payrolls, ({ entry, path }) =>
    resolveExportedChanges(run, tenantId, [...path, 'cases'], entry.cases),
  );
  await restoreCaseChanges(run, tenantId, exported.flat(), keepsRevisions);
  for (const { entry, path, item } of payrolls) {
    await run.save(payrollLayerStore, { tenantId, payrollId: item.id }, [...path, 'layers'], entry.layers);
    await enterCaseChanges(run, services, tenantId, item, [...path, 'cases'], entry.cases);
  }
}

export async function importPayruns(
  run: ImportRun,
  tenantId: number,
  listPath: Path,
  entries: ExchangeTenant['payruns'],
): Promise<void> {
  const payrolls = await run.directory(
    payrollStore,
    { tenantId },
    entries.map(({ payrollName }) => payrollName),
  );
  const resolved = entries.map((entry, index) => ({
    ...entry,
    payrollId: payrolls.idOf(entry.payrollName, [...listPath, index, 'payrollName']),
    retroBackCycles: resolveRetroBackCycles(entry),
  }));
  for (const { entry, path, item } of await run.save(payrunStore, { tenantId }, listPath, resolved)) {
    await run.save(
      payrunParameterStore,
      { tenantId, payrunId: item.id },
      [...path, 'payrunParameters'],
      entry.payrunParameters,
    );
  }
}
