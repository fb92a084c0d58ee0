import { type Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  type Path,
  type Problem,
  regulations,
  reports,
  reportSets,
  tenants,
  users,
} from '@wagewright/contracts';
import type { DataFile, FileSource } from '@wagewright/files';
import { readCustomTestNames } from '../test-files';
import type { TestOutcome } from '../test-outcome';
import { compareDataSet, compareParameters } from './report-comparison';
import { readReportTestFile, type ReportTestFile, reportTestLists } from './report-test-file';

type ReportTest = ReportTestFile[(typeof reportTestLists)[number]][number];
type RegulationIds = Readonly<Record<'tenantId' | 'regulationId', number>>;

/** Of several versions, the last one added. */
function requireLast<Item>(items: readonly Item[], path: Path, kind: string, name: string): Item {
  const item = items.at(-1);
  if (item === undefined)
    throw ApiError.of(400, [
      { path, message: `There is no ${kind} "${name}". Name the file that makes it with --setup` },
    ]);
  return item;
}

async function findRegulation(
  client: Client,
  { tenantIdentifier, regulationName }: ReportTestFile,
): Promise<RegulationIds> {
  const named = await client.list(tenants.list, {}, equalTo('identifier', tenantIdentifier));
  const tenantId = requireLast(named, ['tenantIdentifier'], 'tenant', tenantIdentifier).id;
  const versions = await client.list(regulations.list, { tenantId }, equalTo('name', regulationName));
  return { tenantId, regulationId: requireLast(versions, ['regulationName'], 'regulation', regulationName).id };
}

async function runOneTest(
  client: Client,
  owner: RegulationIds,
  file: ReportTestFile,
  test: ReportTest,
  path: Path,
): Promise<Problem[]> {
  const { reportName, input, output } = test;
  const identifier = input?.userIdentifier ?? file.userIdentifier;
  const user = requireLast(
    await client.list(users.list, owner, equalTo('identifier', identifier)),
    [],
    'user',
    identifier,
  );
  const named = (await client.list(reports.list, owner)).filter(
    ({ name }) => name === reportName || name.endsWith(`.${reportName}`),
  );
  const report = named.find(({ name }) => name === reportName) ?? requireLast(named, [], 'report', reportName);
  const ids = { ...owner, reportId: report.id };
  const body = { userId: user.id, culture: input?.culture, parameters: input?.parameters };
  const place = [...path, 'output'];
  if (Array.isArray(output))
    return compareParameters(place, output, (await client.call(reportSets.get, ids, { body })).parameters);
  if (!output) return [{ path, message: 'The test has no output' }];
  return compareDataSet(place, output, (await client.call(reportSets.execute, ids, { body })).result);
}

/** Runs every test of the file, since none changes anything that a later one reads. */
export async function runReportTest(client: Client, fileSource: FileSource, source: DataFile): Promise<TestOutcome> {
  const file = await readReportTestFile(fileSource, source);
  const owner = await source.locating(() => findRegulation(client, file));
  const customNames = await readCustomTestNames(fileSource, source, file);
  const [failures, passes, skipped]: [string[], string[], string[]] = [[], [], []];
  let comparedCount = 0;
  for (const listName of reportTestLists) {
    for (const [index, test] of file[listName].entries()) {
      const path = [listName, index];
      if (customNames.has(test.testName)) {
        skipped.push(
          source.describe({ path, message: `Test ${test.testName} is skipped: it is written as a C# method` }),
        );
        continue;
      }
      const problems = await runOneTest(client, owner, file, test, path).catch((error: unknown) => {
        if (error instanceof ApiError) return [{ path, message: error.message }];
        throw error;
      });
      failures.push(
        ...problems.map((problem) => source.describe({ ...problem, message: `${test.testName}: ${problem.message}` })),
      );
      if (problems.length === 0) passes.push(`Test ${test.testName}`);
      comparedCount += 1;
    }
  }
  if (comparedCount === 0) failures.push(`${source.name}: The file has no test that can be run`);
  return { comparedCount, failures, notes: [], passes, skipped };
}
