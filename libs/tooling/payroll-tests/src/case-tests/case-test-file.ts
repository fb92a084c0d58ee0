import { attributes, caseChangeSet, caseValueSchema, fields, readWith } from '@wagewright/contracts';
import { DataFile, type FileSource } from '@wagewright/files';
import { z } from 'zod';
import { inlineTestFiles } from '../test-files';

const { defaulted, flag, integer, list, moment, name, object, optional, optionalObject, required, text } = fields;

/** A change that names no user or employee takes those of the test file. */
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

export const caseTestSchema = object({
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

export async function readCaseTestFile(fileSource: FileSource, file: DataFile): Promise<CaseTestFile> {
  await inlineTestFiles(fileSource, file, testLists);
  return file.checking(() => readWith(caseTestSchema, file.document.content));
}
