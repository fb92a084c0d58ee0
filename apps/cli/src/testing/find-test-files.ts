import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { simpleTestKinds } from '@wagewright/payroll-tests';

/** For a folder of simple cases or of their tests, the test files below it. Any other name stands for itself. */
export async function findTestFiles(name: string): Promise<string[]> {
  const below = await readdir(name, { recursive: true }).catch((): string[] => []);
  const files = below.map((file) => path.join(name, file)).sort();
  const tests = files.filter(
    (file) =>
      /\.json$/i.test(file) &&
      simpleTestKinds.some((kind) => kind.toLowerCase() === path.basename(path.dirname(file)).toLowerCase()),
  );
  return tests.length > 0 ? tests : [name];
}
