import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import {
  findNamed,
  print,
  printNotice,
  readReportParameters,
  reportWritten,
  safeFileName,
  saveDocument,
  saveFile,
} from '@wagewright/cli-common';
import { Client, equalTo } from '@wagewright/client';
import {
  type Draft,
  fields,
  regulations,
  type ReplyOf,
  type ReportRequest,
  reports,
  reportSets,
  users,
} from '@wagewright/contracts';
import { formatOfFile, writeData } from '@wagewright/files';
import { resolvePath } from '@wagewright/files/node';
import type { Json } from '@wagewright/values';
import { ConsoleArguments } from '../console-arguments';
import { type ConsoleCommand, inTenant } from '../console-command';

const FORMATS = {
  pdf: 'pdf',
  excel: 'xlsx',
  xml: 'xml',
  xmlraw: 'xmlraw',
  json: 'json',
  html: 'html',
  csv: 'csv',
} as const;
const FORMAT_TOGGLES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];
const NAMING = ['Tenant', 'User', 'Regulation', 'Report'];
const DOCUMENT_PARAMETERS = [...NAMING, 'ParameterFile?', 'Culture?', 'TargetFile?'];
const DEFAULT_PARAMETER_FILE = 'parameters.json';
const SKELETON_COLUMNS = 8;
const OPENERS: Partial<Record<string, string>> = { darwin: 'open', win32: 'explorer.exe' };

interface ReportCall {
  readonly ids: Record<'tenantId' | 'regulationId' | 'reportId', number>;
  readonly body: Draft<ReportRequest>;
}

async function prepareReportCall(given: ConsoleArguments, client: Client, tenantId: number): Promise<ReportCall> {
  const name = given.text('Report');
  const regulation = await findNamed(client, regulations, { tenantId }, given.text('Regulation'));
  const ids = { tenantId, regulationId: regulation.id };
  const prefixed = (await client.list(reports.list, ids, equalTo('name', `${regulation.namespace}.${name}`)))[0];
  const report = prefixed ?? (await findNamed(client, reports, ids, name));
  const user = await findNamed(client, users, { tenantId }, given.text('User'));
  const usual = resolvePath(DEFAULT_PARAMETER_FILE);
  const parameters = await readReportParameters({
    parameters: given.optionalPath('ParameterFile') ?? (existsSync(usual) ? usual : undefined),
  });
  return {
    ids: { ...ids, reportId: report.id },
    body: { userId: user.id, culture: given.optionalText('Culture'), parameters },
  };
}

/** Opens the file in the desktop's default program, but only when the output is a terminal. */
function openIfAsked(given: ConsoleArguments, file: string): void {
  if (!given.has('shellopen') || !process.stdout.isTTY) return;
  spawn(OPENERS[process.platform] ?? 'xdg-open', [path.resolve(file)], { detached: true, stdio: 'ignore' })
    .on('error', () => printNotice(`Notice: No program was found to open ${file}`))
    .unref();
}

async function renderDocument(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  if (given.has('word')) throw new Error("Word documents come from .NET's FastReport. Use /pdf, /html or /excel.");
  const { ids, body } = await prepareReportCall(given, client, tenantId);
  const download = await client.download(reportSets.render, ids, {
    query: { format: FORMATS[given.oneOf(FORMAT_TOGGLES) ?? 'pdf'] },
    body,
  });
  const target = given.optionalPath('TargetFile');
  if (target !== undefined) await mkdir(path.dirname(target), { recursive: true });
  await saveDocument(download, target);
  openIfAsked(given, target ?? download.fileName);
}

async function executeReport(
  given: ConsoleArguments,
  client: Client,
  tenantId: number,
): Promise<ReplyOf<typeof reportSets.execute>> {
  const { ids, body } = await prepareReportCall(given, client, tenantId);
  const response = await client.call(reportSets.execute, ids, { body });
  for (const notice of response.notices) printNotice(`Notice: ${notice}`);
  return response;
}

async function saveReportData(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const { result } = await executeReport(given, client, tenantId);
  await saveFile(given.path('OutputFile'), `${JSON.stringify(result, null, 2)}\n`);
  reportWritten(given.path('OutputFile'));
}

async function buildLayout(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const target =
    given.optionalPath('TargetFile') ??
    given.optionalPath('TemplateFile') ??
    `${safeFileName(given.text('Report'))}.yaml`;
  const format = formatOfFile(target);
  if (!format)
    throw new Error(
      `${target}: FastReport templates need .NET. Name a .yaml file to get a layout, which docs/report-templates.md describes.`,
    );
  const { reportName, result } = await executeReport(given, client, tenantId);
  for (const { name, columns } of result.tables) print(`${name}: ${columns.map((column) => column.name).join(', ')}`);
  if (existsSync(target)) return print(`${target} stays as it is: a layout has no schema to refresh`);
  const tables = result.tables.flatMap(({ name, columns }): Json[] => [
    { heading: name },
    { table: name, columns: columns.slice(0, SKELETON_COLUMNS).map((column) => ({ value: column.name })) },
  ]);
  await saveFile(
    target,
    writeData(fields.optional(fields.anyJson), { name: reportName, body: [{ title: reportName }, ...tables] }, format),
  );
  reportWritten(target);
  openIfAsked(given, target);
}

const synonyms = { ParametersFile: 'ParameterFile' };
const choices = [
  [...FORMAT_TOGGLES, 'word'],
  ['noaction', 'shellopen'],
];

export const reportCommands: readonly ConsoleCommand[] = [
  {
    name: 'Report',
    description: "make a document of a regulation's report, like report",
    parameters: DOCUMENT_PARAMETERS,
    synonyms,
    choices,
    run: inTenant(renderDocument),
  },
  {
    name: 'ReportBuild',
    description: "write a first layout for a report's tables",
    parameters: [...DOCUMENT_PARAMETERS, 'TemplateFile?'],
    synonyms,
    choices,
    run: inTenant(buildLayout),
  },
  {
    name: 'DataReport',
    description: "write a report's tables as JSON",
    parameters: ['OutputFile', ...NAMING, 'ParameterFile?', 'Culture?'],
    synonyms,
    run: inTenant(saveReportData),
  },
];
