// npm run bench:reports: times a large register and a batch of payslips on an embedded platform.
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Client, type Download, importExchange, waitForJob } from '@wagewright/client';
import { createEmployees, payDocuments, payrunJobs } from '@wagewright/contracts';
import { type PlatformChoice, withPlatform } from './measuring/measured-platform';
import { withPeakMemory } from './measuring/memory';

const EMPLOYEES_PER_REQUEST = 10_000;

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

interface Figures {
  readonly seconds: number;
  readonly idleMegabytes: number;
  readonly peakMegabytes: number;
  readonly bytes: number;
  readonly count: number;
}

/** Each document has a new platform, so that its memory is not what earlier work left. */
function measure(
  choice: PlatformChoice,
  ask: (client: Client) => Promise<Download>,
  counted: RegExp,
): Promise<Figures> {
  return withPlatform(choice, async ({ client, pid }) => {
    const [, idle] = await withPeakMemory(pid, () => Promise.resolve());
    const start = performance.now();
    const [content, peak] = await withPeakMemory(pid, async () =>
      Buffer.concat(await Array.fromAsync((await ask(client)).content)),
    );
    return {
      seconds: Math.round((performance.now() - start) / 100) / 10,
      idleMegabytes: Math.round(idle),
      peakMegabytes: Math.round(peak),
      bytes: content.length,
      count: content.toString('latin1').match(counted)?.length ?? 0,
    };
  });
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
  const choice = { dataFolder: folder, cluster: false, workers: availableParallelism() };
  const ids = await withPlatform(choice, ({ client }) => payCompany(client, employeeCount));
  const { count: rows, ...register } = await measure(
    choice,
    (client) => client.download(payDocuments.register, ids, { query: { format: 'csv' } }),
    /\nsample-/g,
  );
  const { count: pages, ...payslips } = await measure(
    choice,
    (client) => client.download(payDocuments.payslips, ids, { query: { format: 'pdf', top } }),
    /\/Type \/Page\b/g,
  );
  if (rows !== employeeCount || pages < top)
    throw new Error(`The register has ${rows} rows, and the payslips ${pages} pages`);
  console.log(
    JSON.stringify({ register: { employees: rows, ...register }, payslips: { payslips: top, pages, ...payslips } }),
  );
} finally {
  await rm(folder, { recursive: true });
}
