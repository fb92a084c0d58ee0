// npm run bench:reports: times the release of a large job, its bank file, its register and a batch of payslips on an embedded platform.
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Client, Download } from '@wagewright/client';
import { payDocuments, payrunJobs } from '@wagewright/contracts';
import { PlainCompany } from '@wagewright/workload';
import { type PlatformChoice, withPlatform } from './measuring/measured-platform';
import { withPeakMemory } from './measuring/memory';

interface Figures {
  readonly seconds: number;
  readonly idleMegabytes: number;
  readonly peakMegabytes: number;
}

/** Each piece of work has a new platform, so that its memory is not what earlier work left. */
function measure<Result>(
  choice: PlatformChoice,
  work: (client: Client) => Promise<Result>,
): Promise<[Result, Figures]> {
  return withPlatform(choice, async ({ client, pid }) => {
    const [, idle] = await withPeakMemory(pid, () => Promise.resolve());
    const start = performance.now();
    const [result, peak] = await withPeakMemory(pid, () => work(client));
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    return [result, { seconds, idleMegabytes: Math.round(idle), peakMegabytes: Math.round(peak) }];
  });
}

async function measureDocument(
  choice: PlatformChoice,
  ask: (client: Client) => Promise<Download>,
  counted: RegExp,
): Promise<Figures & { readonly bytes: number; readonly count: number }> {
  const [content, figures] = await measure(choice, async (client) =>
    Buffer.concat(await Array.fromAsync((await ask(client)).content)),
  );
  return { ...figures, bytes: content.length, count: content.toString('latin1').match(counted)?.length ?? 0 };
}

const { values: options } = parseArgs({
  options: {
    employees: { type: 'string', default: '100000' },
    payslips: { type: 'string', default: '1000' },
    bank: { type: 'string', default: 'sepa' },
  },
});
if (![options.employees, options.payslips].every((text) => /^[1-9]\d{0,5}$/.test(text)))
  throw new Error('--employees and --payslips take a number from 1 to 999999');
const { bank } = options;
if (bank !== 'sepa' && bank !== 'nacha') throw new Error('--bank takes sepa or nacha');
const employeeCount = Number(options.employees);
const top = Math.min(Number(options.payslips), employeeCount);

const folder = await mkdtemp(path.join(tmpdir(), 'wagewright-bench-'));
try {
  const choice = { dataFolder: folder, cluster: false, workers: availableParallelism() };
  const { ids, query } = await withPlatform(choice, async ({ client }) => {
    const company = await PlainCompany.create(client, employeeCount, bank);
    const { id, createdUserId } = await company.run(client, 0, 'Draft');
    return {
      ids: { tenantId: company.tenantId, payrunJobId: id },
      query: { userId: createdUserId, reason: 'Benchmark' },
    };
  });
  const [, release] = await measure(choice, (client) =>
    client.call(payrunJobs.changeStatus, ids, { query, body: 'Release' }),
  );
  const { count: transfers, ...bankFile } = await measureDocument(
    choice,
    (client) => client.download(payDocuments.bankFile, ids, { body: { format: bank } }),
    bank === 'sepa' ? /<CdtTrfTxInf>/g : /\n622/g,
  );
  const { bytes: keptBytes } = await measureDocument(
    choice,
    (client) => client.download(payDocuments.bankFile, ids, { body: { format: bank } }),
    /^/g,
  );
  if (keptBytes !== bankFile.bytes) throw new Error('The bank file has another size when it is fetched again');
  if (transfers !== employeeCount) throw new Error(`The bank file has ${transfers} transfers`);
  const { count: rows, ...register } = await measureDocument(
    choice,
    (client) => client.download(payDocuments.register, ids, { query: { format: 'csv' } }),
    /\nsample-/g,
  );
  const { count: pages, ...payslips } = await measureDocument(
    choice,
    (client) => client.download(payDocuments.payslips, ids, { query: { format: 'pdf', top } }),
    /\/Type \/Page\b/g,
  );
  if (rows !== employeeCount || pages < top)
    throw new Error(`The register has ${rows} rows, and the payslips ${pages} pages`);
  console.log(
    JSON.stringify({
      release: { employees: employeeCount, ...release },
      bankFile: { format: bank, transfers, ...bankFile },
      register: { employees: rows, ...register },
      payslips: { payslips: top, pages, ...payslips },
    }),
  );
} finally {
  await rm(folder, { recursive: true });
}
