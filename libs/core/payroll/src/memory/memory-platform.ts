import type { Exchange } from '@wagewright/contracts';
import { now } from '@wagewright/utilities';
import type { Instant } from '@wagewright/values';
import { MemoryDefinitions } from './memory-definitions';
import { MemoryImport } from './memory-import';
import { MemoryTenant } from './memory-tenant';

/**
 * Tenants, their facts and their jobs in memory, for tests of pay that need no server. It calculates with the same
 * compiler and engine as the platform, but without the sandbox, so it is only for rules that you trust.
 */
export class MemoryPlatform {
  private readonly definitions = new MemoryDefinitions();
  private readonly tenants = new Map<number, MemoryTenant>();

  /** The clock must never give the same moment twice. */
  constructor(private readonly clock: () => Instant = now) {}

  /** Imports an exchange file, all or nothing, and then runs its jobs. It gives the file's tenants. */
  async import(exchange: Exchange): Promise<MemoryTenant[]> {
    const parts = [...Object.values(this.definitions.tables), ...[...this.tenants.values()].map(({ cases }) => cases)];
    const undos = parts.map((part) => part.checkpoint());
    const tenants = await this.save(exchange).catch((error: unknown) => {
      for (const undo of undos) undo();
      throw error;
    });
    for (const [index, tenant] of tenants.entries()) {
      for (const entry of exchange.tenants[index]?.payrunJobInvocations ?? []) {
        const completedJobStatus = entry.completedJobStatus ?? entry.jobStatus;
        const { head } = await tenant.runJob({ ...entry, completedJobStatus });
        if (head.errorMessage !== null && completedJobStatus !== 'Abort') throw new Error(head.errorMessage);
      }
    }
    return tenants;
  }

  private async save(exchange: Exchange): Promise<MemoryTenant[]> {
    const file = new MemoryImport(this.definitions, exchange.createdObjectDate, this.clock());
    const saved = exchange.tenants.map((entry, index) => {
      const path = ['tenants', index];
      return { entry, path, tenant: this.tenantWithId(file.saveTenant(entry, path)) };
    });
    for (const [index, share] of exchange.regulationShares.entries())
      file.saveShare(share, ['regulationShares', index]);
    for (const { entry, path, tenant } of saved) await file.savePayrolls(tenant, entry, path);
    return saved.map(({ tenant }) => tenant);
  }

  private tenantWithId(id: number): MemoryTenant {
    const tenant = this.tenants.get(id) ?? new MemoryTenant(this.definitions, id, this.clock);
    this.tenants.set(id, tenant);
    return tenant;
  }
}
