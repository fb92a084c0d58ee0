import { rm } from 'node:fs/promises';
import { sharedPlatform, temporaryFolder } from '@wagewright/testing';
import { runHere } from './test-support/command-line';
import { openPayingCompany, usAccount, valueOf } from './test-support/paying-company';

let platform;
beforeAll(async () => {
  platform = await sharedPlatform();
});

const open = (...parts) => openPayingCompany(platform, ...parts);
const noticesOf = ({ headers }) => decodeURIComponent(headers.get('Wagewright-Notices') ?? '');

describe('a job that is taken back after its bank file', () => {
  it.each([
    ['aborted', 'Release', (tenant, job) => tenant.changeStatus(job, 'Abort')],
    ['cancelled', 'Complete', (tenant, job) => tenant.cancel(job)],
    ['deleted', 'Complete', (tenant, job) => tenant.request('DELETE', `/payruns/jobs/${job.id}`)],
  ])('is not paid again once it is %s, and names the file', async (_, completedJobStatus, takeBack) => {
    const tenant = await open();
    const job = await tenant.run('2026-01', { completedJobStatus });
    const first = await tenant.file(job);
    expect([first.paid, await tenant.open()]).toEqual([
      { A: 900, B: 900 },
      { A: 0, B: 0 },
    ]);

    expect(noticesOf(await takeBack(tenant, job))).toContain(`1800.00 USD by the bank file ${first.id}`);
    expect(await tenant.open()).toEqual({ A: -900, B: -900 });
    const again = await tenant.run('2026-01');
    expect(again.warnings).toMatchObject([{ code: 'period-paid-before', message: expect.stringContaining(first.id) }]);
    expect(await tenant.file(again)).toMatchObject({ status: 422, text: expect.stringContaining(first.id) });

    const [kept] = await tenant.call('GET', '/payments/bankfiles');
    expect(kept).toMatchObject({ fileId: first.id, total: 1800, transferCount: 2, payrunJobId: job.id });
    await tenant.markNeverSent(first);
    expect([(await tenant.file(again)).paid, await tenant.open()]).toEqual([
      { A: 900, B: 900 },
      { A: 0, B: 0 },
    ]);
  });

  it('leads to a file of the differences, and what was overpaid comes off the next month', async () => {
    const tenant = await open();
    const job = await tenant.run('2026-01');
    await tenant.file(job);
    await tenant.cancel(job);
    await tenant.enter(valueOf('A', 'Salary', '1100', '2026-01-01'), valueOf('B', 'Salary', '800', '2026-01-01'));
    expect((await tenant.file(await tenant.run('2026-01'))).paid).toEqual({ A: 90 });
    const february = await tenant.file(await tenant.run('2026-02'));
    expect([february.paid, await tenant.open()]).toEqual([
      { A: 990, B: 540 },
      { A: 0, B: 0 },
    ]);
    expect(february.said).toMatch(/owed to the employer from job \d+ \(2026-01\) is taken off: Sample B/);
  });

  it('never counts again', async () => {
    const tenant = await open();
    const job = await tenant.run('2026-01');
    expect((await tenant.changeStatus(job, 'Forecast', { patchMode: true })).status).toBe(400);
    await tenant.cancel(job);
    expect(await tenant.changeStatus(job, 'Complete', { patchMode: true })).toMatchObject({
      status: 400,
      text: expect.stringContaining('Cancel is final'),
    });
    expect((await tenant.file(job)).status).toBe(409);
  });
});

it.each([
  ['policy', { 'policy.confirmPaidVoids': true }, ''],
  ['request', {}, 'allowPaid=false'],
])('takes a paid job back only with a confirmation, if the %s asks for one', async (_, attributes, choice) => {
  const tenant = await open(undefined, { attributes });
  const remove = (job, query) => tenant.request('DELETE', `/payruns/jobs/${job.id}?${query}`);
  expect((await remove(await tenant.run('2026-01'), choice)).status).toBe(200);
  const job = await tenant.run('2026-01');
  const file = await tenant.file(job);
  const cancel = `/payruns/jobs/${job.id}/status?userId=${job.createdUserId}&reason=Test&patchMode=true&${choice}`;
  for (const refused of [await remove(job, choice), await tenant.request('POST', cancel, 'Cancel')])
    expect([refused.status, refused.body]).toEqual([409, expect.stringContaining(file.id)]);
  expect(await tenant.open()).toEqual({ A: 0, B: 0 });
  expect((await remove(job, 'allowPaid=true')).status).toBe(200);
  expect(await tenant.open()).toEqual({ A: -900, B: -900 });
});

