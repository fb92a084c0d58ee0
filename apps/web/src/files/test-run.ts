import { type Client, equalTo } from '@wagewright/client';
import { tenants } from '@wagewright/contracts';
import { isJsonObject, type Json } from '@wagewright/values';
import { chosenFilePath, isDataFile, loadFileTools } from './chosen-files';
import type { TestKind, TestOutcome } from './file-tools';

export type Role = TestKind | 'setup' | 'none';
/** By the path of each JSON or YAML file. */
export type Roles = ReadonlyMap<string, Role>;

export interface TestResult extends TestOutcome {
  readonly file: string;
}

const DEFAULT_PRECISION = 2;

function filesWithRole(roles: Roles, isWanted: (role: Role) => boolean): string[] {
  return [...roles].filter(([, role]) => isWanted(role)).map(([file]) => file);
}

export function isTest(role: Role): role is TestKind {
  return role !== 'setup' && role !== 'none';
}

/** A test is told by its infix, such as `.ct.json`. */
export async function guessRoles(files: readonly File[]): Promise<Roles> {
  const { kindOfFile } = await loadFileTools();
  const names = files.filter(isDataFile).map(chosenFilePath).sort();
  return new Map(
    names.map((name) => [name, names.length === 1 || /\.[pecr]t\.\w+$/i.test(name) ? kindOfFile(name) : 'none']),
  );
}

function tenantsNamedIn(content: Json): string[] {
  if (!isJsonObject(content)) return [];
  const listed = [content['tenants']].flat().map((tenant) => (isJsonObject(tenant) ? tenant['identifier'] : null));
  return [content['tenantIdentifier'], ...listed].filter((identifier) => typeof identifier === 'string');
}

/** The existing tenants that the run would write to. A preview or a report test stores nothing. */
export async function tenantsAtRisk(client: Client, files: readonly File[], roles: Roles): Promise<string[]> {
  const { chosenFileSource, DataFile } = await loadFileTools();
  const fileSource = chosenFileSource(files);
  const writing = filesWithRole(roles, (role) => role === 'setup' || role === 'case' || role === 'employee');
  const named = await Array.fromAsync(writing, async (file) =>
    tenantsNamedIn((await DataFile.read(fileSource, file)).document.content),
  );
  const found = await Array.fromAsync(new Set(named.flat()), (identifier) =>
    client.list(tenants.list, {}, equalTo('identifier', identifier)),
  );
  return found.flat().map(({ identifier }) => identifier);
}

export async function runTests(
  client: Client,
  files: readonly File[],
  roles: Roles,
  isExact: boolean,
): Promise<TestResult[]> {
  const { chosenFileSource, runTest } = await loadFileTools();
  const fileSource = chosenFileSource(files);
  const setupFiles = filesWithRole(roles, (role) => role === 'setup');
  const results: TestResult[] = [];
  for (const [file, kind] of roles) {
    if (!isTest(kind)) continue;
    const outcome = await runTest(client, fileSource, {
      kind,
      file,
      setupFiles,
      precision: isExact ? 'exact' : DEFAULT_PRECISION,
    });
    const failures = outcome.failures.map((failure) =>
      failure.replace(/With --replace, .*/, 'A payrun test makes its own, so give it another identifier'),
    );
    results.push({ ...outcome, failures, file });
  }
  return results;
}
