import type { Client } from '@wagewright/client';
import { ApiError, type Exchange, type JobSequence, tenants } from '@wagewright/contracts';
import { DataFile, type ExchangeFile, FileError, readExchangeFile } from '@wagewright/exchange';
import { previewedResults, storedResults } from './actual-results';
import { runCaseTest } from './case-tests/run-case-test';
import { runSimpleTests } from './case-tests/run-simple-test';
import { Comparison, type Precision } from './comparison';
import { withEmployeeCopies } from './employee-copies';
import { runReportTest } from './report-tests/run-report-test';
import { TestBench } from './test-bench';

export const testKinds = ['payrun', 'employee', 'preview', 'case', 'report'] as const;
export type TestKind = (typeof testKinds)[number];

const INFIXES: Partial<Record<string, TestKind>> = { et: 'employee', ct: 'case', rt: 'report' };

export interface TestRequest {
  readonly kind: TestKind;
  readonly file: string;
  readonly setupFiles: readonly string[];
  readonly precision: Precision;
  /** Leaves the test's data on the platform. */
  readonly keep?: boolean;
  /** Lets a payrun test delete a tenant of its name that is already there. */
  readonly replace?: boolean;
}

export interface TestOutcome {
  readonly comparedCount: number;
  /** The test has passed if there are none. */
  readonly failures: readonly string[];
  readonly notes: readonly string[];
}

export function kindOfFile(file: string): TestKind {
  return INFIXES[/\.(\w+)\.\w+$/.exec(file.toLowerCase())?.[1] ?? ''] ?? 'payrun';
}

function identifiersOf(exchange: Exchange): string[] {
  return exchange.tenants.map(({ identifier }) => identifier);
}

async function tenantIdOf(bench: TestBench, identifier: string, index: number): Promise<number> {
  const tenant = await bench.findTenant(identifier);
  if (tenant) return tenant.id;
  const message = `There is no tenant "${identifier}". Name the file that makes it with --setup`;
  throw ApiError.of(400, [{ path: ['tenants', index], message }]);
}

/** A payrun test starts from nothing, but a tenant that it did not make may be someone's real one. */
async function clearTenants(bench: TestBench, exchange: Exchange, mayReplace: boolean): Promise<void> {
  for (const [index, identifier] of [...identifiersOf(exchange).entries()].reverse()) {
    const tenant = await bench.findTenant(identifier);
    if (!tenant || bench.owns(tenant.id)) continue;
    const message = `The tenant "${identifier}" exists already. With --replace, the test deletes it with all its data`;
    if (!mayReplace) throw ApiError.of(400, [{ path: ['tenants', index], message }]);
    await bench.client.call(tenants.remove, { tenantId: tenant.id });
  }
}

async function prepare(
  bench: TestBench,
  { kind, replace = false }: TestRequest,
  { source, exchange }: ExchangeFile,
): Promise<{ tested: Exchange; ownJobs: JobSequence['jobs'] }> {
  if (kind === 'preview') return { tested: exchange, ownJobs: [] };
  if (kind === 'payrun') {
    await clearTenants(bench, exchange, replace);
    return { tested: exchange, ownJobs: await bench.import(source, source.document.content, identifiersOf(exchange)) };
  }
  const tested: Exchange = { ...exchange, tenants: [] };
  for (const [index, tenant] of exchange.tenants.entries()) {
    const tenantId = await tenantIdOf(bench, tenant.identifier, index);
    tested.tenants.push(await withEmployeeCopies(bench, tenantId, tenant, ['tenants', index]));
  }
  return { tested, ownJobs: (await bench.import(source, tested, identifiersOf(exchange))).toReversed() };
}

async function compareAll(bench: TestBench, request: TestRequest, file: ExchangeFile): Promise<Comparison> {
  const { tested, ownJobs } = await prepare(bench, request, file);
  const comparison = new Comparison(request.precision);
  for (const [tenantIndex, tenant] of tested.tenants.entries()) {
    const tenantId = await tenantIdOf(bench, tenant.identifier, tenantIndex);
    for (const [index, expected] of tenant.payrollResults.entries()) {
      const expectation = { tenantId, expected, path: ['tenants', tenantIndex, 'payrollResults', index] };
      const actual =
        request.kind === 'preview'
          ? await previewedResults(bench.client, expectation, tenant)
          : await storedResults(bench.client, expectation, ownJobs);
      comparison.compare(expectation.path, expected, actual);
    }
  }
  return comparison;
}

/** Gives their warnings. */
async function importSetup(bench: TestBench, setupFiles: readonly string[]): Promise<string[]> {
  const warnings: string[] = [];
  for (const name of setupFiles) {
    const { source, exchange, warnings: ofFile } = await readExchangeFile(name);
    warnings.push(...ofFile);
    await bench.import(source, source.document.content, identifiersOf(exchange));
  }
  return warnings;
}

async function runOn(bench: TestBench, request: TestRequest): Promise<TestOutcome> {
  const source = await DataFile.read(request.file);
  if (Array.isArray(source.document.content)) return runSimpleTests(bench, source, request.setupFiles);
  if (request.kind === 'case' || request.kind === 'report') {
    const warnings = await importSetup(bench, request.setupFiles);
    const outcome = await (request.kind === 'case' ? runCaseTest : runReportTest)(bench.client, source);
    return { ...outcome, notes: [...warnings, ...outcome.notes] };
  }

  const file = await readExchangeFile(source);
  const warnings = [...file.warnings, ...(await importSetup(bench, request.setupFiles))];
  const { comparedCount, failures, inexact } = await file.source.locating(() => compareAll(bench, request, file));
  if (comparedCount === 0)
    throw new FileError(`${request.file}: The file expects nothing; list results under payrollResults`);
  return {
    comparedCount,
    failures: failures.map((problem) => file.source.describe(problem)),
    notes: [...warnings, ...inexact.map((problem) => `${file.source.describe(problem)} (within the precision)`)],
  };
}

/** Imports the setup files, runs the test, and removes what they have made. */
export async function runTest(client: Client, request: TestRequest): Promise<TestOutcome> {
  const bench = new TestBench(client);
  try {
    return await runOn(bench, request);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { comparedCount: 0, failures: error.message.split('\n'), notes: [] };
  } finally {
    if (!request.keep) await bench.cleanUp();
  }
}
