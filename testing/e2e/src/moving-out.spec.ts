import { rm } from 'node:fs/promises';
import {
  arrearsWageType,
  company,
  fact,
  fetchDocument,
  salaryWageType,
  sharedPlatform,
  temporaryFolder,
} from '@wagewright/testing';
import { jobsOf, movingTools, paymentsOf, withoutIds } from './test-support/moving';

let platform, folder, tools;
beforeAll(async () => {
  [platform, folder] = [await sharedPlatform(), await temporaryFolder()];
  tools = movingTools(platform, folder);
});
afterAll(() => rm(folder, { recursive: true }));

const earning = { 'report.section': 'earning' };
const wageTypes = [
  { ...salaryWageType, attributes: { ...earning, 'report.partsBy': 'Salary' } },
  { ...arrearsWageType, attributes: { ...earning, 'report.retroOf': 'Salary' } },
  { wageTypeNumber: 800, name: 'SalaryBefore', valueActions: ['^$Salary.Cycle'] },
];

/** A earns 4,000 a month and B 2,500. */
function open({ tenant = {}, ...parts } = {}) {
  return platform.openTenant(
    company({
      employees: ['A', 'B'],
      facts: [fact('A', 'Salary', '4000', '2026-01-01'), fact('B', 'Salary', '2500', '2026-01-01')],
      wageTypes,
      regulation: { collectors: [{ name: 'Gross', attributes: { 'report.section': 'net' } }] },
      tenant: { attributes: { 'pay.currency': 'EUR', 'bank.iban': 'DE02120300000000202051' }, ...tenant },
      ...parts,
    }),
  );
}

/** It claims to be as old as the first salary, so only its revision tells a job that it is new. */
const raise = (employee, salary, start, created = '2020-01-02') => fact(employee, 'Salary', salary, start, { created });
const lastJobOf = async (tenant) =>
  (await tenant.call('GET', '/payruns/jobs?filter=parentJobId eq null&orderBy=id')).at(-1);
const withAccounts = (tenant) =>
  tenant.add({
    employees: ['A', 'B'].map((identifier) => ({
      ...{ identifier, firstName: 'Sample', lastName: identifier, divisions: ['Office'] },
      attributes: { 'bank.iban': 'DE02120300000000202051' },
    })),
  });

async function payByFile(tenant, job) {
  const { status, text } = await fetchDocument(tenant, `/payruns/jobs/${job.id}/bankfiles`, {
    format: 'csv',
    userIdentifier: 'clerk',
  });
  expect([status, text]).toEqual([200, expect.any(String)]);
}

