import path from 'node:path';
import { Client } from '@wagewright/client';
import { ApiError, importEmployeeSheet, limits, payrolls, type SheetReport, tenants } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { describeFinding, describeProblems, readWholeFile, type Spelling } from '@wagewright/files/node';
import { Instant } from '@wagewright/values';
import { withActivity } from '../output/progress';
import { formatCount, print, printFileWarnings, printJson } from '../output/terminal';
import { chooseByName, findUser } from '../platform/find';
import { type ImportChoices, printCounts } from './import-exchange';

/** Base64 makes a file a third longer. */
const MAX_SHEET_BYTES = (limits.fileLength / 4) * 3;

export interface SheetOptions extends Spelling, ImportChoices {
  readonly tenant?: string;
  readonly payroll?: string;
  readonly user?: string;
  readonly sheet?: string;
  readonly start?: Instant;
  readonly created?: Instant;
  readonly reason?: string;
  readonly column?: readonly string[];
  readonly ignoreColumn?: readonly string[];
}

function parseColumnOptions({ column = [], ignoreColumn = [] }: SheetOptions): Record<string, string> {
  const renamed = column.map((text) => {
    const [, header, target = ''] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
    if (header === undefined) throw new Error(`Write --column "${text}" as Header=Field.`);
    return [header, target] as const;
  });
  return Object.fromEntries([...renamed, ...ignoreColumn.map((header) => [header, ''] as const)]);
}

export async function readEmployeeSheetFile(name: string): Promise<string> {
  return (await readWholeFile(name, MAX_SHEET_BYTES)).toString('base64');
}

export async function importEmployeeSheetFile(
  client: Client,
  name: string,
  content: string,
  options: SheetOptions,
): Promise<void> {
  const { sheet, start, created, decimalMark, dateOrder, encoding, json } = options;
  const tenantId = chooseByName(
    'tenant',
    await client.list(tenants.list, {}),
    (it) => it.identifier,
    options.tenant,
  ).id;
  const payrollId = chooseByName(
    'payroll',
    await client.list(payrolls.list, { tenantId }),
    (it) => it.name,
    options.payroll,
  ).id;
  const userId = (await findUser(client, tenantId, options.user)).id;
  const reason = options.reason ?? `From ${path.basename(name)}`;
  const body = {
    content,
    userId,
    sheet,
    start,
    created,
    reason,
    decimalMark,
    dateOrder,
    encoding,
    columns: parseColumnOptions(options),
  };
  const send = (dryRun = false): Promise<SheetReport> =>
    client.call(importEmployeeSheet, { tenantId, payrollId }, { query: { dryRun }, body });

  const report = await withActivity(`Importing ${name}`, () =>
    send(options.dryRun).catch(async (error: unknown) => {
      // Only a dry run answers with the whole report of a bad sheet.
      const checked = error instanceof ApiError && error.problems.length > 0 ? await send(true) : null;
      if (!checked?.problemCount) throw error;
      return checked;
    }),
  );
  printFileWarnings(report.warnings.map((warning) => `${name}: ${describeFinding(warning)}`));
  if (json) printJson({ file: name, ...report });
  if (report.problemCount > 0) {
    const summary = `${formatCount(report.problemCount, 'problem')}. Nothing is imported.`;
    throw new FileError([...describeProblems(report), summary].map((line) => `${name}: ${line}`).join('\n'));
  }
  if (json) return;
  printCounts(name, report.counts, options.dryRun);
  const read = report.columns.flatMap(({ header, meaning }) => (meaning === null ? [] : `${header} as ${meaning}`));
  print(`\nRead ${formatCount(report.rowCount, 'row')}: ${read.join(', ')}`);
}
