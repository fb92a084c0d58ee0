import type { Client } from '@wagewright/client';
import { ApiError, type Exchange, type JobSequence, tenants } from '@wagewright/contracts';
import {
  DataFile,
  type ExchangeFile,
  FileError,
  type FileSource,
  formatOfFile,
  loadExchangeFile,
} from '@wagewright/files';
import { previewedResults, storedResults } from './actual-results';
import { runCaseTest } from './case-tests/run-case-test';
import { runSimpleTests } from './case-tests/run-simple-test';
import { Comparison, type Precision } from './comparison';
import { withEmployeeCopies } from './employee-copies';
import { runReportTest } from './report-tests/run-report-test';
import { TestBench } from './test-bench';
import type { ActualResults, TestOutcome } from './test-outcome';

export const testKinds = ['payrun', 'employee', 'preview', 'case', 'report'] as const;
export type TestKind = (typeof testKinds)[number];

const INFIXES: Partial<Record<string, TestKind>> = { et: 'employee', ct: 'case', rt: 'report' };

export interface TestRequest {
  readonly kind: TestKind;
  readonly file: string;
  readonly setupFiles: readonly string[];
  readonly precision: Precision;
  /** Leaves the test's data on the platform. */
  readonly keep?: boolean | 'ifFailed';
  /** Becomes the owner of every job. */
  readonly owner?: string;
  /** Imports lookups value by value. */
  readonly isSingle?: boolean;
  /** Imports the file and runs its jobs, but compares nothing. */
  readonly onlyImports?: boolean;
  /** An employee test changes the employees themselves, and no copies. */
  readonly usesOriginals?: boolean;
  /** Lets a payrun test delete a tenant of its name that is already there. */
  readonly replace?: boolean;
}

export function kindOfFile(file: string): TestKind {
  return INFIXES[/\.(\w+)\.\w+$/.exec(file.toLowerCase())?.[1] ?? ''] ?? 'payrun';
}

function tenantIdentifiers(exchange: Exchange): string[] {
  return exchange.tenants.map(({ identifier }) => identifier);
}

async function requireTenantId(bench: TestBench, identifier: string, index: number): Promise<number> {
  const tenant = await bench.findTenant(identifier);
  if (tenant) return tenant.id;
  const message = `There is no tenant "${identifier}". Name the file that makes it with --setup`;
  throw ApiError.of(400, [{ path: ['tenants', index], message }]);
}

/** A payrun test starts from nothing, but a tenant that it did not make may be someone's real one. */
async function clearTenants(bench: TestBench, exchange: Exchange, mayReplace: boolean): Promise<void> {
  for (const [index, identifier] of [...tenantIdentifiers(exchange).entries()].reverse()) {
    const tenant = await bench.findTenant(identifier);
    if (!tenant || bench.owns(tenant.id)) continue;
    const message = `The tenant "${identifier}" exists already. With --replace, the test deletes it with all its data`;
    if (!mayReplace) throw ApiError.of(400, [{ path: ['tenants', index], message }]);
    await bench.client.call(tenants.remove, { tenantId: tenant.id });
  }
}

function withOwner(exchange: Exchange, owner: string | undefined): Exchange {
  if (owner === undefined) return exchange;
  const owned = exchange.tenants.map((tenant) => ({
    ...tenant,
    payrunJobInvocations: tenant.payrunJobInvocations.map((invocation) => ({ ...invocation, owner })),
  }));
  return { ...exchange, tenants: owned };
}

async function prepare(
  bench: TestBench,
  { kind, replace = false, owner, isSingle, usesOriginals }: TestRequest,
  file: ExchangeFile,
): Promise<{ tested: Exchange; ownJobs: JobSequence['jobs'] }> {
  const { source } = file;
  const exchange = withOwner(file.exchange, owner);
  if (kind === 'preview') return { tested: exchange, ownJobs: [] };
  if (kind === 'payrun') {
    await clearTenants(bench, exchange, replace);
    const content = owner === undefined ? source.document.content : exchange;
    return { tested: exchange, ownJobs: await bench.import(source, content, tenantIdentifiers(exchange), !isSingle) };
  }
  const tested: Exchange = { ...exchange, tenants: [] };
  for (const [index, tenant] of exchange.tenants.entries()) {
    const tenantId = await requireTenantId(bench, tenant.identifier, index);
    tested.tenants.push(usesOriginals ? tenant : await withEmployeeCopies(bench, tenantId, tenant, ['tenants', index]));
  }
  return { tested, ownJobs: (await bench.import(source, tested, tenantIdentifiers(exchange), !isSingle)).toReversed() };
}