describe('a tenant that moves with its jobs', () => {
  it.each([
    ['has left', { status: 'Inactive', divisions: ['Office'] }],
    ['works in another division', { divisions: ['Works'] }],
  ])('keeps the pay of an employee who %s since', async (_, change) => {
    const tenant = await open();
    await tenant.pay('2026-01');
    await tenant.add({
      divisions: [{ name: 'Works' }],
      employees: [{ identifier: 'B', firstName: 'Sample', lastName: 'B', ...change }],
    });
    const { copy } = await tools.move(tenant);
    expect(await jobsOf(copy)).toEqual(await jobsOf(tenant));
    expect((await paymentsOf(copy)).balances).toMatchObject([{ due: 4000 }, { due: 2500 }]);
    expect(await copy.pay('2026-02')).toEqual({ A: expect.objectContaining({ Gross: 4000, SalaryBefore: 4000 }) });
  });

  it('keeps opening balances, which still count as paid by another system', async () => {
    const tenant = await open();
    const resultSet = {
      employeeIdentifier: 'A',
      wageTypeResults: [
        {
          wageTypeNumber: 100,
          value: 11111.11,
          tags: ['old'],
          attributes: { share: 0.1 },
          customResults: [{ source: 'Part', value: 5 }],
        },
      ],
      collectorResults: [{ collectorName: 'Gross', value: 11111.11 }],
      payrunResults: [{ name: 'Origin', value: 'no', valueType: 'String' }],
    };
    const names = { payrunName: 'Monthly', divisionName: 'Office', userIdentifier: 'clerk' };
    await tenant.importJobs([
      { name: 'Opening', ...names, jobStatus: 'Complete', periodStart: '2026-03-01', resultSets: [resultSet] },
    ]);
    const { copy } = await tools.move(tenant);
    expect(await jobsOf(copy)).toEqual(await jobsOf(tenant));
    expect((await paymentsOf(copy)).balances).toMatchObject([{ due: 11111.11, paid: 11111.11, open: 0 }]);
    for (const own of [tenant, copy]) await own.enter(raise('A', '4300', '2026-03-01'));
    const april = await copy.pay('2026-04');
    expect(april.A).toMatchObject({ Salary: 4300, Arrears: 300 });
    expect(april).toEqual(await tenant.pay('2026-04'));
  });

  it('keeps what was paid after a rule was changed in place', async () => {
    const tenant = await open();
    await tenant.pay('2026-01');
    await tenant.add({
      regulations: [{ name: 'Pay', wageTypes: [{ ...wageTypes[0], valueExpression: "caseValue('Salary') * 2" }] }],
    });
    const { copy } = await tools.move(tenant);
    expect((await copy.pay('2026-02')).A).toMatchObject({ Salary: 8000, SalaryBefore: 4000, Gross: 8000 });
  });

  it('pays a raise that was entered after the last job, and not one that was paid', async () => {
    const tenant = await open();
    await tenant.pay('2026-01');
    await tenant.enter(raise('A', '4100', '2026-01-01'));
    expect((await tenant.pay('2026-02')).A.Arrears).toBe(100);
    await tenant.enter(raise('B', '2530', '2026-01-01'));
    const { copy } = await tools.move(tenant);
    const march = await copy.pay('2026-03');
    expect(march).toMatchObject({ A: { Gross: 4100 }, B: { Arrears: 60, Gross: 2590 } });
    expect(march).toEqual(await tenant.pay('2026-03'));
    expect((await copy.retroJobsOf(await lastJobOf(copy))).length).toBe(2);
  });

  it('keeps two jobs of one name, and a second import changes nothing', async () => {
    const tenant = await open();
    await tenant.pay('2026-01');
    await tenant.enter(raise('A', '4100', '2026-01-01'));
    await tenant.pay('2026-01', { employeeIdentifiers: ['A'], jobResult: 'Incremental' });
    const { copy, file } = await tools.move(tenant);
    const { counts, warnings } = JSON.parse((await tools.ok('import', file, '--json')).stdout);
    expect([warnings, counts.filter(({ created, updated }) => created + updated > 0)]).toEqual([[], []]);
    expect(counts).toContainEqual({ kind: 'payrun job', created: 0, updated: 0, unchanged: 2 });
    expect(await jobsOf(copy)).toEqual(await jobsOf(tenant));
    expect((await paymentsOf(copy)).balances).toMatchObject([{ due: 4100 }, { due: 2500 }]);
  });

  it('keeps who changed a status, when and why, and jobs that count nowhere', async () => {
    const failing = {
      wageTypeNumber: 900,
      name: 'Check',
      valueExpression: "if (caseValue('Bonus') > 0) throw new Error('No bonus');\nreturn null;",
    };
    const tenant = await open({ wageTypes: [...wageTypes, failing] });
    await tenant.add({ users: [{ identifier: 'approver', firstName: 'Sample', lastName: 'Approver' }] });
    const [approver] = await tenant.call('GET', "/users?filter=identifier eq 'approver'");
    const january = await tenant.run('2026-01', { completedJobStatus: null });
    await tenant.changeStatus({ ...january, createdUserId: approver.id }, 'Release', { reason: 'Checked twice' });
    await tenant.run('2026-05', { forecast: 'Plan', completedJobStatus: 'Forecast' });
    await tenant.enter(raise('A', '4100', '2026-01-01'), fact('B', 'Bonus', '1', '2026-03-02'));
    await tenant.run('2026-02', { retroPayMode: 'None' });
    await tenant.run('2026-03');

    const { copy } = await tools.move(tenant, 'zip');
    const jobs = await jobsOf(copy);
    expect(jobs).toEqual(await jobsOf(tenant));
    expect(jobs.filter(({ parent }) => parent < 0)).toMatchObject([
      { job: { jobStatus: 'Release', releasedReason: 'Checked twice' } },
      { job: { jobStatus: 'Forecast' } },
      { openCorrections: expect.arrayContaining([expect.objectContaining({ employeeIdentifier: 'A', amount: 100 })]) },
      { job: { jobStatus: 'Abort' }, failures: [{ employeeIdentifier: 'B' }] },
    ]);
    const [{ releasedUserId }] = await copy.call('GET', '/payruns/jobs?orderBy=id');
    expect((await copy.call('GET', `/users/${releasedUserId}`)).identifier).toBe('approver');
  });

  it("keeps workers' compensation policies, and names what stays behind", async () => {
    const dates = { effectiveDate: '2026-01-01', expirationDate: '2027-01-01', payrollFrequency: 'MONTHLY' };
    const policy = {
      identifier: 'p1',
      policyNumber: 'WC-1',
      carrierName: 'Sample Mutual',
      ...dates,
      experienceMod: 0.93,
      locations: [{ identifier: 'l1', state: 'TX' }],
    };
    const rates = [{ classCode: '0042', state: 'TX', rate: 4.15 }];
    const webhooks = [{ name: 'Hook', receiverAddress: 'http://127.0.0.1:9/hook', action: 'TaskChange' }];
    const tenant = await open({
      tenant: {
        webhooks,
        premiumEmployers: [{ identifier: 'e1', name: 'Sample Ltd', policies: [{ ...policy, rates }] }],
      },
    });
    await tenant.pay('2026-01');
    const { copy, notices, file } = await tools.move(tenant, 'json');
    const [employer] = await copy.call('GET', '/premium/employers');
    const [moved] = await copy.call('GET', `/premium/employers/${employer.id}/policies`);
    expect(moved).toMatchObject({ policyNumber: 'WC-1', experienceMod: 0.93, locations: [{ state: 'TX' }] });
    expect(await copy.call('GET', `/premium/employers/${employer.id}/policies/${moved.id}/rates`)).toMatchObject(rates);
    expect(notices).toMatch(
      /rules and inputs that the jobs ran with stay behind[^]*These stay behind: the secrets of webhooks, logs/,
    );
    expect(JSON.stringify(await tools.read(file))).not.toMatch(/secret|password/i);
  });
});

