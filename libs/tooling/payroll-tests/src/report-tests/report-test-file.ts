import { fields, readWith, reportParameterSchema, reportRequestSchema, tableRelation } from '@wagewright/contracts';
import type { DataFile, FileSource } from '@wagewright/files';
import type { z } from 'zod';
import { inlineTestFiles } from '../test-files';

const { list, name, object, optional, optionalObject, required, text } = fields;

const expectedTableSchema = object({
  name: required(text),
  columns: list(
    object({
      name: required(text),
      valueType: optional(text),
      valueBaseType: optional(text),
      expression: optional(text),
    }),
  ),
  /** Null compares no rows, and an empty list expects none. */
  rows: optionalObject(list(object({ values: list(optional(text)) }))),
});
export type ExpectedTable = z.output<typeof expectedTableSchema>;

const expectedDataSetSchema = object({ tables: list(expectedTableSchema), relations: list(tableRelation) });
export type ExpectedDataSet = z.output<typeof expectedDataSetSchema>;

const test = {
  testName: required(text),
  reportName: required(name),
  input: optionalObject(reportRequestSchema.extend({ userIdentifier: optional(name) })),
};

export const reportTestSchema = object({
  testName: optional(text),
  tenantIdentifier: required(name),
  userIdentifier: required(name),
  regulationName: required(name),
  customTestFiles: list(required(text)),
  buildTests: list(object({ ...test, output: list(reportParameterSchema) })),
  executeTests: list(object({ ...test, output: optionalObject(expectedDataSetSchema) })),
});
export type ReportTestFile = z.output<typeof reportTestSchema>;

export const reportTestLists = ['buildTests', 'executeTests'] as const;

export async function readReportTestFile(fileSource: FileSource, file: DataFile): Promise<ReportTestFile> {
  await inlineTestFiles(fileSource, file, reportTestLists);
  return file.checking(() => readWith(reportTestSchema, file.document.content));
}
