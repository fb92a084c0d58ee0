import { type Client, equalTo, importExchange, waitForJobSequence } from '@wagewright/client';
import { type ImportReport, type JobSequence, payrunJobs, type Tenant, tenants } from '@wagewright/contracts';
import { type DataFile, FileError, type FileSource } from '@wagewright/files';

type Removal = () => Promise<unknown>;

/** A platform in use by one test. It remembers what the test has made, so that it removes that and nothing else. */
export class TestBench {
  private readonly removals: Removal[] = [];
  private readonly ownTenantIds = new Set<number>();

  constructor(
    readonly client: Client,
    readonly fileSource: FileSource,
  ) {}

  async findTenant(identifier: string): Promise<Tenant | undefined> {
    return (await this.client.list(tenants.list, {}, equalTo('identifier', identifier)))[0];
  }

  owns(tenantId: number): boolean {
    return this.ownTenantIds.has(tenantId);
  }

  /** Takes on tenants that the test has made. */
  own(made: Pick<ImportReport, 'tenants'>): void {
    for (const { id: tenantId } of made.tenants) {
      this.removeLater(tenantId, () => this.client.call(tenants.remove, { tenantId }));
      this.ownTenantIds.add(tenantId);
    }
  }

  /** What is in a tenant of the test's own goes with that tenant. */
  removeLater(tenantId: number, removal: Removal): void {
    if (!this.owns(tenantId)) this.removals.push(removal);
  }

  /** Imports the content and runs its jobs, all of which must succeed. */
  async import(
    file: DataFile,
    content: unknown,
    identifiers: readonly string[],
    isBulk = true,
  ): Promise<JobSequence['jobs']> {
    const { client } = this;
    const existing = await Promise.all(identifiers.map((identifier) => this.findTenant(identifier)));
    const report = await file.locating(() => importExchange(client, content, isBulk));
    this.own({ tenants: report.tenants.filter(({ id }) => !existing.some((tenant) => tenant?.id === id)) });
    const jobs = await waitForJobSequence(client, report);
    for (const { tenantId, payrunJobId } of jobs) {
      if (payrunJobId) this.removeLater(tenantId, () => client.call(payrunJobs.remove, { tenantId, payrunJobId }));
    }
    const failed = jobs.find(({ state }) => state === 'Failed');
    if (failed) throw new FileError(`${file.name}: The job ${failed.name} failed: ${failed.error}`, { cause: failed });
    return jobs;
  }

  async cleanUp(): Promise<void> {
    for (const remove of this.removals.splice(0).reverse()) await remove();
  }
}