it('refuses to take back a job that a later one builds on, until that is taken back', async () => {
  const tenant = await open();
  const regular = await tenant.run('2026-01', { completedJobStatus: 'Release' });
  await tenant.enter(valueOf('A', 'Bonus', '500', '2026-01-28'));
  const bonus = await tenant.run('2026-01', { name: 'Bonus', jobResult: 'Incremental', employeeIdentifiers: ['A'] });
  expect((await tenant.file(bonus)).paid).toEqual({ A: 450 });
  const refusal = { status: 409, text: expect.stringContaining(`job ${bonus.id} (Bonus) builds on it`) };
  expect(await tenant.changeStatus(regular, 'Abort')).toMatchObject(refusal);
  expect(await tenant.request('DELETE', `/payruns/jobs/${regular.id}`)).toMatchObject(refusal);

  await tenant.cancel(bonus);
  await tenant.changeStatus(regular, 'Abort');
  const again = await tenant.run('2026-01');
  expect((await tenant.file(again)).paid).toEqual({ A: 900, B: 900 });

  await tenant.enter(valueOf('B', 'Salary', '1100', '2026-01-01'));
  const february = await tenant.run('2026-02');
  expect((await tenant.cancel(again)).text).toContain(`job ${february.id} (2026-02) builds on it`);
});

describe('someone who was not paid', () => {
  it('is named in the refusal, and gets a further file alone once the account is mended', async () => {
    const tenant = await open({ A: {}, B: { 'bank.routingNumber': '123456789' }, C: { 'bank.accountNumber': null } });
    const job = await tenant.run('2026-01');
    expect(JSON.parse((await tenant.file(job)).text).errors.employees).toEqual([
      expect.stringContaining('Sample B (B) cannot be paid: bank.routingNumber is not a routing number'),
      'Sample C (C) cannot be paid: bank.accountNumber is missing',
    ]);
    const first = await tenant.file(job, { leaveOut: ['B', 'C'] });
    await tenant.change('B', { attributes: usAccount('B') });

    const repeated = await tenant.file(job);
    expect([repeated.text, repeated.said]).toEqual([first.text, expect.stringContaining('1800.00 USD is still open')]);
    expect(await tenant.file(job, { leaveOut: ['C'] })).toMatchObject({
      status: 409,
      text: expect.stringContaining(first.id),
    });
    const further = await tenant.file(job, { leaveOut: ['A', 'C'] });
    expect([first.paid, further.paid, await tenant.open()]).toEqual([{ A: 900 }, { B: 900 }, { A: 0, B: 0, C: 900 }]);
    expect((await tenant.file(job, { leaveOut: ['C', 'A'] })).text).toBe(further.text);
  });

  it("is not paid by the next job's file, since they may have had cash, but by the file of all that is open", async () => {
    const tenant = await open();
    await tenant.file(await tenant.run('2026-01'), { leaveOut: ['B'] });
    const february = await tenant.file(await tenant.run('2026-02'));
    expect([february.paid, february.said]).toEqual([
      { A: 900, B: 900 },
      expect.stringMatching(/another job is open too.*Sample B/),
    ]);
    await tenant.run('2026-03');
    expect((await tenant.fileOfAllOpen()).paid).toEqual({ A: 900, B: 1800 });
    expect([(await tenant.fileOfAllOpen()).status, await tenant.open()]).toEqual([422, { A: 0, B: 0 }]);
  });

  it('gets a transfer that came back once more, on the new account', async () => {
    const tenant = await open();
    const january = await tenant.run('2026-01');
    await tenant.file(january);
    const february = await tenant.run('2026-02');
    for (const name of ['A', 'B']) {
      expect((await tenant.markReturned(name)).body).toMatchObject({ kind: 'Return', amount: 900 });
      await tenant.change(name, { attributes: usAccount(`${name}2`) });
    }
    expect((await tenant.markReturned('A')).status).toBe(409);
    expect((await tenant.file(january, { further: true, leaveOut: ['B'] })).paid).toEqual({ A2: 900 });
    expect((await tenant.file(february, { presentAccounts: ['A'] })).paid).toEqual({ A2: 900, B2: 1800 });
    expect([(await tenant.file(january, { further: true })).status, await tenant.open()]).toEqual([
      422,
      { A: 0, B: 0 },
    ]);
  });
});

