import { importExchange } from '@wagewright/client';
import { caseChanges, type CaseFieldSet, fields, type Path, payrollCases } from '@wagewright/contracts';
import {
  caseValueOfSimple,
  DataFile,
  exchangeOfSimpleCases,
  FileError,
  type FileSource,
  findSimpleFiles,
  locateInSimpleCases,
  readSimpleCases,
  readSimpleList,
  type SimpleCases,
  type SimpleField,
  simpleFieldSchema,
  simpleNames,
  simpleValueSchema,
} from '@wagewright/files';
import { Instant } from '@wagewright/values';
import { z } from 'zod';
import { TestBench } from '../test-bench';
import type { TestOutcome } from '../test-outcome';
import { CaseComparison, comparableText } from './case-comparison';
import { TestPayroll } from './test-payroll';

const { defaulted, flag, list, moment, name, object, optional, required, text } = fields;

export const simpleTestKinds = ['Available', 'Build', 'Validate'] as const;
/** `Tests/Build/File.json` lies two folders below the one that holds `Data`. */
const FOLDERS_UP = ['.', '..', '../..', '../../..'];

const simpleTestSchema = object({
  name: required(text),
  caseName: required(name),
  evaluationDate: optional(moment),
  expectedAvailable: optional(flag),
  expectedValid: optional(flag),
  caseFields: list(simpleFieldSchema),
  caseValues: list(simpleValueSchema),
  expectedCaseFields: list(
    object({ name: required(name), required: defaulted(flag, false), hidden: defaulted(flag, false) }),
  ),
  expectedCaseValues: list(simpleValueSchema),
});
type SimpleTest = z.output<typeof simpleTestSchema>;

interface Outcome {
  readonly values: readonly Pick<CaseFieldSet, 'name' | 'value' | 'valueType' | 'start' | 'end'>[];
  readonly fields: readonly { readonly name: string; readonly required: boolean; readonly hidden: boolean }[];
}

function detectTestKind({ path }: FileSource, file: DataFile, test: SimpleTest): (typeof simpleTestKinds)[number] {
  const folder = path.basename(path.dirname(path.resolve(file.name))).toLowerCase();
  const byContent = test.expectedAvailable !== null ? 'Available' : test.expectedValid !== null ? 'Validate' : 'Build';
  return simpleTestKinds.find((kind) => kind.toLowerCase() === folder) ?? byContent;
}

function findData(fileSource: FileSource, file: DataFile): string[] {
  const { path } = fileSource;
  for (const up of FOLDERS_UP) {
    const files = findSimpleFiles(fileSource, path.join(path.dirname(file.name), up));
    if (files.length > 0) return files;
  }
  throw new FileError(
    `${file.name}: There is no Data/Cases.json above this file; name it and CaseFields.json with --setup`,
  );
}

