import { Client } from '@wagewright/client';
import {
  ApiError,
  caseChanges,
  type Draft,
  type Path,
  payrollCases,
  type PayrollDates,
  type Problem,
} from '@wagewright/contracts';
import { DataFile, type FileSource } from '@wagewright/files';
import { readCustomTestNames } from '../test-files';
import type { TestOutcome } from '../test-outcome';
import { CaseComparison } from './case-comparison';
import { type CaseTestFile, readCaseTestFile, type TestChange, testLists } from './case-test-file';
import { TestPayroll } from './test-payroll';

type TestOf<List extends (typeof testLists)[number]> = CaseTestFile[List][number];

function requirePart<Part>(part: Part | null, name: string): Part {
  if (part === null) throw new ApiError(400, `it needs an ${name} or an ${name}File`);
  return part;
}

/** Runs the tests of one file in order, up to the first that fails. */
class CaseTestRun {
  readonly notes: Problem[] = [];
  readonly skipped: Problem[] = [];
  readonly passes: string[] = [];
  private readonly dates: Draft<PayrollDates>;

  constructor(
    private readonly payroll: TestPayroll,
    private readonly file: CaseTestFile,
    private readonly customNames: ReadonlySet<string>,
  ) {
    this.dates = { evaluationDate: file.evaluationDate, regulationDate: file.regulationDate ?? file.evaluationDate };
  }

  async run(): Promise<Problem[]> {
    const start = new CaseComparison(this.file.testName ?? 'set-up');
    await this.attempt(start, ['initCases'], () => this.enter(this.file.initCases));
    if (start.failures.length > 0) return start.failures;
    return (
      (await this.runList('availableTests', this.testAvailable)) ??
      (await this.runList('buildTests', this.testBuild)) ??
      (await this.runList('validateTests', this.testValidate)) ??
      []
    );
  }

  private async runList<List extends (typeof testLists)[number]>(
    listName: List,
    runOne: (comparison: CaseComparison, output: Path, test: TestOf<List>) => Promise<void>,
  ): Promise<Problem[] | null> {
    for (const [index, test] of this.file[listName].entries()) {
      const path = [listName, index];
      if (this.customNames.has(test.testName)) {
        this.skipped.push({ path, message: `Test ${test.testName} is skipped: it is written as a C# method` });
        continue;
      }
      const comparison = new CaseComparison(test.testName);
      await this.attempt(comparison, path, async () => {
        await this.enter(test.initCases);
        await runOne.call(this, comparison, [...path, 'output'], test);
      });
      if (comparison.failures.length > 0) return comparison.failures;
      this.passes.push(`Test ${test.testName}`);
    }
    return null;
  }

  private async attempt(comparison: CaseComparison, path: Path, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      comparison.fail(path, error.message.replaceAll('\n', '; '));
    }
  }

  private async enter(changes: readonly TestChange[]): Promise<void> {
    const { client, ids } = this.payroll;
    for (const change of changes)
      await client.call(caseChanges.add, ids, { body: await this.payroll.toChangeSetup(change) });
  }

  private async testAvailable(comparison: CaseComparison, output: Path, test: TestOf<'availableTests'>): Promise<void> {
    const definition = await this.payroll.findCase(test.caseName, this.dates);
    if (!definition)
      this.notes.push({ path: output, message: `The payroll has no case ${test.caseName}, so it is not available` });
    const isAvailable = definition !== undefined && (await this.payroll.isAvailable(definition, this.dates));
    comparison.expect(output, `case ${test.caseName} is available`, test.output, isAvailable);
  }

  private async testBuild(comparison: CaseComparison, output: Path, test: TestOf<'buildTests'>): Promise<void> {
    const { client, ids } = this.payroll;
    const body = await this.payroll.toChangeSetup(requirePart(test.input, 'input'));
    const built = await client.call(
      payrollCases.build,
      { ...ids, caseName: body.case.caseName },
      { query: this.dates, body },
    );
    comparison.compareCase(output, requirePart(test.output, 'output'), built);
  }

  private async testValidate(comparison: CaseComparison, output: Path, test: TestOf<'validateTests'>): Promise<void> {
    const { client, ids } = this.payroll;
    const expected = requirePart(test.output, 'output');
    const body = await this.payroll.toChangeSetup(requirePart(test.input, 'input'));
    const [issue] = expected.issues;
    try {
      const change = await client.call(caseChanges.add, ids, { body });
      if (issue) comparison.fail(output, 'the change was accepted, and an issue is expected');
      else comparison.compareChange(output, expected, change);
    } catch (error) {
      // The number of an expected issue is the status of the refusal.
      const isExpected = error instanceof ApiError && issue !== undefined && error.status === (issue.number || 400);
      if (!isExpected) throw error;
    }
  }
}

export async function runCaseTest(client: Client, fileSource: FileSource, source: DataFile): Promise<TestOutcome> {
  const file = await readCaseTestFile(fileSource, source);
  const payroll = await source.locating(() => TestPayroll.open(client, file));
  const run = new CaseTestRun(payroll, file, await readCustomTestNames(fileSource, source, file));
  const failures = (await run.run()).map((problem) => source.describe(problem));
  const { passes } = run;
  if (passes.length + failures.length === 0) failures.push(`${source.name}: The file has no test that can be run`);
  const placed = (problems: readonly Problem[]): string[] => problems.map((problem) => source.describe(problem));
  return { comparedCount: passes.length, failures, notes: placed(run.notes), passes, skipped: placed(run.skipped) };
}