it('pays each balance once when requests come at once, and replaces a file once', async () => {
  const tenant = await open();
  const job = await tenant.run('2026-01');
  const files = await Promise.all([
    tenant.file(job),
    tenant.file(job, { further: true }),
    tenant.fileOfAllOpen(),
    tenant.file(job),
    tenant.file(job, { format: 'csv' }),
  ]);
  expect(new Set(files.flatMap(({ id }) => id ?? [])).size).toBe(1);
  expect(await tenant.open()).toEqual({ A: 0, B: 0 });

  const february = await tenant.run('2026-02');
  const replacing = { replaces: (await tenant.file(february)).id };
  const [replaced, repeated] = await Promise.all([tenant.file(february, replacing), tenant.file(february, replacing)]);
  expect([replaced.paid, replaced.id === replacing.replaces, repeated.text]).toEqual([
    { A: 900, B: 900 },
    false,
    replaced.text,
  ]);
  expect((await tenant.call('GET', '/payments/bankfiles')).map(({ isNeverSent }) => isNeverSent)).toEqual([
    false,
    true,
    false,
  ]);
});

it('records cash, a cheque that bounces and a repayment, and never more than is open', async () => {
  const tenant = await open();
  const job = await tenant.run('2026-01');
  const ofA = { employeeIdentifiers: ['A'] };
  expect((await tenant.record({ ...ofA, amount: 200 })).body).toEqual({
    count: 1,
    totals: [{ currency: 'USD', amount: 200 }],
  });
  const refused = [
    { ...ofA, amount: 701 },
    { ...ofA, amount: 0.001 },
    { ...ofA, amount: -1 },
    { employeeIdentifiers: ['Z'] },
    {},
  ];
  expect(await Array.fromAsync(refused, async (body) => (await tenant.record(body)).status)).toEqual([
    409, 400, 409, 409, 400,
  ]);
  await tenant.record({ employeeIdentifiers: ['B'], method: 'Cheque', reference: '1042' });
  expect((await tenant.record({ employeeIdentifiers: ['B'] })).status).toBe(409);
  await tenant.markReturned('B');
  expect((await tenant.file(job)).paid).toEqual({ A: 700, B: 900 });

  await tenant.cancel(job);
  await tenant.record({ ...ofA, amount: -900, method: 'Transfer' });
  expect(await tenant.open()).toEqual({ B: -900 });
  expect((await tenant.record({ payrunJobId: (await tenant.run('2026-01')).id })).body.totals).toEqual([
    { currency: 'USD', amount: 900 },
  ]);
});

it('records what a void job still owes, and lists its results only for a filter that names it', async () => {
  const tenant = await open({ A: {} });
  await tenant.file(await tenant.run('2026-01'));
  await tenant.markReturned('A');
  const february = await tenant.run('2026-02');
  const file = await tenant.file(february);
  expect(file.paid).toEqual({ A: 1800 });
  await tenant.markNeverSent(file);
  await tenant.cancel(february);
  const again = await tenant.run('2026-02');
  const ofA = { employeeIdentifiers: ['A'], payrunJobId: february.id };
  expect((await tenant.record(ofA)).body.totals).toEqual([{ currency: 'USD', amount: 900 }]);
  expect((await tenant.record(ofA)).status).toBe(409);
  expect((await tenant.file(again)).paid).toEqual({ A: 900 });

  const jobsOf = async (filter) => (await tenant.resultSets(filter)).map(({ payrunJobId }) => payrunJobId);
  expect(await jobsOf("parentJobId eq null and periodName eq '2026-02'")).toEqual([again.id]);
  expect(await jobsOf(`payrunJobId eq ${february.id}`)).toEqual([february.id]);
});