/** A browser has `crypto.randomUUID` only on a secure connection. */
function randomSuffix(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** One test, in a tenant of its own, since its `caseFields` change the definitions. */
class SimpleTestRun {
  readonly comparison: CaseComparison;
  private readonly workingDay: Instant;

  constructor(
    private readonly test: SimpleTest,
    private readonly path: Path,
  ) {
    this.comparison = new CaseComparison(test.name);
    this.workingDay = test.evaluationDate ?? Instant.fromUnixMilliseconds(Date.now());
  }

  async run(bench: TestBench, data: SimpleCases, kind: (typeof simpleTestKinds)[number]): Promise<void> {
    const { test, comparison, path } = this;
    const known = data.fields.map((field) => {
      const { required, hidden } = test.caseFields.find((given) => given.name === field.name) ?? field;
      return { ...field, required, hidden };
    });
    const payroll = await this.open(bench, { ...data, fields: known });
    const query = { evaluationDate: this.workingDay };
    const definition = await payroll.findCase(test.caseName);
    if (!definition) return comparison.fail([...path, 'caseName'], `there is no case ${test.caseName}`);
    if (kind === 'Available') {
      return comparison.expect(
        path,
        'the case is available',
        test.expectedAvailable ?? true,
        await payroll.isAvailable(definition, query),
      );
    }

    const values = test.caseValues.map((value) => caseValueOfSimple(value, this.workingDay.startOfDay()));
    const body = { ...(await payroll.findUserAndEmployee()), case: { caseName: definition.name, values } };
    if (kind === 'Build') {
      const built = await bench.client.call(
        payrollCases.build,
        { ...payroll.ids, caseName: definition.name },
        { query, body },
      );
      const states = built.fields.map((field) => ({
        name: field.name,
        required: field.valueMandatory,
        hidden: field.attributes?.['input.hidden'] === true,
      }));
      return this.compare({ values: built.fields, fields: states });
    }
    const validation = await bench.client.call(caseChanges.validate, payroll.ids, { query, body });
    const issues = validation.issues.map(({ message }) => ` (${message})`).join('');
    comparison.expect(path, `the case is valid${issues}`, test.expectedValid ?? true, validation.isValid);
    const checked = validation.isValid
      ? validation.values.map((value) => ({ ...value, name: value.caseFieldName }))
      : this.entered(known);
    this.compare({ values: checked, fields: known });
  }

  private async open(bench: TestBench, data: SimpleCases): Promise<TestPayroll> {
    const tenantIdentifier = `Simple cases ${randomSuffix()}`;
    const exchange = exchangeOfSimpleCases(data, tenantIdentifier, this.workingDay.startOfDay());
    bench.own(await importExchange(bench.client, exchange, false).catch(locateInSimpleCases(data)));
    const setting = {
      tenantIdentifier,
      userIdentifier: simpleNames.user,
      payrollName: simpleNames.payroll,
      employeeIdentifier: null,
    };
    return TestPayroll.open(bench.client, setting);
  }

  /** A refused change leaves the input as it was. */
  private entered(known: readonly SimpleField[]): Outcome['values'] {
    return this.test.caseValues.map(({ field, period, value }) => ({
      name: field,
      value,
      valueType: known.find(({ name }) => name === field)?.valueType ?? 'String',
      start: period?.start ?? this.workingDay.startOfDay(),
      end: period?.end ?? null,
    }));
  }

  private compare(outcome: Outcome): void {
    const { test, comparison } = this;
    for (const [index, expected] of test.expectedCaseFields.entries()) {
      const place = [...this.path, 'expectedCaseFields', index];
      const found = outcome.fields.find(({ name }) => name === expected.name);
      comparison.expect(place, `field ${expected.name} is required`, expected.required, found?.required);
      comparison.expect(place, `field ${expected.name} is hidden`, expected.hidden, found?.hidden);
    }
    for (const [index, { field, created, period, value }] of test.expectedCaseValues.entries()) {
      const place = [...this.path, 'expectedCaseValues', index];
      const found = outcome.values.find(({ name }) => name === field);
      if (!found) {
        comparison.fail(place, `there is no value of field ${field}`);
        continue;
      }
      comparison.expect(
        place,
        `field ${field}`,
        comparableText(value, found.valueType),
        comparableText(found.value, found.valueType),
      );
      if (period?.start) comparison.expect(place, `start of field ${field}`, period.start, found.start);
      if (period) comparison.expect(place, `end of field ${field}`, period.end, found.end);
      const entered = test.caseValues.find((given) => given.field === field);
      if (created) comparison.expect(place, `creation of field ${field}`, created, entered?.created ?? this.workingDay);
    }
  }
}

/** `setupFiles` are the data files. Without them they are sought above the test file. */
export async function runSimpleTests(
  bench: TestBench,
  file: DataFile,
  setupFiles: readonly string[],
): Promise<TestOutcome> {
  const tests = await readSimpleList(file, simpleTestSchema);
  if (tests.length === 0) throw new FileError(`${file.name}: The file has no test`);
  const { fileSource } = bench;
  const named = setupFiles.flatMap((setup) => {
    const inFolder = findSimpleFiles(fileSource, setup);
    return inFolder.length > 0 ? inFolder : setup;
  });
  const data = await readSimpleCases(fileSource, setupFiles.length > 0 ? named : findData(fileSource, file));
  const failures: string[] = [];
  for (const [index, test] of tests.entries()) {
    const run = new SimpleTestRun(test, [index]);
    await file.locating(() => run.run(bench, data, detectTestKind(fileSource, file, test)));
    failures.push(...run.comparison.failures.map((problem) => file.describe(problem)));
  }
  return { comparedCount: tests.length, failures, notes: [] };
}
