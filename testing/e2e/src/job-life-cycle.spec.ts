import {
  arrearsWageType,
  company,
  fact,
  on25th,
  payOf,
  salaryWageType,
  startPlatform,
  TenantDriver,
} from '@wagewright/testing';

let platform;
beforeAll(
  async () =>
    (platform = await startPlatform({
      env: { WAGEWRIGHT_BATCH_SIZE: '2', PayrollServerConfiguration__MaxRetroPayrunPeriods: '3' },
    })),
);
afterAll(() => platform?.stop());

const salary = (employee, value, created = '2020-01-01') => fact(employee, 'Salary', value, '2026-01-01', { created });
const open = (parts) =>
  TenantDriver.import(
    platform,
    company({ facts: [salary('A', '3000')], wageTypes: [salaryWageType, arrearsWageType], ...parts }),
  );

describe('the status of a job', () => {
  it('moves in order, and records who and why', async () => {
    const tenant = await open();
    const job = await tenant.run('2026-01', { completedJobStatus: null });
    expect((await tenant.changeStatus(job, 'Complete')).body).toContain(
      'from Draft it can only go to Release or Abort',
    );
    for (const status of ['Release', 'Release', 'Process', 'Complete']) {
      expect((await tenant.changeStatus(job, status, { reason: `To ${status}` })).status).toBe(200);
    }
    expect((await tenant.changeStatus(job, 'Cancel')).body).toContain('Complete is final');
    expect(await tenant.call('GET', `/payruns/jobs/${job.id}`)).toMatchObject({
      releasedUserId: job.createdUserId,
      releasedReason: 'To Release',
      finishedReason: 'To Complete',
    });
    const history = await tenant.call('GET', `/payruns/jobs/${job.id}/status/changes`);
    expect(history.map(({ jobStatus }) => jobStatus)).toEqual(['Draft', 'Release', 'Process', 'Complete']);
  });

  it('is Forecast for a forecast, which blocks no legal job and leaves its pay alone', async () => {
    const tenant = await open({
      facts: [
        salary('A', '3000'),
        fact('A', 'Salary', '3300', '2026-01-01', { created: '2021-01-01', forecast: 'Raise' }),
      ],
    });
    const forecast = await tenant.run('2026-01', { forecast: 'Raise', completedJobStatus: null });
    const legal = await tenant.run('2026-01');
    expect(forecast.jobStatus).toBe('Forecast');
    const { totals } = await tenant.call('GET', `/payruns/jobs/${forecast.id}/comparison?beforeJobId=${legal.id}`);
    expect(totals.at(-1)).toMatchObject({ name: 'Gross', before: 3000, after: 3300, difference: 300 });
  });
});

describe('a failed job', () => {
  it('lists every failed employee, and keeps nothing of the others', async () => {
    const employees = ['A', 'B', 'C', 'D', 'E'];
    const picky = {
      wageTypeNumber: 300,
      name: 'Picky',
      valueExpression: "if (['B', 'E'].includes(employeeIdentifier)) throw new Error('No tax code'); return 1;",
    };
    const tenant = await open({ employees, wageTypes: [picky] });
    const job = await tenant.run('2026-01');
    const failures = await tenant.call('GET', `/payruns/jobs/${job.id}/failures?orderBy=employeeIdentifier`);
    expect(failures).toMatchObject(
      ['B', 'E'].map((employeeIdentifier) => ({ employeeIdentifier, message: expect.stringContaining('No tax code') })),
    );
    expect(job.errorMessage.split('\n')).toHaveLength(2);
    expect(await tenant.resultSets(`payrunJobId eq ${job.id}`)).toEqual([]);
    expect((await tenant.changeStatus(job, 'Complete', { patchMode: true })).status).toBe(400);
  });

  it.each([
    [
      'an employee of no such name',
      {},
      { employeeIdentifiers: ['Nobody'] },
      /not active employees of division Office: Nobody/,
    ],
    ['an unknown calendar', { tenant: { calendar: 'Missing' }, facts: [] }, {}, /no calendar "Missing"/],
    ['a start function that declines', { payrun: { startExpression: 'false' } }, {}, /start/],
    ['nobody available', { payrun: { employeeAvailableExpression: 'false' } }, {}, /chose nobody/],
  ])('comes of %s', async (_, parts, choices, cause) => {
    expect(await (await open(parts)).run('2026-01', choices)).toMatchObject({
      jobStatus: 'Abort',
      errorMessage: expect.stringMatching(cause),
    });
  });

  it('comes of more retro periods than the server allows', async () => {
    const tenant = await open({ facts: [salary('A', '3000'), salary('A', '3100', '2026-05-01')] });
    for (const month of [1, 2, 3, 4]) await tenant.run(...on25th(`2026-0${month}`));
    expect((await tenant.run(...on25th('2026-05'))).errorMessage).toMatch(/^Employee A: .*4.*3/);
  });
});

