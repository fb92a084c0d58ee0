// npm run bench:reports: times a large register and a batch of payslips on an embedded platform.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Client, type Download, importExchange, waitForJob } from '@wagewright/client';
import { createEmployees, dataFolderFiles, payDocuments, payrunJobs } from '@wagewright/contracts';

const API_KEY = 'key-for-the-benchmark';
const EMPLOYEES_PER_REQUEST = 10_000;
const SAMPLE_INTERVAL_MS = 50;
const WAGE_TYPES = { earning: 12, deduction: 8, employerCost: 4, none: 35 };
const COLLECTOR_COUNT = 12;

/** 60 wage types and 12 collectors. Amounts follow from the employee's id, so that no case values need loading. */
function regulation(): object {
  const sections = Object.entries(WAGE_TYPES).flatMap(([section, count]) =>
    Array.from({ length: count }, () => section),
  );
  const collectors = [
    'Gross',
    'Deductions',
    ...Array.from({ length: COLLECTOR_COUNT - 2 }, (_, index) => `Base${index}`),
  ];
  const wageTypes = sections.map((section, index) => ({
    wageTypeNumber: index + 1,
    name: `Sample item ${index + 1}`,
    valueExpression: `(employeeId % 997) * 0.37 + ${section === 'earning' ? 400 : 20} + ${index}`,
    collectors: [{ earning: 'Gross', deduction: 'Deductions' }[section] ?? `Base${index % (COLLECTOR_COUNT - 2)}`],
    attributes: section === 'none' ? {} : { 'report.section': section },
  }));
  const net = {
    wageTypeNumber: 900,
    name: 'Net',
    valueExpression: "collector('Gross') - collector('Deductions')",
    attributes: { 'report.section': 'net' },
  };
  return {
    name: 'Pay',
    language: 'typescript',
    collectors: collectors.map((name) => ({ name })),
    wageTypes: [...wageTypes, net],
  };
}

async function payCompany(client: Client, employeeCount: number): Promise<{ tenantId: number; payrunJobId: number }> {
  const company = {
    identifier: 'Sample',
    culture: 'en-US',
    users: [{ identifier: 'clerk' }],
    divisions: [{ name: 'Office' }],
    regulations: [regulation()],
    payrolls: [{ name: 'Payroll', divisionName: 'Office', layers: [{ level: 1, regulationName: 'Pay' }] }],
    payruns: [{ name: 'Monthly', payrollName: 'Payroll' }],
  };
  const tenantId = (await importExchange(client, { tenants: [company] }, false)).tenants[0]?.id ?? 0;
  for (let first = 0; first < employeeCount; first += EMPLOYEES_PER_REQUEST) {
    const body = Array.from({ length: Math.min(EMPLOYEES_PER_REQUEST, employeeCount - first) }, (_, index) => ({
      identifier: `sample-${first + index}`,
      firstName: 'Sample',
      lastName: `Employee ${first + index}`,
      divisions: ['Office'],
    }));
    await client.call(createEmployees, { tenantId }, { body });
  }
  const body = {
    name: 'January',
    payrunName: 'Monthly',
    userIdentifier: 'clerk',
    reason: 'Benchmark',
    periodStart: '2026-01-01',
    completedJobStatus: 'Complete',
  } as const;
  const job = await waitForJob(client, tenantId, (await client.call(payrunJobs.start, { tenantId }, { body })).id);
  if (job.errorMessage) throw new Error(job.errorMessage);
  return { tenantId, payrunJobId: job.id };
}

/** Of a process and all below it but Postgres. Only Linux tells. */
async function residentMegabytes(pid: number | string): Promise<number> {
  const read = (file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, 'utf8').catch(() => '');
  const status = await read('status');
  const own = /^Name:\s+postgres/.test(status) ? 0 : Number(/VmRSS:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024;
  const children = (await read(`task/${pid}/children`)).match(/\d+/g) ?? [];
  return (await Promise.all(children.map(residentMegabytes))).reduce((sum, megabytes) => sum + megabytes, own);
}

async function measure(
  server: ChildProcess,
  ask: () => Promise<Download>,
  counted: RegExp,
): Promise<{ seconds: number; idleMegabytes: number; peakMegabytes: number; bytes: number; count: number }> {
  const idle = await residentMegabytes(server.pid ?? 0);
  let peak = idle;
  const sampling = setInterval(
    () => void residentMegabytes(server.pid ?? 0).then((now) => (peak = Math.max(peak, now))),
    SAMPLE_INTERVAL_MS,
  );
  try {
    const start = performance.now();
    const content = Buffer.concat(await Array.fromAsync((await ask()).content));
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    const count = content.toString('latin1').match(counted)?.length ?? 0;
    return { seconds, idleMegabytes: Math.round(idle), peakMegabytes: Math.round(peak), bytes: content.length, count };
  } finally {
    clearInterval(sampling);
  }
}

/** Each piece of work has a new platform, so that its memory is not what an earlier one left. */
async function onPlatform<Result>(
  folder: string,
  work: (client: Client, server: ChildProcess) => Promise<Result>,
): Promise<Result> {
  const command = [path.join(import.meta.dirname, 'cli.js'), 'serve', '--data', folder, '--port', '0'];
  const server = spawn(process.execPath, command, {
    env: { ...process.env, WAGEWRIGHT_API_KEY: API_KEY },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    await Promise.race([once(server.stdout, 'data'), ended]);
    await sleep(SAMPLE_INTERVAL_MS);
    const { url } = JSON.parse(await readFile(path.join(folder, dataFolderFiles.address), 'utf8')) as { url: string };
    return await work(new Client(url, API_KEY), server);
  } finally {
    server.kill('SIGINT');
    await ended;
  }
}

const { values: options } = parseArgs({
  options: { employees: { type: 'string', default: '100000' }, payslips: { type: 'string', default: '1000' } },
});
if (![options.employees, options.payslips].every((text) => /^[1-9]\d{0,5}$/.test(text)))
  throw new Error('--employees and --payslips take a number from 1 to 999999');
const employeeCount = Number(options.employees);
const top = Math.min(Number(options.payslips), employeeCount);

const folder = await mkdtemp(path.join(tmpdir(), 'wagewright-bench-'));
try {
  const ids = await onPlatform(folder, (client) => payCompany(client, employeeCount));
  const { count: rows, ...register } = await onPlatform(folder, (client, server) =>
    measure(server, () => client.download(payDocuments.register, ids, { query: { format: 'csv' } }), /\nsample-/g),
  );
  const { count: pages, ...payslips } = await onPlatform(folder, (client, server) =>
    measure(
      server,
      () => client.download(payDocuments.payslips, ids, { query: { format: 'pdf', top } }),
      /\/Type \/Page\b/g,
    ),
  );
  if (rows !== employeeCount || pages < top)
    throw new Error(`The register has ${rows} rows, and the payslips ${pages} pages`);
  console.log(
    JSON.stringify({ register: { employees: rows, ...register }, payslips: { payslips: top, pages, ...payslips } }),
  );
} finally {
  await rm(folder, { recursive: true });
}
