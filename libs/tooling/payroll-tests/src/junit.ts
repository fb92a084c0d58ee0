import type { TestOutcome } from './test-outcome';

export interface TestedFile {
  readonly name: string;
  readonly outcome: TestOutcome;
  readonly milliseconds: number;
}

/** XML 1.0 cannot hold most control characters, even escaped. */
function escaped(text: string): string {
  return text
    .toWellFormed()
    .replace(/(?![\t\n\r])\p{Cc}|[\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function formatTotals(files: readonly TestedFile[]): string {
  const skipped = files.flatMap(({ outcome }) => outcome.skipped ?? []).length;
  const failures = files.filter(({ outcome }) => outcome.failures.length > 0).length;
  const seconds = files.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
  return `tests="${files.length + skipped}" failures="${failures}" errors="0" skipped="${skipped}" time="${seconds.toFixed(3)}"`;
}

function formatSuite(file: TestedFile): string[] {
  const { failures, notes, skipped = [] } = file.outcome;
  const name = escaped(file.name);
  const [firstFailure] = failures;
  return [
    `  <testsuite name="${name}" ${formatTotals([file])}>`,
    `    <testcase name="${name}" classname="${name}" time="${(file.milliseconds / 1000).toFixed(3)}">`,
    ...(firstFailure === undefined
      ? []
      : [`      <failure message="${escaped(firstFailure)}">${escaped(failures.join('\n'))}</failure>`]),
    ...(notes.length === 0 ? [] : [`      <system-out>${escaped(notes.join('\n'))}</system-out>`]),
    '    </testcase>',
    ...skipped.map((test) => `    <testcase name="${escaped(test)}" classname="${name}"><skipped/></testcase>`),
    '  </testsuite>',
  ];
}

/** A test case for each file, and one for each test that was skipped. */
export function formatJunitReport(files: readonly TestedFile[]): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="wagewright" ${formatTotals(files)}>`,
    ...files.flatMap(formatSuite),
    '</testsuites>',
  ];
  return `${lines.join('\n')}\n`;
}
