import { Client } from '@wagewright/client';
import { derivedPayroll, divisions, payrolls, users } from '@wagewright/contracts';
import { fileLimits, namingFile } from '@wagewright/files';
import {
  readCaseWorkbook,
  readCaseWorkbookHead,
  readWholeFile,
  readWorkbook,
  type Spelling,
  type Workbook,
  type WorkbookChoices,
} from '@wagewright/files/node';
import { findNamed, findTenantId } from '../platform/find';
import { type ImportChoices, importFile } from './import-exchange';

const SHEET_ENDING = /\.(xls[xmb]?|ods|csv|tsv|txt)$/i;

export function isSheetFile(name: string): boolean {
  return SHEET_ENDING.test(name);
}

export async function openWorkbook(name: string, { encoding }: Spelling): Promise<Workbook> {
  const bytes = await readWholeFile(name, fileLimits.sheetBytes);
  return namingFile(name, () => readWorkbook(bytes, encoding));
}

/** The payroll says of which type each value is, so the cells are read only once it is found. */
export async function importCaseWorkbook(
  client: Client,
  name: string,
  workbook: Workbook,
  choices: WorkbookChoices & ImportChoices,
): Promise<void> {
  const head = readCaseWorkbookHead(name, workbook, choices);
  const tenantId = await findTenantId(client, head.tenant);
  await findNamed(client, users, { tenantId }, head.user);
  await findNamed(client, divisions, { tenantId }, head.division);
  const payroll = await findNamed(client, payrolls, { tenantId }, head.payroll);
  const known = await client.call(derivedPayroll.caseFields, { tenantId, payrollId: payroll.id });
  await importFile(client, await readCaseWorkbook(name, workbook, choices, known), choices);
}
