// npm run bench:load: times loading employees and case values through the bulk routes of an embedded platform.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Client, importExchange } from '@wagewright/client';
import {
  caseChanges,
  createEmployees,
  employees,
  type LocalPlatformProgram,
  payrolls,
  users,
} from '@wagewright/contracts';

const ITEMS_PER_REQUEST = 10_000;
const FIELDS = ['Salary', 'Level', 'Bonus', 'Children', 'Allowance'];

/** Each value is a change of its own, with a rule to pass: the slowest way to send them. */
function caseDefinition(name: string): object {
  return {
    name,
    caseType: 'Employee',
    validateActions: [`? ^:${name} >= 0`],
    fields: [{ name, valueType: 'Money', timeType: 'Period' }],
  };
}

const company = {
  identifier: 'Sample',
  users: [{ identifier: 'clerk' }],
  divisions: [{ name: 'Office' }],
  regulations: [{ name: 'Pay', cases: FIELDS.map(caseDefinition) }],
  payrolls: [{ name: 'Payroll', divisionName: 'Office', layers: [{ level: 1, regulationName: 'Pay' }] }],
};

async function measureSeconds<Item>(
  items: readonly Item[],
  send: (part: Item[]) => Promise<number>,
): Promise<{ stored: number; seconds: number }> {
  const start = performance.now();
  let stored = 0;
  for (let first = 0; first < items.length; first += ITEMS_PER_REQUEST)
    stored += await send(items.slice(first, first + ITEMS_PER_REQUEST));
  if (stored !== items.length) throw new Error(`Only ${stored} of ${items.length} were stored`);
  return { stored, seconds: Math.round((performance.now() - start) / 100) / 10 };
}

async function measure(client: Client, employeeCount: number): Promise<object> {
  const tenantId = (await importExchange(client, { tenants: [company] }, false)).tenants[0]?.id ?? 0;
  const [user] = await client.list(users.list, { tenantId });
  const [payroll] = await client.list(payrolls.list, { tenantId });
  if (!user || !payroll) throw new Error('The sample company was not imported');

  const people = Array.from({ length: employeeCount }, (_, index) => ({
    identifier: `sample-${index}`,
    firstName: 'Sample',
    lastName: `${index}`,
    divisions: ['Office'],
  }));
  const employeeLoad = await measureSeconds(people, (body) => client.call(createEmployees, { tenantId }, { body }));

  const stored = await client.call(employees.list, { tenantId });
  const changes = (Array.isArray(stored) ? stored : []).flatMap(({ id }) =>
    FIELDS.map((name) => ({
      userId: user.id,
      employeeId: id,
      divisionId: payroll.divisionId,
      case: {
        caseName: name,
        values: [{ caseFieldName: name, value: `${1000 + (id % 9000)}.50`, start: '2026-01-01' }],
      },
    })),
  );
  const valueLoad = await measureSeconds(changes, (body) =>
    client.call(caseChanges.addMany, { tenantId, payrollId: payroll.id }, { body }),
  );
  return {
    employees: employeeLoad.stored,
    employeeSeconds: employeeLoad.seconds,
    caseValues: valueLoad.stored,
    caseValueSeconds: valueLoad.seconds,
    totalSeconds: Math.round(employeeLoad.seconds + valueLoad.seconds),
  };
}

const { values: options } = parseArgs({
  options: { employees: { type: 'string', default: '100000' }, cluster: { type: 'boolean', default: false } },
});
if (!/^[1-9]\d{0,5}$/.test(options.employees)) throw new Error('--employees takes a number from 1 to 999999');

const program = (await import(new URL('local-platform.js', import.meta.url).href)) as LocalPlatformProgram;
const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-bench-'));
const platform = await program.startLocalPlatform({
  dataFolder,
  host: '127.0.0.1',
  port: 0,
  mayMovePort: true,
  cluster: options.cluster,
});
try {
  console.log(JSON.stringify(await measure(new Client(platform.url, platform.apiKey), Number(options.employees))));
} finally {
  await platform.stop();
  await rm(dataFolder, { recursive: true });
}
