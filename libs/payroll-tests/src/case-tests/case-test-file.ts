import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { attributes, caseChangeSet, caseValueSchema, fields, readWith } from '@wagewright/contracts';
import { DataFile, FileError } from '@wagewright/exchange';
import { isJsonObject } from '@wagewright/values';
import { z } from 'zod';

const { defaulted, flag, integer, list, moment, name, object, optional, optionalObject, required, text } = fields;

/** Whom it leaves out, the file names. */
const changeSchema = caseChangeSet.extend({ userIdentifier: optional(name) });
export type TestChange = z.output<typeof changeSchema>;

const expectedFieldSchema = object({
  name: required(name),
  value: optional(text),
  start: optional(moment),
  end: optional(moment),
  attributes,
  valueAttributes: attributes,
});
export type ExpectedField = z.output<typeof expectedFieldSchema>;

export interface ExpectedCase {
  readonly name: string | null;
  readonly caseSlot: string | null;
  readonly slots: readonly { readonly name: string }[];
  readonly fields: readonly ExpectedField[];
  readonly relatedCases: readonly ExpectedCase[];
}

const expectedCaseSchema: z.ZodType<ExpectedCase> = object({
  name: optional(name),
  caseSlot: optional(name),
  slots: list(object({ name: required(name) })),
  fields: list(expectedFieldSchema),
  relatedCases: list(z.lazy(() => expectedCaseSchema)),
});

const expectedChangeSchema = object({
  values: list(caseValueSchema),
  ignoredValues: list(caseValueSchema),
  issues: list(object({ number: defaulted(integer, 0) })),
});
export type ExpectedChange = z.output<typeof expectedChangeSchema>;

const test = { testName: required(text), initCases: list(changeSchema) };

const caseTestSchema = object({
  testName: optional(text),
  tenantIdentifier: required(name),
  userIdentifier: required(name),
  payrollName: required(name),
  employeeIdentifier: optional(name),
  evaluationDate: optional(moment),
  regulationDate: optional(moment),
  initCases: list(changeSchema),
  customTestFiles: list(required(text)),
  availableTests: list(object({ ...test, caseName: required(name), output: defaulted(flag, false) })),
  buildTests: list(
    object({ ...test, input: optionalObject(changeSchema), output: optionalObject(expectedCaseSchema) }),
  ),
  validateTests: list(
    object({ ...test, input: optionalObject(changeSchema), output: optionalObject(expectedChangeSchema) }),
  ),
});
export type CaseTestFile = z.output<typeof caseTestSchema>;

export const testLists = ['availableTests', 'buildTests', 'validateTests'] as const;

function beside(file: DataFile, name: string): string {
  return path.resolve(path.dirname(file.name), name.replaceAll('\\', '/'));
}

async function inlineFiles(file: DataFile): Promise<void> {
  const { content } = file.document;
  const tests = isJsonObject(content)
    ? testLists.flatMap((listName) => content[listName] ?? []).filter(isJsonObject)
    : [];
  for (const entry of tests) {
    for (const part of ['input', 'output']) {
      const name = entry[`${part}File`];
      if (typeof name === 'string' && name !== '')
        entry[part] ??= (await DataFile.read(beside(file, name))).document.content;
    }
  }
}

export async function readCaseTestFile(file: DataFile): Promise<CaseTestFile> {
  await inlineFiles(file);
  return file.locating(() => readWith(caseTestSchema, file.document.content));
}

/** The names of the methods in the file's C# tests. Such a method takes the place of the test of its name. */
export async function readCustomTestNames(
  file: DataFile,
  { testName, customTestFiles }: CaseTestFile,
): Promise<Set<string>> {
  const names = new Set<string>();
  for (const [index, name] of customTestFiles.entries()) {
    const code = await readFile(beside(file, name), 'utf8').catch(() => {
      throw new FileError(file.describe({ path: ['customTestFiles', index], message: 'This file cannot be read' }));
    });
    const hasClass = Array.from(code.matchAll(/\bclass\s+(\w+)/g)).some(([, className]) => className === testName);
    if (hasClass) for (const [, method = ''] of code.matchAll(/\bvoid\s+(\w+)\s*\(/g)) names.add(method);
  }
  return names;
}
