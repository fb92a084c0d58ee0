import { Injectable } from '@nestjs/common';
import { ApiError, type SheetReport, type SheetUpload } from '@wagewright/contracts';
import { Database, type Transaction } from '@wagewright/database';
import { describeProblems, type EmployeeSheet, readEmployeeSheet, type SheetField } from '@wagewright/files/node';
import { tenantStore, userStore } from '@wagewright/organisation';
import { refusal } from '@wagewright/payroll';
import { Settings } from '@wagewright/platform';
import { derivedCaseFields, derivedCases, type PayrollIds, PayrollLayers } from '@wagewright/regulations';
import { Sandbox } from '@wagewright/sandbox';
import { now } from '@wagewright/utilities';
import { ImportRun } from '../import-run';
import { inImportTransaction, lockTenants } from '../import-transaction';
import { importSheetEmployees } from './sheet-employees';
import { importSheetValues } from './sheet-values';

const BASE64 = /^[\w+/\s-]*={0,2}\s*$/;

async function sheetFieldsOf(layers: PayrollLayers): Promise<SheetField[]> {
  const cases = new Map((await derivedCases(layers)).map((definition) => [definition.name, definition]));
  return (await derivedCaseFields(layers)).flatMap(({ field, holder }) => {
    const definition = cases.get(holder.name);
    if (definition?.caseType !== 'Employee') return [];
    return { ...field, caseName: definition.name, slots: definition.slots.map(({ name }) => name) };
  });
}

function reportOf({ sheet, columns, rows, findings }: EmployeeSheet, run: ImportRun, isDryRun: boolean): SheetReport {
  const { problems, problemCount, warnings } = findings;
  return {
    isStored: !isDryRun && problemCount === 0,
    sheet: sheet?.name ?? null,
    rowCount: rows.length,
    columns: columns?.meanings ?? [],
    counts: run.counts,
    problemCount,
    problems: problems.toSorted((left, right) => (left.row ?? 0) - (right.row ?? 0)),
    warnings,
  };
}

@Injectable()
export class SheetImportsService {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly settings: Settings,
  ) {}

  async import(ids: PayrollIds, upload: SheetUpload, isDryRun: boolean): Promise<SheetReport> {
    const { database, sandbox, settings } = this;
    const { tenantId } = ids;
    if (!BASE64.test(upload.content)) throw refusal(['content'], 'The file must be in base64');
    const layers = await PayrollLayers.open(database, ids, { evaluationDate: null, regulationDate: null });
    const tenant = await tenantStore.get(database, {}, tenantId);
    await userStore.get(database, { tenantId }, upload.userId);
    const sheet = readEmployeeSheet(Buffer.from(upload.content, 'base64'), await sheetFieldsOf(layers), upload);

    const work = async (transaction: Transaction): Promise<SheetReport> => {
      await lockTenants(transaction, [tenant.identifier]);
      const run = new ImportRun(transaction, now(), upload.created, false, settings);
      const target = { run, tenantId, payroll: layers.payroll, sheet };
      const employeeIds = await importSheetEmployees(target);
      await importSheetValues(target, { sandbox, settings }, employeeIds, upload);
      return reportOf(sheet, run, isDryRun);
    };
    const report = await inImportTransaction(database, work, ({ isStored }) => isStored);
    if (isDryRun || report.isStored) return report;
    throw ApiError.of(
      400,
      describeProblems(report).map((message) => ({ path: [], message })),
    );
  }
}
