import { fields, matchLetterCase, readWith } from '@wagewright/contracts';
import { z } from 'zod';
import { DataFile, FileError } from '../data-file';
import type { FileSource } from '../file-source';

const { defaulted, flag, list, moment, name, object, oneOf, optional, optionalObject, required, text, textMap } =
  fields;

export const simpleFieldSchema = object({
  name: required(name),
  label: optional(text),
  valueType: defaulted(oneOf(['String', 'DateTime', 'Integer', 'Boolean', 'Decimal']), 'String'),
  required: defaulted(flag, false),
  hidden: defaulted(flag, false),
  moment: defaulted(flag, false),
  attributes: optional(textMap),
});
export type SimpleField = z.output<typeof simpleFieldSchema>;

const simpleCaseSchema = object({
  name: required(name),
  label: optional(text),
  fields: list(required(name)),
  availableExpression: optional(text),
  buildExpression: optional(text),
  validateExpression: optional(text),
});
export type SimpleCase = z.output<typeof simpleCaseSchema>;

export const simpleValueSchema = object({
  field: required(name),
  created: optional(moment),
  period: optionalObject(object({ start: optional(moment), end: optional(moment) })),
  value: optional(text),
});
export type SimpleValue = z.output<typeof simpleValueSchema>;

/** The cases, fields and stored values of the simple case format. */
export interface SimpleCases {
  /** The file of the cases, for messages. */
  readonly source: string;
  readonly cases: readonly SimpleCase[];
  readonly fields: readonly SimpleField[];
  readonly values: readonly SimpleValue[];
}

const FILE_NAMES = { cases: 'cases.json', fields: 'casefields.json', values: 'casevalues.json' };

/** Each file of this format is a list, and its property names may be in any letter case. */
export function readSimpleList<Item>(file: DataFile, item: z.ZodType<Item>): Promise<Item[]> {
  return file.locating(() => {
    const schema = list(item);
    matchLetterCase(schema, file.document.content);
    return readWith(schema, file.document.content);
  });
}

/** The data files in a folder or in its `Data`. None, unless there is a `Cases.json`. */
export function findSimpleFiles(fileSource: FileSource, folder: string): string[] {
  const { path } = fileSource;
  for (const candidate of [path.join(folder, 'Data'), folder]) {
    const names = fileSource.list(candidate);
    const found = names.filter((file) => Object.values(FILE_NAMES).includes(file.toLowerCase()));
    if (found.some((file) => file.toLowerCase() === FILE_NAMES.cases))
      return found.map((file) => path.join(candidate, file));
  }
  return [];
}

/** The files are told apart by their names. */
export async function readSimpleCases(fileSource: FileSource, files: readonly string[]): Promise<SimpleCases> {
  const named = (wanted: string): string | undefined =>
    files.find((file) => fileSource.path.basename(file).toLowerCase() === wanted);
  const [casesFile, fieldsFile, valuesFile] = Object.values(FILE_NAMES).map(named);
  if (!casesFile || !fieldsFile)
    throw new FileError(`${files[0] ?? ''}: Simple cases need both a Cases.json and a CaseFields.json`);

  const source = await DataFile.read(fileSource, casesFile);
  const cases = await readSimpleList(source, simpleCaseSchema);
  const caseFields = await readSimpleList(await DataFile.read(fileSource, fieldsFile), simpleFieldSchema);
  for (const [index, { fields: names }] of cases.entries()) {
    const position = names.findIndex((fieldName) => !caseFields.some((field) => field.name === fieldName));
    if (position >= 0)
      throw new FileError(
        source.describe({ path: [index, 'fields', position], message: `${fieldsFile} has no such field` }),
      );
  }
  const values = valuesFile ? await readSimpleList(await DataFile.read(fileSource, valuesFile), simpleValueSchema) : [];
  return { source: casesFile, cases, fields: caseFields, values };
}
