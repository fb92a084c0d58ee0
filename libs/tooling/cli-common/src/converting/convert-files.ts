import { existsSync } from 'node:fs';
import path from 'node:path';
import {
  exchangeBytes,
  type ExchangeFile,
  FileError,
  formatOfFile,
  looksLikeExchange,
  mergeExchangeFiles,
  writeData,
} from '@wagewright/files';
import {
  detectWorkbookKind,
  disk,
  filesMatching,
  isMask,
  readCaseWorkbook,
  readDataFile,
  readExchangeFile,
  readRegulationWorkbook,
  resolvePath,
  type WorkbookChoices,
} from '@wagewright/files/node';
import {
  caseTestSchema,
  kindOfFile,
  readCaseTestFile,
  readReportTestFile,
  reportTestSchema,
  type TestKind,
} from '@wagewright/payroll-tests';
import { isSheetFile, openWorkbook } from '../importing/import-workbook';
import { reportWritten, saveExchange, saveFile } from '../output/save-file';
import { printFileWarnings, printNotice } from '../output/terminal';

export const convertibleKinds = ['exchange', 'case-test', 'report-test'] as const;
type ConvertibleKind = (typeof convertibleKinds)[number];

export interface ConvertChoices extends WorkbookChoices {
  readonly kind?: ConvertibleKind;
  readonly recursive?: boolean;
  /** By default beside the source, in the other format. */
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** An exchange file, or a workbook that stands for one. */
async function readAsExchange(name: string, choices: WorkbookChoices): Promise<ExchangeFile> {
  if (!isSheetFile(name)) return readExchangeFile(name);
  const workbook = await openWorkbook(name, choices);
  const kind = detectWorkbookKind(workbook);
  if (kind === 'employees')
    throw new FileError(
      `${name}: This is neither a regulation nor a case workbook. A sheet of employees goes to "wagewright import"`,
    );
  return kind === 'regulation'
    ? readRegulationWorkbook(name, workbook, choices)
    : readCaseWorkbook(name, workbook, choices, null);
}

/** Skips files that a mask matches but that are not exchange files, such as settings, with a notice. */
async function withoutForeignFiles(
  masks: readonly string[],
  isRecursive: boolean | undefined,
  isOwn: (name: string) => boolean,
): Promise<string[]> {
  const names: string[] = [];
  for (const mask of masks) {
    for (const name of filesMatching(mask, isRecursive)) {
      const isKept =
        !isMask(mask) ||
        isOwn(name) ||
        /\.(zip|xlsx)$/i.test(name) ||
        (formatOfFile(name) && looksLikeExchange((await readDataFile(name)).document.content));
      if (isKept) names.push(name);
      else printNotice(`${name} is no exchange file, and is passed over`);
    }
  }
  if (names.length === 0) throw new FileError(`No exchange file matches ${masks.join(', ')}`);
  return [...new Set(names)];
}

function detectKind(name: string, chosen: ConvertibleKind | undefined): ConvertibleKind {
  const byInfix: Partial<Record<TestKind, ConvertibleKind>> = { case: 'case-test', report: 'report-test' };
  return chosen ?? byInfix[kindOfFile(name)] ?? 'exchange';
}

function defaultTargetName(name: string): string {
  const { dir, name: stem } = path.parse(name);
  return resolvePath(stem + (formatOfFile(name) === 'json' ? '.yaml' : '.json'), dir);
}

async function converted(name: string, target: string, choices: ConvertChoices): Promise<string | Uint8Array> {
  const kind = detectKind(name, choices.kind);
  if (kind === 'exchange') {
    const { source, warnings } = await readAsExchange(name, choices);
    printFileWarnings(warnings);
    return exchangeBytes(target === '-' ? 'out.json' : target, source.document.content);
  }
  const file = await readDataFile(name);
  await (kind === 'case-test' ? readCaseTestFile(disk, file) : readReportTestFile(disk, file));
  return writeData(
    kind === 'case-test' ? caseTestSchema : reportTestSchema,
    file.document.content,
    formatOfFile(target) ?? 'json',
  );
}

/** Writes nothing unless every file can be converted. */
export async function convertFiles(masks: readonly string[], choices: ConvertChoices): Promise<void> {
  const names = await withoutForeignFiles(
    masks,
    choices.recursive,
    (name) => detectKind(name, choices.kind) !== 'exchange',
  );
  if (choices.out !== undefined && names.length > 1)
    throw new Error('--out takes one file. "wagewright merge" makes one file of several.');
  const sources = new Map<string, string>();
  for (const name of names) {
    const target = choices.out ?? defaultTargetName(name);
    if (sources.has(target) || names.some((other) => path.resolve(other) === path.resolve(target)))
      throw new FileError(`${name}: It would overwrite ${target}, which this command also reads or writes`);
    if (!choices.force && choices.out === undefined && existsSync(target))
      throw new Error(`${target} exists already. Add --force to replace it.`);
    sources.set(target, name);
  }
  const results = await Array.fromAsync(sources, async ([target, name]) => ({
    target,
    content: await converted(name, target, choices),
  }));
  for (const { target, content } of results) {
    if (target === '-') return void process.stdout.write(content);
    await saveFile(target, content);
    reportWritten(target, choices.json);
  }
}

export async function mergeFiles(masks: readonly string[], target: string, choices: ConvertChoices): Promise<void> {
  const found = await withoutForeignFiles(masks, choices.recursive, () => false);
  // A mask finds the result of an earlier run, whose case changes would then be there twice.
  const names = found.filter((name) => masks.includes(name) || path.resolve(name) !== path.resolve(target));
  if (names.length === 0) throw new FileError(`No file but ${target} matches ${masks.join(', ')}`);
  const { source, warnings } = await mergeExchangeFiles(
    target,
    await Array.fromAsync(names, (name) => readAsExchange(name, choices)),
  );
  printFileWarnings(warnings);
  await saveExchange(target, source.document.content, choices.json);
}
