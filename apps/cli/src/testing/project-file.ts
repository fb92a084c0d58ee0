import { existsSync } from 'node:fs';
import { fields, findUnknownProperties, readWith } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { readDataFile } from '@wagewright/files/node';
import { z } from 'zod';

const { list, object, required, text } = fields;
export const PROJECT_FILE = 'wagewright.yaml';

const projectSchema = object({ setup: list(required(text)), tests: list(required(text)) });

/** The setup and test files that `wagewright test` uses in this folder when it gets no arguments. */
export async function readProjectFile(): Promise<z.output<typeof projectSchema>> {
  if (!existsSync(PROJECT_FILE)) return { setup: [], tests: [] };
  const file = await readDataFile(PROJECT_FILE);
  const { content } = file.document;
  const unknown = findUnknownProperties(projectSchema, content).map((property) => ({
    path: property.path,
    message: 'Only setup and tests are known',
  }));
  if (unknown[0]) throw new FileError(file.describe(unknown[0]));
  return file.checking(() => readWith(projectSchema, content));
}
