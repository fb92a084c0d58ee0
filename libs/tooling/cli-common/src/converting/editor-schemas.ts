import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { exchangeSchema } from '@wagewright/contracts';
import { buildEditorSchema } from '@wagewright/files';
import { lookupMapSchema, manifestSchema } from '@wagewright/files/node';
import { caseTestSchema, reportTestSchema } from '@wagewright/payroll-tests';

/** Gives the names of the files. */
export function writeEditorSchemas(folder: string): Promise<string[]> {
  const schemas = {
    exchange: buildEditorSchema(exchangeSchema, 'Wagewright exchange file or payrun test'),
    // Expectations are often pasted from the API's answers, with more properties than a test compares.
    'case-test': buildEditorSchema(caseTestSchema, 'Wagewright case test', true),
    'report-test': buildEditorSchema(reportTestSchema, 'Wagewright report test', true),
    'lookup-map': buildEditorSchema(lookupMapSchema, 'Wagewright map of a lookup in a text file'),
    'regulation-package': buildEditorSchema(manifestSchema, 'Wagewright regulation package', true),
  };
  return Array.fromAsync(Object.entries(schemas), async ([name, schema]) => {
    const file = path.join(folder, `${name}.schema.json`);
    await mkdir(folder, { recursive: true });
    await writeFile(file, `${JSON.stringify(schema, null, 2)}\n`);
    return file;
  });
}