describe('a draft that has moved', () => {
  async function movedDraft() {
    const tenant = await open();
    await withAccounts(tenant);
    await tenant.enter(raise('A', '4300', '2026-04-16'));
    const original = await tenant.run('2026-04', { completedJobStatus: null });
    const { copy } = await tools.move(tenant);
    return { tenant, original, copy, draft: await lastJobOf(copy) };
  }

  it('is released and paid as a calculated job', async () => {
    const { tenant, original, copy, draft } = await movedDraft();
    const payslips = [];
    for (const [own, job] of [
      [tenant, original],
      [copy, draft],
    ]) {
      expect((await own.changeStatus(job, 'Release')).status).toBe(200);
      payslips.push((await fetchDocument(own, `/payruns/jobs/${job.id}/payslips?format=csv&table=Lines`)).text);
    }
    expect(payslips[1]).toBe(payslips[0]);
    // Half of April at 4,000 and half at 4,300.
    expect(payslips[1]).toMatch(/2000\.00[^]*2150\.00/);
    expect((await paymentsOf(copy)).balances).toMatchObject([
      { due: 4150, paid: 0 },
      { due: 2500, paid: 0 },
    ]);
    await payByFile(copy, draft);
    expect((await paymentsOf(copy)).files).toMatchObject([{ total: 6650 }]);
  });

  it('is stale after a case change, cannot be calculated again, and can be aborted', async () => {
    const { copy, draft } = await movedDraft();
    const route = `/payruns/jobs/${draft.id}`;
    expect((await copy.call('GET', `${route}/inputchanges`)).count).toBe(0);
    await copy.enter(raise('B', '2600', '2026-04-01'));
    expect((await copy.call('GET', `${route}/inputchanges`)).changes).toMatchObject([{ employeeIdentifier: 'B' }]);
    for (const answer of [
      await copy.request('GET', `${route}/verification`),
      await copy.request('GET', `${route}/explanation?employeeIdentifier=A&figure=Salary`),
      await copy.request('POST', `${route}/recalculation`, { userIdentifier: 'clerk' }),
    ])
      expect([answer.status, answer.text]).toEqual([400, expect.stringContaining('came from an export')]);
    await copy.changeStatus(draft, 'Abort');
    expect((await copy.pay('2026-04')).B.Gross).toBe(2600);
  });
});

describe('an export over a tenant that has data', () => {
  const importInto = async (tenant, copy) => tools.run('import', (await tools.exportAs(tenant, copy.identifier)).file);

  it('adds later case changes, which the next job pays', async () => {
    const tenant = await open();
    await tenant.pay('2026-01');
    const { copy } = await tools.move(tenant);
    await tenant.enter(raise('A', '4100', '2026-01-01'));
    expect((await importInto(tenant, copy)).code).toBe(0);
    expect((await copy.pay('2026-02')).A).toMatchObject({ Salary: 4100, Arrears: 100 });
  });

  it.each([
    ['a later job', (tenant) => tenant.pay('2026-02')],
    ['a later status', async (tenant) => tenant.changeStatus(await lastJobOf(tenant), 'Cancel', { patchMode: true })],
    [
      'a later payment',
      (tenant) => tenant.call('POST', '/payments/entries', { method: 'Cash', employeeIdentifiers: ['A'] }),
    ],
    ['fewer jobs than the tenant', (_, copy) => copy.pay('2026-02')],
  ])('is refused whole if it has %s', async (_, goOn) => {
    const tenant = await open();
    await tenant.pay('2026-01');
    const { copy } = await tools.move(tenant);
    await goOn(tenant, copy);
    await tenant.add({ divisions: [{ name: 'Works' }] });
    const before = [await jobsOf(copy), await paymentsOf(copy)];
    expect(await importInto(tenant, copy)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has other jobs or payments'),
    });
    expect([await jobsOf(copy), await paymentsOf(copy)]).toEqual(before);
    expect(await copy.call('GET', '/divisions')).toHaveLength(1);
  });

  it('is refused if the tenant has case values and no jobs', async () => {
    const [tenant, other] = [await open(), await open()];
    await tenant.pay('2026-01');
    expect((await importInto(tenant, other)).stderr).toContain('has case values already');
  });

  it('changes nothing in the tenant that it came from', async () => {
    const tenant = await open();
    await tenant.pay('2026-01');
    expect((await importInto(tenant, tenant)).stdout).toMatch(/ledger entry +0 +0 +2/);
  });
});