describe('a correction', () => {
  const facts = [salary('A', '3000'), salary('B', '1000'), salary('A', '3100', '2026-02-10')];

  it('is not lost to a job that was aborted, whose retro jobs count no more', async () => {
    const tenant = await open({ employees: ['A', 'B'], facts });
    await tenant.run(...on25th('2026-01'));
    await tenant.changeStatus(await tenant.run(...on25th('2026-02', { completedJobStatus: null })), 'Abort');
    expect(await tenant.resultSets()).toHaveLength(2);
    expect((await tenant.pay(...on25th('2026-02'))).A.Arrears).toBe(100);
  });

  it('is not lost to a job for other employees', async () => {
    const tenant = await open({ employees: ['A', 'B'], facts });
    await tenant.run(...on25th('2026-01'));
    await tenant.run(...on25th('2026-02', { employeeIdentifiers: ['B'] }));
    // January's 100 and all of February, which was never paid.
    expect((await tenant.pay(...on25th('2026-03'))).A.Arrears).toBe(3200);
  });

  it('is found although its entry claims to be older than the last job', async () => {
    const tenant = await open();
    await tenant.run(...on25th('2026-01'));
    await tenant.enter(salary('A', '3100', '2021-01-01'));
    expect((await tenant.pay(...on25th('2026-02'))).A.Arrears).toBe(100);
  });

  it('pays a joiner who was entered after the run', async () => {
    const tenant = await open();
    await tenant.run(...on25th('2026-01'));
    await tenant.add({ employees: [{ identifier: 'Late', divisions: ['Office'] }] });
    await tenant.enter(fact('Late', 'Salary', '3100', '2026-01-22', { created: '2026-02-03' }));
    expect((await tenant.pay(...on25th('2026-02'))).Late).toEqual({ Salary: 3100, Arrears: 1000, Gross: 4100 });
  });

  it('is a retro job that goes with its parent', async () => {
    const tenant = await open({ employees: ['A', 'B'], facts });
    await tenant.run(...on25th('2026-01'));
    const parent = await tenant.run(...on25th('2026-02'));
    const retroJobs = () => tenant.call('GET', '/payruns/jobs?filter=parentJobId ne null');
    expect(await retroJobs()).toMatchObject([
      { parentJobId: parent.id, periodName: '2026-01', jobResult: 'Incremental', jobStatus: 'Complete' },
    ]);
    await tenant.call('DELETE', `/payruns/jobs/${parent.id}`);
    expect(await retroJobs()).toEqual([]);
  });

  it('can be previewed for all employees, page by page, and nothing is stored', async () => {
    const chatty = {
      wageTypeNumber: 300,
      name: 'Chatty',
      language: 'csharp',
      valueExpression: 'LogWarning("Seen"); AddTask("Check", "Please", PeriodEnd); return null;',
    };
    const tenant = await open({ employees: ['A', 'B'], facts, wageTypes: [salaryWageType, arrearsWageType, chatty] });
    await tenant.run(...on25th('2026-01'));
    const counts = () =>
      Promise.all(
        ['payruns/jobs', 'payrollresults', 'logs', 'tasks'].map((name) => tenant.call('GET', `/${name}?result=Count`)),
      );
    expect(await counts()).toEqual([1, 2, 2, 2]);

    const page = (skip) =>
      tenant.call('POST', `/payruns/jobs/previews?top=1&skip=${skip}`, tenant.invocation(...on25th('2026-02')));
    const [first, second] = [await page(0), await page(1)];
    expect([first.nextSkip, second.nextSkip]).toEqual([1, null]);
    expect(payOf([...first.resultSets, ...second.resultSets])).toMatchObject({
      A: { Gross: 3200 },
      B: { Gross: 1000 },
    });
    expect(payOf(first.retroResultSets).A.Salary).toBe(3100);
    expect(await counts()).toEqual([1, 2, 2, 2]);
  });
});

it('passes job-wide values from the start to every batch, and to the end in employee order', async () => {
  const payrun = {
    startExpression: 'SetPayrunRuntimeValue("Rate", "7"); return true;',
    employeeAvailableExpression: 'EmployeeIdentifier != "C"',
    employeeEndExpression: 'SetPayrunRuntimeValue("Last", EmployeeIdentifier); SetEmployeeRuntimeValue("Seen", "yes");',
    endExpression:
      'SetPayrunJobAttribute("Summary", GetPayrunRuntimeValue("Last") + " of " + string.Join("", GetRuntimeValuesEmployees()));',
  };
  const rate = {
    wageTypeNumber: 1,
    name: 'Rate',
    language: 'csharp',
    valueExpression: 'GetPayrunRuntimeValue<decimal>("Rate")',
  };
  const tenant = await open({ employees: ['A', 'B', 'C', 'D', 'E'], wageTypes: [rate], payrun });
  expect(await tenant.run('2026-01')).toMatchObject({ totalEmployeeCount: 4, attributes: { Summary: 'E of ABDE' } });
  expect(Object.values(payOf(await tenant.resultSets())).map(({ Rate }) => Rate)).toEqual([7, 7, 7, 7]);
});

