import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  eventually,
  fetchDocument,
  openScenario,
  projectRoot,
  startMockServer,
  startPlatform,
  temporaryFolder,
} from '@wagewright/testing';
import { jobsOf, movingTools, paymentsOf } from './test-support/moving';

let platform, folder, tools, tenant, deletedJob;

const by = { userIdentifier: 'sample-clerk' };
const enter = (own, employeeIdentifier, field, value, start, created) => {
  const change = { caseName: field, values: [{ caseFieldName: field, value, start, created }] };
  return own.add({
    payrolls: [
      {
        name: 'Office',
        updateMode: 'NoUpdate',
        cases: [{ ...by, employeeIdentifier, divisionName: 'Office', case: change }],
      },
    ],
  });
};

async function payByFile(own, job) {
  const answer = await fetchDocument(own, `/payruns/jobs/${job.id}/bankfiles`, { ...by, format: 'bacs' });
  if (answer.status !== 200) throw new Error(answer.text);
}

/** The UK example company, which has paid April and May with retro pay, and then has all that can happen to a payment. */
beforeAll(async () => {
  [platform, folder] = [
    await startPlatform({ env: { WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1/32' } }),
    await temporaryFolder(),
  ];
  tools = movingTools(platform, folder);
  const uk = (name) => path.join(projectRoot, 'regulations/uk', name);
  await tools.ok('import', uk('regulation.yaml'), uk('years/2026-27.json'), uk('example/company.pt.yaml'));
  tenant = await tools.findTenant('Sample UK');
  const employer = {
    'employer.sortCode': '200000',
    'employer.accountNumber': '00112233',
    'employer.serviceUserNumber': '123456',
  };
  await tenant.add({ divisions: [{ name: 'Office', calendar: 'Monthly', attributes: employer }] });
  const employees = await tenant.call('GET', '/employees?orderBy=id');
  for (const [index, employee] of employees.entries())
    await tenant.call('PUT', `/employees/${employee.id}`, {
      ...employee,
      attributes: { 'bank.sortCode': '040004', 'bank.accountNumber': `0000100${index}` },
    });
  const run = async (period, evaluationDate, choices = {}) => {
    const job = await tenant.run(period, { ...by, evaluationDate, ...choices });
    if (job.errorMessage) throw new Error(job.errorMessage);
    return job;
  };

  const wrongJune = await run('2026-06', '2026-06-30');
  await payByFile(tenant, wrongJune);
  await tenant.changeStatus(wrongJune, 'Cancel', { patchMode: true, reason: 'Wrong salary' });
  await enter(tenant, 'sample-02', 'Salary', '57000', '2026-05-01', '2026-06-20');
  await payByFile(tenant, await run('2026-06', '2026-06-30'));
  const [transfer] = await tenant.call(
    'GET',
    "/payments/entries?filter=kind eq 'Payment' and employeeIdentifier eq 'sample-02'&orderBy=id desc",
  );
  await tenant.call('POST', `/payments/entries/${transfer.id}/return`, { ...by, reason: 'Account closed' });

  await enter(tenant, 'sample-01', 'Bonus', '750', '2026-07-08', '2026-07-01');
  await run('2026-07', '2026-07-09', {
    name: 'Bonus',
    offCycle: true,
    payDay: '2026-07-10',
    employeeIdentifiers: ['sample-01'],
  });
  deletedJob = await run('2026-07', '2026-07-31');
  await tenant.call('DELETE', `/payruns/jobs/${deletedJob.id}`);
  await tenant.call('DELETE', `/employees/${employees[2].id}`);
  await run('2026-07', '2026-07-31');
  await enter(tenant, 'sample-04', 'Salary', '34800', '2026-06-01', '2026-06-02');
}, 300_000);

afterAll(async () => {
  await platform.stop();
  await rm(folder, { recursive: true });
});

async function documentsOf(own) {
  const jobs = await own.call('GET', '/payruns/jobs?filter=parentJobId eq null&orderBy=id');
  const entries = await own.call('GET', '/payments/entries');
  const deleted = entries.find(({ payrunJobId }) => !jobs.some(({ id }) => id === payrunJobId));
  const asked = [
    ...jobs.flatMap(({ id }) =>
      ['payslips', 'register', 'cumulativejournal', 'ledgerjournal'].map((name) => [id, name]),
    ),
    [deleted.payrunJobId, 'ledgerjournal'],
  ];
  return Array.fromAsync(asked, async ([id, name]) => {
    const { status, text } = await fetchDocument(own, `/payruns/jobs/${id}/${name}`);
    expect([name, status, text]).toEqual([name, 200, expect.any(String)]);
    return JSON.parse(text, (key, value) => (/^id$|Id$/.test(key) ? undefined : value));
  });
}

describe('a damaged export', () => {
  let content;
  beforeAll(async () => (content = await tools.read((await tools.exportAs(tenant, 'Damaged')).file)));
  const entryOf = ({ ledgerEntries }, kind) => ledgerEntries.find((entry) => entry.kind === kind);

  it.each([
    [/results\[0\]\.jobId: The list jobs has no entry/, (history) => (history.results[0].jobId = 99999)],
    [/results\[0\]\.amounts: The result has \d+ amounts/, (history) => (history.results[0].amounts += ',1')],
    [
      /results\[0\]\.amounts: "1e3" is no amount/,
      ({ results }) => (results[0].amounts = results[0].amounts.replace(/[^,]*/, '1e3')),
    ],
    [
      /results\[0\]\.details: The details are malformed/,
      (history) => (history.results[0].details = '{"amounts":[{}]}'),
    ],
    [/releasedEmployees\[0\]: Job \d+ pays this employee/, (history) => history.results.shift()],
    [/results\[\d+\]\.employeeId: The id \d+ stands for a deleted/, (history) => delete history.employees[0].name],
    [/employees\[0\]\.name: There is no employee "nobody"/, (history) => (history.employees[0].name = 'nobody')],
    [/jobs\[\d+\]: An earlier entry has the same id/, ({ jobs }) => jobs.push(jobs[0])],
    [/jobs\[0\]: The job's status is Complete/, (history) => history.statusChanges.shift()],
    [/history: The revision 2147483647 is higher/, (history) => (history.jobs[0].caseRevision = 2 ** 31 - 1)],
    [/openAmounts\[0\]\.amount: The amount is 1, but/, (history) => (history.openAmounts[0].amount = 1)],
    [/ledgerEntries\[\d+\]: .* openAmounts lacks/, (history) => history.openAmounts.pop()],
    [
      /ledgerEntries\[\d+\]: The employee has a Due/,
      (history) => history.ledgerEntries.push({ ...entryOf(history, 'Due'), id: 99999 }),
    ],
    [/ledgerEntries\[\d+\]: Only a Return/, (history) => (entryOf(history, 'Return').amount = 1)],
    [
      /ledgerEntries\[\d+\]\.note: The list jobs has no entry/,
      (history) => (entryOf(history, 'CarriedOver').note = 'To job 99999'),
    ],
    [
      /ledgerEntries\[\d+\]: The job's release lacks the definitions/,
      (history) => delete history.releases[0].definitions,
    ],
    [
      /bankFiles\[0\]\.content: The content is damaged/,
      ({ bankFiles }) => (bankFiles[0].content = bankFiles[0].content.slice(4)),
    ],
    [/bankFiles\[0\]\.total: The total is 1, but/, (history) => (history.bankFiles[0].total = 1)],
    [/ledgerEntries\[\d+\]\.fileId: The list bankFiles has no file/, (history) => history.bankFiles.pop()],
  ])('is refused with %s', async (message, damage) => {
    const damaged = structuredClone(content);
    damage(damaged.tenants[0].history);
    expect(await tools.run('import', await tools.save(damaged))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
    expect(await tools.findTenant('Damaged')).toBeUndefined();
  });

  it('is refused if its YAML is cut short', async () => {
    const { file } = await tools.exportAs(tenant, 'Damaged', 'yaml');
    const text = await readFile(file, 'utf8');
    await writeFile(file, text.slice(0, text.indexOf('      ledgerEntries:')));
    expect((await tools.run('import', file)).stderr).toMatch(
      /history\.jobs\[0\]\.payrunId: The list payruns has no entry/,
    );
  });
});

describe('an export with payments', () => {
  it('stays whole through convert and merge', async () => {
    const { file } = await tools.exportAs(tenant, 'Merged');
    await tools.ok('convert', file);
    const before = await tools.save({ tenants: [{ identifier: 'Merged', culture: 'en-GB' }] });
    const merged = tools.fileNamed('zip');
    await tools.ok('merge', before, file.replace(/json$/, 'yaml'), before, '--out', merged);
    await tools.ok('import', merged);
    expect(await paymentsOf(await tools.findTenant('Merged'))).toEqual(await paymentsOf(tenant));
    expect((await tools.ok('import', file)).stdout).toMatch(/bank file +0 +0 +2/);

    const other = await tools.read(file);
    other.tenants[0].history.bankFiles.pop();
    const refused = await tools.run('merge', file, await tools.save(other), '--out', tools.fileNamed('json'));
    expect(refused.stderr).toContain('different jobs or payments');
  });

  it('brings the same jobs, documents and payments, and the same next period', async () => {
    const { copy, file } = await tools.move(tenant);
    const payments = await paymentsOf(copy);
    expect(new Set(payments.entries.map(({ kind }) => kind))).toEqual(
      new Set(['Due', 'Reversal', 'Payment', 'Return', 'CarriedOver']),
    );
    expect(payments).toEqual(await paymentsOf(tenant));
    expect(await jobsOf(copy)).toEqual(await jobsOf(tenant));
    expect(await documentsOf(copy)).toEqual(await documentsOf(tenant));

    const { counts } = JSON.parse((await tools.ok('import', file, '--json')).stdout);
    expect(counts.filter(({ created, updated }) => created + updated > 0)).toEqual([]);
    expect(await paymentsOf(copy)).toEqual(payments);

    const outcomes = [];
    for (const own of [tenant, copy]) {
      await enter(own, 'sample-01', 'Salary', '42600', '2026-04-01', '2026-08-05');
      const pay = await own.pay('2026-08', { ...by, evaluationDate: '2026-08-31' });
      await payByFile(
        own,
        (await own.call('GET', "/payruns/jobs?filter=name eq '2026-08' and parentJobId eq null"))[0],
      );
      outcomes.push({ pay, balances: (await paymentsOf(own)).balances, documents: await documentsOf(own) });
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
    // 1,200 more a year is 100 a month: since April for one, since June for the other. The raise that June paid is not paid again.
    const backPay = Object.entries(outcomes[1].pay).map(([identifier, amounts]) => [
      identifier,
      amounts['UK.BackPay'] ?? 0,
    ]);
    expect(backPay).toEqual([
      ['sample-01', 400],
      ['sample-02', 0],
      ['sample-04', 200],
    ]);
  });
});

it('leaves a running job out of an export, and names it', async () => {
  const reply = Promise.withResolvers();
  const receiver = await startMockServer(() => reply.promise);
  try {
    const webhooks = [{ name: 'Rate', action: 'CaseFunctionRequest', receiverAddress: receiver.url }];
    const rule = 'PeriodStart.Month == 2 ? InvokeWebhook<decimal>("Rate") : 7';
    const busy = await openScenario(platform, { Rated: rule }, { tenant: { webhooks } });
    await busy.pay('2026-01');
    const { body: running } = await busy.start('2026-02');
    await eventually(() => receiver.requests.length > 0);
    const { text, notices } = await fetchDocument(busy, '/exports', { jobs: true });
    reply.resolve({ body: '8' });
    await busy.waitFor(running.id);
    expect(JSON.parse(text).tenants[0].history.jobs).toMatchObject([{ name: '2026-01' }]);
    expect(notices).toContainEqual(expect.stringContaining(`job ${running.id} (2026-02) is still being calculated`));
  } finally {
    receiver.stop();
  }
});
