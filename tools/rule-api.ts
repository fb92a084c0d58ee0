// Writes the declaration file of the rule API, and the reference pages.
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { referenceFiles } from '@wagewright/rule-compiler';

for (const [name, text] of Object.entries(referenceFiles())) {
  const file = path.join(import.meta.dirname, '..', name);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, text);
}