it('refuses a part payment or a repayment that is recorded twice', async () => {
  const tenant = await open({ A: {} });
  const job = await tenant.run('2026-01');
  const statusesOf = (...bodies) =>
    Array.fromAsync(bodies, async (body) => (await tenant.record({ employeeIdentifiers: ['A'], ...body })).status);
  const cheque = { method: 'Cheque', amount: 100, reference: '1042' };
  const again = [cheque, { ...cheque, payDay: '2026-02-03' }];
  expect(await statusesOf(cheque, ...again, { ...cheque, reference: '1043' })).toEqual([200, 409, 409, 200]);
  expect(await tenant.open()).toEqual({ A: 700 });
  await tenant.cancel(job);
  expect(await statusesOf({ amount: -50 }, { amount: -50 })).toEqual([200, 409]);
  expect(await tenant.open()).toEqual({ A: -150 });
});

it('pays no job to an account that a transfer has come back from, once it is corrected', async () => {
  const tenant = await open();
  const [january, february] = [await tenant.run('2026-01'), await tenant.run('2026-02')];
  await tenant.file(january);
  await tenant.markReturned('A');
  for (const name of ['A', 'B']) await tenant.change(name, { attributes: usAccount(`NEW${name}`) });
  expect((await tenant.file(january, { further: true })).paid).toEqual({ NEWA: 900 });
  expect((await tenant.file(february)).paid).toEqual({ NEWA: 900, B: 900 });
});

it("says what is open when a void job's file turns out never to have been sent", async () => {
  const tenant = await open({ A: {} });
  const first = await tenant.run('2026-01');
  const unsent = await tenant.file(first);
  await tenant.cancel(first);
  await tenant.enter(valueOf('A', 'Bonus', '500', '2026-01-05'));
  const second = await tenant.run('2026-01');
  expect((await tenant.file(second)).paid).toEqual({ A: 450 });
  await tenant.markNeverSent(unsent);
  expect((await tenant.file(second)).said).toContain('900.00 USD is still open');
  expect((await tenant.file(second, { further: true })).paid).toEqual({ A: 900 });
});

it('makes no bank file that the command cannot save, and warns when it replaces another', async () => {
  const [tenant, folder] = [await open(), await temporaryFolder()];
  const save = (job, out) =>
    runHere(['report', 'nacha', '--tenant', tenant.identifier, '--job', job, '--out', out], platform.clientEnv);
  for (const month of ['2026-01', '2026-02']) await tenant.run(month);
  for (const out of [folder, `${folder}/missing/`, `${folder}/missing/pay.txt`])
    expect(await save('2026-01', out)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No bank file was made'),
    });
  expect(await tenant.open()).toEqual({ A: 1800, B: 1800 });
  const warns = async (job) => (await save(job, `${folder}/pay.txt`)).stderr.includes('held another file');
  expect([await warns('2026-01'), await warns('2026-01'), await warns('2026-02')]).toEqual([false, false, true]);
  await rm(folder, { recursive: true });
});

it('takes a negative net pay off the next file', async () => {
  const tenant = await open();
  await tenant.enter(valueOf('B', 'Bonus', '-1500', '2026-01-10'));
  expect((await tenant.file(await tenant.run('2026-01'))).paid).toEqual({ A: 900 });
  expect((await tenant.file(await tenant.run('2026-02'))).paid).toEqual({ A: 900, B: 450 });
});

