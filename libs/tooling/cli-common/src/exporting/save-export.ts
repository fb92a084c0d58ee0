import type { Client } from '@wagewright/client';
import { type Draft, exchangeSchema, type ExportScope, exportTenant, limits, type Tenant } from '@wagewright/contracts';
import { fileLimits, formatOfFile, withTenantRenamed, writeData } from '@wagewright/files';
import { type Json, parseJson } from '@wagewright/values';
import { withActivity } from '../output/progress';
import { safeFileName, saveExchange } from '../output/save-file';
import { printFileWarnings, printNotice } from '../output/terminal';

interface ExportTarget {
  readonly out?: string;
  readonly rename?: string;
  readonly json?: boolean;
}

/** Nobody should find out only after the old platform is gone. `sentBytes` is the size of the content without indentation. */
function warnIfTooLarge(target: string, content: Json, sentBytes: number): void {
  const format = target === '-' ? 'json' : formatOfFile(target);
  const most = format ? { json: limits.bulkBodyBytes, yaml: limits.yamlLength }[format] : fileLimits.unpackedBytes;
  // Indentation makes a file about twice as long, so a small export need not be measured.
  const isTooLong =
    sentBytes > most / 8 && Buffer.byteLength(writeData(exchangeSchema, content, format ?? 'json')) > most;
  if (sentBytes > limits.bulkBodyBytes || (isTooLong && !format))
    printFileWarnings([
      'The export is larger than an import takes. Add --no-results, or move this tenant with a backup of its database',
    ]);
  else if (isTooLong)
    printFileWarnings(['The export is larger than an import takes in this format. Export it as .zip']);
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
  const content = rename === undefined ? parseJson(text) : withTenantRenamed(parseJson(text), rename);
  const target = out ?? `${safeFileName(rename ?? tenant.identifier)}.json`;
  await saveExchange(target, content, json);
  for (const notice of notices) printNotice(`Notice: ${notice}`);
  warnIfTooLarge(target, content, Buffer.byteLength(text));
}