it('runs a period again for one employee, with a warning, storing only what changed', async () => {
  const bonus = { wageTypeNumber: 120, name: 'Bonus', valueExpression: "caseValue('Bonus')", collectors: ['Gross'] };
  const tenant = await open({
    employees: ['A', 'B'],
    facts: [salary('A', '3000'), salary('B', '1000')],
    wageTypes: [salaryWageType, bonus],
  });
  const regular = await tenant.run(...on25th('2026-01'));
  await tenant.enter(fact('A', 'Bonus', '500', '2026-01-27', { created: '2026-01-27' }));
  const offCycle = await tenant.run('2026-01', {
    evaluationDate: '2026-01-28',
    employeeIdentifiers: ['A'],
    jobResult: 'Incremental',
  });
  expect(offCycle.warnings.map(({ code }) => code)).toContain('PeriodRunAgain');
  expect(payOf(await tenant.resultSets(`payrunJobId eq ${offCycle.id}`))).toEqual({ A: { Bonus: 500, Gross: 3500 } });
  const { leavers, changes } = await tenant.call(
    'GET',
    `/payruns/jobs/${offCycle.id}/comparison?beforeJobId=${regular.id}`,
  );
  expect([leavers, changes.map(({ name, difference }) => [name, difference])]).toEqual([
    [],
    [
      ['Bonus', 500],
      ['Gross', 500],
    ],
  ]);
});

describe('imported jobs', () => {
  const balances = (changes = {}) => ({
    name: 'Opening balances',
    payrunName: 'Monthly',
    divisionName: 'Office',
    userIdentifier: 'clerk',
    jobStatus: 'Complete',
    periodStart: '2026-06-01',
    resultSets: [
      {
        employeeIdentifier: 'A',
        wageTypeResults: [{ wageTypeNumber: 100, value: 17_500 }],
        collectorResults: [{ collectorName: 'Gross', value: 17_500 }],
      },
    ],
    ...changes,
  });

  it('start a year in the middle, without arrears for the months before', async () => {
    const yearToDate = { wageTypeNumber: 200, name: 'YearToDate', valueActions: ['^&Gross.Cycle + ^&Gross'] };
    const tenant = await open({
      facts: [salary('A', '3000', '2026-07-02')],
      wageTypes: [salaryWageType, arrearsWageType, yearToDate],
    });
    expect(await tenant.call('POST', '/payruns/jobs/import', [balances()])).toBe(1);
    expect((await tenant.pay(...on25th('2026-07'))).A).toEqual({
      Salary: 3000,
      Arrears: 0,
      YearToDate: 20_500,
      Gross: 3000,
    });
    expect((await tenant.pay(...on25th('2026-08'))).A.YearToDate).toBe(23_500);
    expect((await tenant.request('POST', '/payruns/jobs/import', [balances()])).status).toBe(409);
  });

  it.each([
    { jobStatus: 'Draft' },
    { divisionName: 'Other' },
    { periodStart: '2026-06-02' },
    { resultSets: [{ employeeIdentifier: 'Nobody' }] },
  ])('are all refused over %j in one', async (fault) => {
    const tenant = await open();
    expect(
      (await tenant.request('POST', '/payruns/jobs/import', [balances(), balances({ name: 'Second', ...fault })]))
        .status,
    ).toBe(422);
    expect(await tenant.call('GET', '/payruns/jobs')).toEqual([]);
  });
});

describe('a shared regulation', () => {
  const version = (number, validFrom, amount) => ({
    name: 'Law',
    version: number,
    validFrom,
    sharedRegulation: true,
    wageTypes: [{ wageTypeNumber: 50, name: 'Allowance', valueExpression: amount }],
  });

  it('applies version by version, only to those it is shared with', async () => {
    const provider = await TenantDriver.import(
      platform,
      company({
        tenant: { regulations: [version(1, null, '10'), version(2, '2026-02-01', '20')], payrolls: [], payruns: [] },
      }),
    );
    const consumer = await open();
    await consumer.add({
      payrolls: [{ name: 'Payroll', updateMode: 'NoUpdate', layers: [{ level: 0, regulationName: 'Law' }] }],
    });
    expect((await consumer.pay('2026-01')).A.Allowance).toBeUndefined();

    const share = {
      providerTenantIdentifier: provider.identifier,
      providerRegulationName: 'Law',
      consumerTenantIdentifier: consumer.identifier,
    };
    await platform.call('POST', '/api/exchange/imports', { regulationShares: [share] });
    expect((await consumer.pay('2026-01')).A.Allowance).toBe(10);
    expect((await consumer.pay('2026-02')).A.Allowance).toBe(20);

    await provider.add({ regulations: [version(3, '2026-03-01', '30')] });
    expect((await consumer.run('2026-03')).warnings.map(({ code }) => code)).toContain('VersionNotShared');
  });
});

it('warns of a layer whose regulation does not exist', async () => {
  const tenant = await open();
  const layers = [{ level: 2, regulationName: 'Misspelt' }];
  await tenant.add({ payrolls: [{ name: 'Payroll', updateMode: 'NoUpdate', layers }] });
  expect((await tenant.run('2026-01')).warnings).toContainEqual(
    expect.objectContaining({ code: 'LayerWithoutRegulation', message: expect.stringContaining('Misspelt') }),
  );
});