it('has no file for a job that was paid elsewhere, and does not take opening balances off later pay', async () => {
  const tenant = await open();
  const importing = async (value) => {
    const resultSets = [{ employeeIdentifier: 'A', wageTypeResults: [{ wageTypeNumber: 900, value }] }];
    const names = { name: `Opening ${value}`, payrunName: 'Monthly', divisionName: 'Office', userIdentifier: 'clerk' };
    await tenant.importJobs([{ ...names, jobStatus: 'Complete', periodStart: '2026-06-01', resultSets }]);
    return (await tenant.call('GET', '/payruns/jobs')).at(-1);
  };
  const wrong = await importing(99_999);
  expect([(await tenant.file(wrong)).status, (await tenant.markReturned('A')).status, await tenant.open()]).toEqual([
    409,
    409,
    { A: 0 },
  ]);
  await tenant.call('DELETE', `/payruns/jobs/${wrong.id}`);
  const right = await importing(5400);
  expect(await tenant.call('GET', '/payments/balances')).toMatchObject([{ due: 5400, paid: 5400, open: 0 }]);
  await tenant.cancel(right);
  expect((await tenant.file(await tenant.run('2026-07'))).paid).toEqual({ A: 900, B: 900 });
});

it('splits net pay over accounts, and passes over other currencies', async () => {
  const accounts = [{ accountNumber: 'SAVE', amount: 100 }, { accountNumber: 'MAIN' }];
  const british = {
    'pay.currency': 'GBP',
    'bank.routingNumber': null,
    'bank.sortCode': '12-34-56',
    'bank.accountNumber': '01234567',
  };
  const attributes = {
    'employer.sortCode': '112233',
    'employer.accountNumber': '00000044',
    'employer.serviceUserNumber': '654321',
  };
  const tenant = await open(
    { A: { 'bank.accountNumber': { 1001: 80, 2001: 20 } }, B: { 'bank.accounts': accounts }, C: british },
    { attributes },
  );
  const job = await tenant.run('2026-01');
  const dollars = await tenant.file(job);
  expect([dollars.paid, dollars.said]).toEqual([
    { 1001: 720, 2001: 180, SAVE: 100, MAIN: 800 },
    expect.stringMatching(/Paid in GBP.*bacs: Sample C/),
  ]);
  expect((await tenant.document(job, 'payslips?format=html')).text).toMatch(/1001: 720.00[^]*2001: 180.00/);
  expect((await tenant.file(job, { format: 'csv' })).text).toContain('There is pay in GBP and USD');
  expect((await tenant.file(job, { format: 'bacs' })).text).toContain(
    '\r\n1234560123456709911223300000044    00000090000SAMPLE COMPANY',
  );
});

it('pays on the pay day, and takes a date as it is written', async () => {
  const tenant = await open({ A: {} }, { calendar: { attributes: { 'schedule.payDayOffset': -6 } } });
  const dateOf = ({ text }) => text.split('\r\n')[1].slice(69, 75);
  expect(dateOf(await tenant.file(await tenant.run('2035-07')))).toBe('350725');
  const august = await tenant.run('2035-08');
  expect((await tenant.file(august, { executionDate: '2035-09-03' })).text).toContain(
    'The nearest are 2035-08-31 and 2035-09-04',
  );
  expect(dateOf(await tenant.file(august, { executionDate: '2035-08-22T00:00:00+01:00' }))).toBe('350822');
});

it("numbers a day's NACHA files over all tenants with the same origin, prenotes too", async () => {
  const attributes = { 'employer.immediateOrigin': `${Date.now()}`.slice(-10) };
  const [first, second] = [
    await open({ A: {} }, { attributes }),
    await open({ A: {}, B: { 'bank.routingNumber': null } }, { attributes }),
  ];
  const paying = await first.file(await first.run('2026-01'));
  const [payroll] = await second.call('GET', '/payrolls');
  const prenotes = await second.file(null, {}, `/payrolls/${payroll.id}/prenotes`);
  expect([paying.text[33], prenotes.text[33], prenotes.paid, await second.open()]).toEqual(['A', 'B', { A: 0 }, {}]);
});

it('enters the dues of a job whose net pay and currency are named only after its release', async () => {
  const net = { wageTypeNumber: 900, name: 'Net', valueExpression: "caseValue('Salary')" };
  const tenant = await open({ A: {} }, { wageTypes: [net], attributes: { 'pay.currency': 'Dollars' } });
  const job = await tenant.run('2026-01');
  expect((await tenant.file(job)).text).toContain('report.section');
  await tenant.add({
    regulations: [
      { name: 'Pay', updateMode: 'NoUpdate', wageTypes: [{ ...net, attributes: { 'report.section': 'net' } }] },
    ],
  });
  expect((await tenant.file(job)).text).toContain('set pay.currency');
  await tenant.call('POST', '/attributes/pay.currency', '"USD"');
  expect([(await tenant.file(job)).paid, await tenant.open()]).toEqual([{ A: 1000 }, { A: 0 }]);
});