async function compareAll(
  bench: TestBench,
  request: TestRequest,
  file: ExchangeFile,
): Promise<{ comparison: Comparison; actual: ActualResults[] }> {
  const { tested, ownJobs } = await prepare(bench, request, file);
  const comparison = new Comparison(request.precision);
  const actual: ActualResults[] = [];
  for (const [tenantIndex, tenant] of request.onlyImports ? [] : tested.tenants.entries()) {
    const tenantId = await requireTenantId(bench, tenant.identifier, tenantIndex);
    for (const [index, expected] of tenant.payrollResults.entries()) {
      const expectation = { tenantId, expected, path: ['tenants', tenantIndex, 'payrollResults', index] };
      const found =
        request.kind === 'preview'
          ? await previewedResults(bench.client, expectation, tenant)
          : await storedResults(bench.client, expectation, ownJobs);
      comparison.compare(expectation.path, expected, found);
      const { employeeIdentifier, payrunJobName, retroPeriodStart } =
        file.exchange.tenants[tenantIndex]?.payrollResults[index] ?? expected;
      if (found)
        actual.push({
          tenantIdentifier: tenant.identifier,
          results: { ...found, employeeIdentifier, payrunJobName, retroPeriodStart },
        });
    }
  }
  return { comparison, actual };
}

/** Returns the warnings of the setup files. */
async function importSetup(bench: TestBench, setupFiles: readonly string[]): Promise<string[]> {
  const warnings: string[] = [];
  for (const name of setupFiles) {
    const { source, exchange, warnings: ofFile } = await loadExchangeFile(bench.fileSource, name);
    warnings.push(...ofFile);
    await bench.import(source, source.document.content, tenantIdentifiers(exchange));
  }
  return warnings;
}

async function runOn(bench: TestBench, request: TestRequest): Promise<TestOutcome> {
  const source = formatOfFile(request.file)
    ? await DataFile.read(bench.fileSource, request.file)
    : (await loadExchangeFile(bench.fileSource, request.file)).source;
  if (Array.isArray(source.document.content)) return runSimpleTests(bench, source, request.setupFiles);
  if (request.kind === 'case' || request.kind === 'report') {
    const warnings = await importSetup(bench, request.setupFiles);
    const outcome = await (request.kind === 'case' ? runCaseTest : runReportTest)(
      bench.client,
      bench.fileSource,
      source,
    );
    return { ...outcome, notes: [...warnings, ...outcome.notes] };
  }

  const file = await loadExchangeFile(bench.fileSource, source);
  const warnings = [...file.warnings, ...(await importSetup(bench, request.setupFiles))];
  const { comparison, actual } = await file.source.locating(() => compareAll(bench, request, file));
  const { comparedCount, failures, inexact, passes } = comparison;
  if (comparedCount === 0 && !request.onlyImports)
    return {
      comparedCount,
      failures: [`${request.file}: The file expects nothing; list results under payrollResults`],
      notes: warnings,
      actual,
    };
  return {
    comparedCount,
    failures: failures.map((problem) => file.source.describe(problem)),
    notes: [...warnings, ...inexact.map((problem) => `${file.source.describe(problem)} (within the precision)`)],
    passes,
    actual,
  };
}

/** Imports the setup files, runs the test, and removes what they have made. */
export async function runTest(client: Client, fileSource: FileSource, request: TestRequest): Promise<TestOutcome> {
  const bench = new TestBench(client, fileSource);
  let outcome: TestOutcome | undefined;
  try {
    outcome = await runOn(bench, request).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      return { comparedCount: 0, failures: error.message.split('\n'), notes: [], isUnreadable: !error.cause };
    });
    return outcome;
  } finally {
    const isKept = request.keep === 'ifFailed' ? outcome?.failures.length !== 0 : request.keep;
    if (!isKept) await bench.cleanUp();
  }
}
