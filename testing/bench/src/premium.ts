// npm run bench:premium: times workers' compensation submissions through POST /mcp, as an agent sends them.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Client } from '@wagewright/client';
import { limits, premiumReporting, tenants } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { Command } from 'commander';
import { integerOption } from '@wagewright/workload';
import { withPlatform } from './measuring/measured-platform';
import { median, rounded } from './measuring/statistics';

const TARGET_SECONDS = 5;
const FIRST_CHECK_DATE = Instant.of(2026, 1, 2);
const STATES = ['CA', 'NV', 'PA'];
const CLASS_CODES = ['8810', '8742', '5001', '9001'];
/** Each of these rows lacks its class code. */
const RED_EVERY = 50;
const IDS = { employer_id: 'sample-employer', policy_id: 'sample-policy' };

interface Options {
  readonly rows: number;
  readonly files: number;
  readonly cluster?: boolean;
}

interface Status {
  readonly row_breakdown: { readonly green: number };
  readonly phase_3: { readonly total_premium_cents: number };
}

async function setUp(client: Client): Promise<string> {
  const { id: tenantId } = await client.call(tenants.create, {}, { body: { identifier: 'Sample' } });
  const policy = {
    identifier: IDS.policy_id,
    policyNumber: 'SAMPLE',
    carrierName: 'Sample Mutual',
    effectiveDate: '2026-01-01',
    expirationDate: '2027-01-01',
    payrollFrequency: 'BIWEEKLY',
    experienceMod: '0.92',
    rates: STATES.flatMap((state) =>
      CLASS_CODES.map((classCode, index) => ({ state, classCode, rate: `${index}.42` })),
    ),
    charges: [
      { name: 'Terrorism', basis: 'PerHundredOfWages', rate: '0.02' },
      { name: 'Assessment', basis: 'PercentOfPremium', rate: '5' },
    ],
  } as const;
  const body = {
    stateRules: [{ state: 'NV', yearlyCap: '36000' }],
    employers: [{ identifier: IDS.employer_id, name: 'Sample Employer', policies: [policy] }],
    keys: [{ name: 'Benchmark', employers: [IDS.employer_id] }],
  };
  return (await client.call(premiumReporting.import, { tenantId }, { body })).newKeys[0]?.key ?? '';
}

/** The same people in every file, so that repeats and yearly caps have a history to look at. */
function submissionRows(count: number, file: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    employee_first_name: 'Sample',
    employee_last_name: `Employee ${index}`,
    // No number that starts with 000 is ever issued.
    ssn: `${index}`.padStart(9, '0'),
    class_code: (index + 1) % RED_EVERY === 0 ? null : CLASS_CODES[index % CLASS_CODES.length],
    state: STATES[index % STATES.length],
    check_date: FIRST_CHECK_DATE.addDays(14 * file).toDateString(),
    gross_wages: 1500 + (index % 3000),
    overtime: index % 400,
  }));
}

async function callTool<Result>(url: string, key: string, name: string, given: object): Promise<Result> {
  const answer = await fetch(`${url}/mcp`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${key}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: given } }),
  });
  const { result, error } = (await answer.json()) as {
    result?: { content: [{ text: string }] };
    error?: { message: string };
  };
  if (!result) throw new Error(`${name}: ${error?.message}`);
  return JSON.parse(result.content[0].text) as Result;
}

async function measure(client: Client, { rows, files }: Options): Promise<number[]> {
  const key = await setUp(client);
  const seconds: number[] = [];
  for (let file = 0; file < files; file += 1) {
    const given = { ...IDS, rows: submissionRows(rows, file) };
    const start = performance.now();
    const { file_id } = await callTool<{ file_id: string }>(client.url, key, 'submit_payroll_data', given);
    seconds.push(rounded((performance.now() - start) / 1000, 2));
    const status = await callTool<Status>(client.url, key, 'get_submission_status', { file_id });
    if (status.row_breakdown.green !== rows - Math.floor(rows / RED_EVERY) || status.phase_3.total_premium_cents <= 0)
      throw new Error(`File ${file + 1} has ended as ${JSON.stringify(status)}`);
  }
  return seconds;
}

const options = new Command('bench:premium')
  .option('--rows <number>', 'in each file', integerOption(1, limits.premiumRows), limits.premiumRows)
  .option('--files <number>', 'biweekly, on one policy', integerOption(1, 26), 26)
  .option('--cluster', 'run each service as a process, on NATS and Redis')
  .parse()
  .opts<Options>();

const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-bench-'));
try {
  const choice = { dataFolder, cluster: options.cluster ?? false, workers: 1 };
  const seconds = await withPlatform(choice, ({ client }) => measure(client, options));
  const slowestSeconds = Math.max(...seconds);
  const { rows, files } = options;
  const figures = { rows, files, firstSeconds: seconds[0], medianSeconds: median(seconds), slowestSeconds };
  console.log(
    JSON.stringify({ ...figures, targetSeconds: TARGET_SECONDS, meetsTarget: slowestSeconds < TARGET_SECONDS }),
  );
} finally {
  await rm(dataFolder, { recursive: true });
}