it('warns of a faulty account on each way in, and refuses it under the policy', async () => {
  const field = { name: 'Iban', valueType: 'String', timeType: 'Period', attributes: { 'report.detail': 'bank.iban' } };
  const tenant = await open({ A: {} });
  await tenant.add({
    regulations: [
      { name: 'Pay', updateMode: 'NoUpdate', cases: [{ name: 'Iban', caseType: 'Employee', fields: [field] }] },
    ],
  });
  const { id } = await tenant.employee('A');
  const importing = (parts) =>
    platform.request('POST', '/api/exchange/imports', {
      tenants: [{ identifier: tenant.identifier, updateMode: 'NoUpdate', ...parts }],
    });
  const waysIn = (round) => [
    () => tenant.change('A', { attributes: { 'bank.iban': `DE00 ${round}1` } }),
    () => tenant.request('POST', `/employees/${id}/attributes/bank.iban`, `"DE00 ${round}2"`),
    () => tenant.request('POST', '/employees/bulk', [{ identifier: `N${round}`, attributes: { 'bank.iban': 'DE00' } }]),
    () => importing({ divisions: [{ name: 'Office', attributes: { 'employer.iban': `DE00 ${round}` } }] }),
    () =>
      importing({
        payrolls: [
          { name: 'Payroll', updateMode: 'NoUpdate', cases: [valueOf('A', 'Iban', `DE00 ${round}`, '2026-01-01')] },
        ],
      }),
  ];
  const outcomes = (round) =>
    Array.fromAsync(waysIn(round), async (enter) => {
      const answer = await enter();
      return [answer.status < 300, (noticesOf(answer) + answer.text).includes('is not a valid IBAN')];
    });
  expect(await outcomes(1)).toEqual(Array(5).fill([true, true]));
  await tenant.call('POST', '/attributes/policy.refuseFaultyAccounts', 'true');
  expect(await outcomes(2)).toEqual(Array(5).fill([false, true]));
  expect((await tenant.change('A', { lastName: 'Renamed' })).status).toBe(200);
});

it('does it all from the command line', async () => {
  const tenant = await open();
  const run = async (line) => {
    const { stdout, stderr } = await runHere([...line.split(' '), '--tenant', tenant.identifier], platform.clientEnv);
    return stdout + stderr;
  };
  await tenant.enter(valueOf('A', 'Bonus', '500', '2026-01-05'));
  expect(await run('payrun --pay Bonus --pay-day 2026-01-09 --employee A --name Bonus --complete')).toMatch(
    /A +USD +500.00 +50.00 +450.00/,
  );
  expect(await run('payrun --period 2026-01 --complete')).toMatch(/This job pays:[^]*A +USD +1,000.00 +100.00 +900.00/);
  expect(await run('payments record --method check --job Bonus --reference 7')).toBe(
    'Recorded 1 payment: 450.00 USD\n',
  );
  const [fileId] = /WW-\d+-\w+/.exec(await run('report bank-csv --job 2026-01 --out -'));
  expect(await run(`payments return --file ${fileId}.csv --employee B`)).toContain(
    '900.00 USD for B to 123456780 B is taken back',
  );
  expect(await run('payments open')).toMatch(/B +\d+ \(2026-01\) +The next file, after a return +USD +900.00/);
  expect(await run('jobs cancel 2026-01 --force')).toContain(`900.00 USD by the bank file ${fileId}`);
  await run(`payments never-sent ${fileId}`);
  expect(await run('payments files')).toMatch(new RegExp(`${fileId} +csv .* clerk +never sent +USD +2 +1,800.00`));
  expect(await run('payments balances')).toMatch(/A +Sample A +450.00 +450.00 +0.00/);
  expect(await run('payments never-sent WW-0-0')).toContain('There is no bank file');
});
