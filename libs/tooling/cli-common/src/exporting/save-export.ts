import { stat } from 'node:fs/promises';
import type { Client } from '@wagewright/client';
import { type Draft, type ExportScope, exportTenant, limits, type Tenant } from '@wagewright/contracts';
import { formatOfFile, withTenantRenamed } from '@wagewright/files';
import { parseJson } from '@wagewright/values';
import { withActivity } from '../output/progress';
import { safeFileName, saveExchange } from '../output/save-file';
import { printFileWarnings, printNotice } from '../output/terminal';

interface ExportTarget {
  readonly out?: string;
  readonly rename?: string;
  readonly json?: boolean;
}

/** Nobody should find out only after the old platform is gone. `jsonBytes` is the size of the content without indentation. */
async function warnIfTooLarge(target: string, jsonBytes: number): Promise<void> {
  if (jsonBytes > limits.bulkBodyBytes)
    printFileWarnings(['The export is larger than an import takes. Move this tenant with a backup of its database']);
  else if (formatOfFile(target) === 'yaml' && (await stat(target)).size > limits.yamlLength)
    printFileWarnings([`${target} is larger than the YAML that an import takes. Export it as .json or .zip`]);
}

export async function saveExport(
  client: Client,
  tenant: Tenant,
  scope: Draft<ExportScope>,
  { out, rename, json }: ExportTarget,
): Promise<void> {
  const { text, notices } = await withActivity(`Exporting ${tenant.identifier}`, async () => {
    const download = await client.download(exportTenant, { tenantId: tenant.id }, { body: scope });
    return { text: await new Response(download.content).text(), notices: download.notices };
  });
  const content = parseJson(text);
  const target = out ?? `${safeFileName(rename ?? tenant.identifier)}.json`;
  await saveExchange(target, rename === undefined ? content : withTenantRenamed(content, rename), json);
  for (const notice of notices) printNotice(`Notice: ${notice}`);
  await warnIfTooLarge(target, Buffer.byteLength(text));
}
