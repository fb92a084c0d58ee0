import type { Client } from '@wagewright/client';
import type { Tenant } from '@wagewright/contracts';
import { withTenantRenamed } from '@wagewright/files';
import { safeFileName, saveExchange } from '../output/save-file';
import { type ExportScope, exportTenant } from './export-tenant';

interface ExportTarget {
  readonly out?: string;
  readonly rename?: string;
  readonly json?: boolean;
}

export async function saveExport(
  client: Client,
  tenant: Tenant,
  scope: ExportScope,
  { out, rename, json }: ExportTarget,
): Promise<void> {
  const content = await exportTenant(client, tenant, scope);
  const target = out ?? `${safeFileName(rename ?? tenant.identifier)}.json`;
  await saveExchange(target, rename === undefined ? content : withTenantRenamed(content, rename), json);
}
