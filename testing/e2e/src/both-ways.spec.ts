import {
  arrearsWageType,
  company,
  eventually,
  fact,
  fetchDocument,
  payOf,
  platformModes,
  salaryWageType,
  startPlatform,
  TenantDriver,
} from '@wagewright/testing';

describe.each(await platformModes())('%s', (mode) => {
  let platform;
  beforeAll(async () => {
    const env = { WAGEWRIGHT_RULE_TIMEOUT_MS: '3000', WAGEWRIGHT_RULE_MEMORY_MB: '64', WAGEWRIGHT_BATCH_SIZE: '2' };
    platform = await startPlatform({ mode, env });
  });
  afterAll(() => platform?.stop());

  const employees = ['A', 'B', 'C', 'D', 'E'];
  const salaries = employees.map((employee, index) => fact(employee, 'Salary', `${index + 1}000.10`, '2026-01-01'));
  const open = (parts) => TenantDriver.import(platform, company({ employees, facts: salaries, ...parts }));
  const tenantNames = async () => (await platform.call('GET', '/api/tenants')).map(({ identifier }) => identifier);

  it('runs a report, and sends a document that is larger than a message', async () => {
    const endExpression = "setTable('Long', Array.from({ length: 4000 }, (_, Id) => ({ Id, Text: 'é'.repeat(500) })))";
    const tenant = await open({ regulation: { reports: [{ name: 'Long', endExpression }] } });
    const job = await tenant.run('2026-01');
    const route = `/payrolls/${job.payrollId}/reports/Long/document?format=csv`;
    const lines = (await fetchDocument(tenant, route, { userId: job.createdUserId })).text.split('\r\n').slice(1, -1);
    expect(lines.join()).toBe(Array.from({ length: 4000 }, (_, id) => `${id},${'é'.repeat(500)}`).join());
    expect((await fetchDocument(tenant, `/payruns/jobs/${job.id}/payslips?format=html`)).text).toContain('5,000.10');
  });

  it('answers 202, and stores the pay of all three notations', async () => {
    const tenant = await open({
      wageTypes: [
        salaryWageType,
        { wageTypeNumber: 200, name: 'InTypeScript', valueExpression: "caseValue('Salary') * 0.0765" },
        { wageTypeNumber: 201, name: 'InActions', valueActions: ['^^Salary * 0.0765'] },
        { wageTypeNumber: 202, name: 'InCSharp', language: 'csharp', valueExpression: 'CaseValue["Salary"] * 0.0765m' },
      ],
    });
    const { status, headers, body } = await tenant.start('2026-01');
    expect([status, headers.get('location')]).toEqual([202, `${tenant.route}/payruns/jobs/${body.id}/status`]);
    expect(await tenant.waitFor(body.id)).toMatchObject({
      jobStatus: 'Complete',
      processedEmployeeCount: 5,
      warnings: [],
    });
    const [set] = await tenant.resultSets("employeeIdentifier eq 'C'");
    expect(set.wageTypeResults.map(({ value }) => value)).toEqual([3000.1, 229.50765, 229.50765, 229.50765]);
  });

  it('runs the jobs of a file in order, retro pay included', async () => {
    const job = (month) => ({
      name: month,
      payrunName: 'Monthly',
      userIdentifier: 'clerk',
      reason: 'Test',
      periodStart: `${month}-01`,
      evaluationDate: `${month}-25`,
      completedJobStatus: 'Complete',
    });
    const raise = fact('A', 'Salary', '1100.10', '2026-01-01', { created: '2026-02-10' });
    const file = company({
      facts: [salaries[0], raise],
      wageTypes: [salaryWageType, arrearsWageType],
      tenant: { payrunJobInvocations: [job('2026-01'), job('2026-02')] },
    });
    const report = await platform.call('POST', '/api/exchange/imports', file);
    const { jobs } = await eventually(async () => {
      const sequence = await platform.call('GET', `/api/exchange/jobs/${report.jobSequenceId}`);
      return sequence.isFinished && sequence;
    });
    expect(jobs.map(({ state }) => state)).toEqual(['Ended', 'Ended']);
    const february = await new TenantDriver(platform, report.tenants[0]).resultSets(
      `payrunJobId eq ${jobs[1].payrunJobId}`,
    );
    expect(payOf(february)).toEqual({ A: { Salary: 1100.1, Arrears: 100, Gross: 1200.1 } });
  });

  it('carries a request and an answer that are too large for the bus', async () => {
    const values = Array.from({ length: 20_000 }, (_, index) => ({
      key: `Key of some length ${index}`,
      value: `${index}.5`.padStart(40, '0'),
    }));
    const wageTypes = [{ wageTypeNumber: 1, name: 'Found', valueActions: ["^#Rates('Key of some length 19999')"] }];
    const tenant = await open({ wageTypes, regulation: { lookups: [{ name: 'Rates', values }] } });
    const [regulation] = await tenant.call('GET', '/regulations');
    const [lookup] = await tenant.call('GET', `/regulations/${regulation.id}/lookups`);
    expect(await tenant.call('GET', `/regulations/${regulation.id}/lookups/${lookup.id}/values`)).toHaveLength(20_000);
    expect((await tenant.pay('2026-01')).A.Found).toBe(19_999.5);
  });

  it.each([
    ['typescript', 'const rate = 2;\nreturn rate * ;', /line 2, column 15/],
    ['csharp', 'var rate = 2m;\nreturn rate * Salary;', /line 2, column 15/],
  ])('refuses a faulty %s rule on saving, with line and column', async (language, valueExpression, place) => {
    const tenant = await open();
    const [regulation] = await tenant.call('GET', '/regulations');
    const route = `/regulations/${regulation.id}/wagetypes`;
    const answer = await tenant.request('POST', route, {
      wageTypeNumber: 300,
      name: 'Faulty',
      language,
      valueExpression,
    });
    expect(answer).toMatchObject({ status: 422, body: expect.stringMatching(place) });
    expect(await tenant.call('GET', `${route}?result=Count`)).toBe(1);
  });

  it.each([
    ['throws', "throw new Error('No rate');", /No rate/],
    ['loops for ever', 'while (true) {}', /stopped.*3 s/],
    [
      'eats memory',
      "const hoard = []; const text = 'x'.repeat(100000); while (true) hoard.push(text.split(''));",
      /stopped.*memory/,
    ],
  ])('aborts the job of a rule that %s, and runs the next', async (_, misdeed, cause) => {
    const valueExpression = `if (employeeIdentifier === 'D' && periodStartMonth === 1) { ${misdeed} }\nreturn 1;`;
    const tenant = await open({
      wageTypes: [salaryWageType, { wageTypeNumber: 300, name: 'Unruly', valueExpression }],
    });
    const job = await tenant.run('2026-01');
    expect(job.jobStatus).toBe('Abort');
    expect(job.errorMessage).toMatch(/^Employee D: .*wage type 300 \(Unruly\)/);
    expect(job.errorMessage).toMatch(cause);
    expect(await tenant.resultSets(`payrunJobId eq ${job.id}`)).toEqual([]);
    expect(Object.keys(await tenant.pay('2026-02'))).toHaveLength(5);
  });

  it('fails the job when a result function never ends', async () => {
    const tenant = await open({
      employees: ['A'],
      facts: [],
      wageTypes: [{ wageTypeNumber: 1, name: 'Pay', valueExpression: '5', resultExpression: 'while (true) { }' }],
    });
    expect((await tenant.run('2026-01')).errorMessage).toMatch(/WageTypeResult.*stopped/);
  });

  it('leaves nothing of a file whose last case change is broken', async () => {
    const before = await tenantNames();
    const file = company({
      employees,
      facts: [...salaries, fact('E', 'Salary', '18,50', '2026-02-01', { created: '2026-01-01' })],
    });
    const { status, body } = await platform.request('POST', '/api/exchange/imports', file);
    expect([status, body.errors]).toEqual([
      400,
      { 'tenants[0].payrolls[0].cases[5]': [expect.stringContaining('"18,50" is not a number')] },
    ]);
    expect(await tenantNames()).toEqual(before);
  });

  it('undoes the updates of a broken file too', async () => {
    const tenant = await open();
    const doubled = { name: 'Pay', wageTypes: [{ ...salaryWageType, valueExpression: "caseValue('Salary') * 2" }] };
    await expect(
      tenant.add({ regulations: [doubled], payruns: [{ name: 'Other', payrollName: 'Missing' }] }),
    ).rejects.toThrow('payruns[0].payrollName');
    expect((await tenant.pay('2026-01')).A.Gross).toBe(1000.1);
  });

  it('starts one of ten legal jobs that arrive at once', async () => {
    const tenant = await open();
    const answers = await Promise.all(
      Array.from({ length: 10 }, () => tenant.start('2026-01', { completedJobStatus: null })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([202, ...Array(9).fill(400)]);
  });

  it('logs no fault through all of this', () => {
    expect(platform.output.stderr).not.toContain('"level":');
  });
});
