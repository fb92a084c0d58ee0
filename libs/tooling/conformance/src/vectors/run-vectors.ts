import { randomUUID } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { type Client, importExchange } from '@wagewright/client';
import { ApiError, type Tenant, tenants } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { readExchangeFile } from '@wagewright/files/node';
import { Comparison, type RowOutcome } from './comparison';
import { Division } from './division';
import { DivisionRun } from './division-run';
import type { Country } from './model';
import type { Row } from './row';
import { SampleCompany } from './sample-company';
import type { VectorFile } from './vector-file';

interface VectorOptions {
  /** Holds `uk` and `us`. */
  readonly regulationsFolder: string;
  /** Leaves the sample tenant on the platform. */
  readonly keep: boolean;
}

export interface VectorRun {
  readonly tenantIdentifier: string;
  readonly outcomes: ReadonlyMap<Row, RowOutcome>;
}

/** Into the sample tenant, so that a regulation which the platform already shares is left alone. */
async function importRegulation(client: Client, identifier: string, root: string, country: Country): Promise<void> {
  const folder = path.join(root, country.toLowerCase());
  const years = (await readdir(path.join(folder, 'years'))).filter((name) => name.endsWith('.json'));
  for (const name of ['regulation.yaml', ...years.map((year) => path.join('years', year))]) {
    const { source, exchange } = await readExchangeFile(path.join(folder, name));
    const content = { ...exchange, tenants: exchange.tenants.map((tenant) => ({ ...tenant, identifier })) };
    await source.locating(() => importExchange(client, content, false));
  }
}

async function importCompany(client: Client, company: SampleCompany): Promise<void> {
  try {
    await importExchange(client, company.exchange, false);
  } catch (error) {
    const [problem] = error instanceof ApiError ? error.problems : [];
    const row = problem && company.rowAt(problem.path);
    throw row ? new FileError(`${row.place}: ${problem.message}`, { cause: error }) : error;
  }
}

async function payAndCompare(client: Client, tenant: Tenant, divisions: readonly Division[]): Promise<Comparison> {
  const comparison = new Comparison();
  for (const division of divisions) {
    const run = new DivisionRun(client, tenant, division);
    await run.run();
    for (const member of division.members)
      comparison.add(member, ({ period }) => run.paidTo(member.identifier, period));
  }
  return comparison;
}

/** Employs the rows in a tenant of their own, runs their payruns, and compares the stored results. */
export async function runVectors(
  client: Client,
  files: readonly VectorFile[],
  options: VectorOptions,
): Promise<VectorRun> {
  const divisions = Division.group(files.flatMap(({ employees }) => employees));
  const identifier = `Vectors ${randomUUID().slice(0, 8)}`;
  const tenant = await client.call(tenants.create, {}, { body: { identifier } });
  try {
    for (const country of new Set(divisions.map(({ year }) => year.country))) {
      await importRegulation(client, identifier, options.regulationsFolder, country);
    }
    await importCompany(client, new SampleCompany(identifier, divisions));
    const { outcomes } = await payAndCompare(client, tenant, divisions);
    return { tenantIdentifier: identifier, outcomes };
  } finally {
    if (!options.keep) await client.call(tenants.remove, { tenantId: tenant.id });
  }
}
