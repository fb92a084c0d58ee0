import { Client } from '@wagewright/client';
import { disk } from '@wagewright/files/node';
import { type Check, runTest, type TestedFile } from '@wagewright/payroll-tests';
import { withActivity } from '../output/progress';
import { formatCount, print } from '../output/terminal';

interface ShowChoices {
  readonly showsNotes?: boolean;
  readonly showsPasses?: boolean;
}

const INDENT = '      ';

export function hasFailed({ outcome }: TestedFile): boolean {
  return outcome.failures.length > 0;
}

export async function runTimed(client: Client, check: Check): Promise<TestedFile> {
  const started = performance.now();
  const outcome = await withActivity(`Testing ${check.name}`, () => runTest(client, disk, check));
  return { name: check.name, outcome, milliseconds: Math.round(performance.now() - started) };
}

export function printTested(file: TestedFile, { showsNotes, showsPasses }: ShowChoices): void {
  const { comparedCount, failures, notes, passes = [], skipped = [] } = file.outcome;
  if (hasFailed(file)) print(`FAIL  ${file.name}`, 'red');
  else print(`PASS  ${file.name} (${formatCount(comparedCount, 'result')})`, 'green');
  for (const failure of failures) print(INDENT + failure);
  for (const test of skipped) print(`SKIP  ${test}`, 'yellow');
  for (const pass of showsPasses ? passes : []) print(`${INDENT}ok: ${pass}`);
  for (const note of showsNotes ? notes : []) print(`${INDENT}Note: ${note}`);
}

export function printTotals(passed: number, failed: number): void {
  print(`${passed} passed, ${failed} failed`, failed > 0 ? 'red' : 'green');
}

export function testedAsJson(files: readonly TestedFile[]): object {
  const failed = files.filter(hasFailed).length;
  const details = files.map(({ name, milliseconds, outcome: { comparedCount, failures, notes, skipped = [] } }) => ({
    file: name,
    comparedCount,
    failures,
    skipped,
    notes,
    milliseconds,
  }));
  return { passed: files.length - failed, failed, files: details };
}