describe('an export with invocations, as the first release wrote it', () => {
  let content;
  beforeAll(async () => {
    const tenant = await open();
    await tenant.pay('2026-01', { evaluationDate: '2026-01-31' });
    await tenant.enter(raise('A', '4100', '2026-01-01', '2026-02-02'));
    await tenant.pay('2026-01', { evaluationDate: '2026-02-03', employeeIdentifiers: ['A'], jobResult: 'Incremental' });
    content = await tools.read((await tools.exportAs(tenant, `Old ${tenant.identifier}`, 'json', ['--results'])).file);
    content.tenants[0].payrunJobInvocations = [
      tenant.invocation('2026-01', { evaluationDate: '2026-01-31', employeeIdentifiers: ['A', 'B'] }),
      tenant.invocation('2026-01', {
        evaluationDate: '2026-02-03',
        employeeIdentifiers: ['A'],
        jobResult: 'Incremental',
      }),
    ];
  });

  it('tells two jobs of one name apart, and runs them once', async () => {
    const file = await tools.save(content);
    await tools.ok('import', file);
    expect((await tools.ok('import', file)).stdout).toMatch(/payrun job +0 +0 +2/);
    const copy = await tools.findTenant(content.tenants[0].identifier);
    expect((await paymentsOf(copy)).balances).toMatchObject([{ due: 4100 }, { due: 2500 }]);
  });

  it('fails its import if a job now pays something else', async () => {
    const changed = JSON.parse(JSON.stringify(content).replace('"value":"4100"', '"value":"4200"'));
    changed.tenants[0].identifier += ' changed';
    expect(await tools.run('import', await tools.save(changed))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/payrollResults\[2\].*expected 4100.*, actual 4200/),
    });
  });
});

describe('the route of the export', () => {
  const keyFor = async (rights) => ({
    'Api-Key': (await platform.call('POST', '/api/admin/keys', { name: 'Sample', ...rights })).key,
  });

  it('gives shares only to a key for all tenants, and bank files to no read-only key', async () => {
    const provider = await open({
      regulation: { name: 'Law', sharedRegulation: true, description: 'Trade secret' },
      facts: [],
    });
    const tenant = await open();
    const share = {
      providerTenantIdentifier: provider.identifier,
      providerRegulationName: 'Law',
      consumerTenantIdentifier: tenant.identifier,
    };
    await platform.importFile({ regulationShares: [share] });
    const whole = await fetchDocument(tenant, '/exports', { jobs: true });
    expect(JSON.parse(whole.text).regulationShares).toMatchObject([share]);
    expect(whole.text).not.toContain('Trade secret');
    const own = await fetchDocument(tenant, '/exports', {}, await keyFor({ tenantId: tenant.id }));
    expect([own.text.includes(provider.identifier), own.notices]).toEqual([
      false,
      [expect.stringContaining('shares are left out')],
    ]);

    await withAccounts(tenant);
    await payByFile(tenant, await tenant.run('2026-01'));
    const readOnly = await keyFor({ tenantId: tenant.id, readOnly: true });
    expect((await fetchDocument(tenant, '/exports', {}, readOnly)).status).toBe(200);
    const { text, notices } = await fetchDocument(tenant, '/exports', { jobs: true }, readOnly);
    const [{ history, payrunJobInvocations }] = JSON.parse(text).tenants;
    expect([history, payrunJobInvocations.length]).toEqual([undefined, 1]);
    expect(notices).toContainEqual(expect.stringContaining('this export has no payments'));
  });

  it('writes invocations for the jobs that a filter names', async () => {
    const tenant = await open();
    for (const period of ['2026-01', '2026-02']) await tenant.pay(period);
    const { text } = await fetchDocument(tenant, '/exports', {
      jobs: true,
      results: true,
      only: { payrunJobs: ['2026-02'] },
    });
    expect(withoutIds(JSON.parse(text).tenants[0])).toMatchObject({
      payrunJobInvocations: [{ name: '2026-02', employeeIdentifiers: ['A', 'B'] }],
      payrollResults: [{ employeeIdentifier: 'A' }, { employeeIdentifier: 'B' }],
    });
  });
});
