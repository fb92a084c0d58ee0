import { arrearsWageType, company, eventually, fact, salaryWageType, sharedPlatform } from '@wagewright/testing';
import { runHere } from './test-support/command-line';

let platform;
beforeAll(async () => {
  platform = await sharedPlatform();
});

const bonusWageType = { wageTypeNumber: 120, name: 'Bonus', valueActions: ['^^Bonus'], collectors: ['Gross'] };
const wageTypes = [salaryWageType, arrearsWageType, bonusWageType];
const now = () => ({ created: new Date().toISOString() });
const asDraft = { completedJobStatus: null, evaluationDate: null };

function open(parts = {}) {
  const facts = ['A', 'B'].map((name) => fact(name, 'Salary', '3000', '2026-01-01'));
  return platform.openTenant(company({ employees: ['A', 'B'], facts, wageTypes, ...parts }));
}

/** February is a draft, after a completed January. */
async function openWithDraft(parts = {}, choices = {}) {
  const tenant = await open(parts);
  const january = await tenant.run('2026-01', { evaluationDate: null });
  return { tenant, january, draft: await tenant.run('2026-02', { ...asDraft, ...choices }) };
}

const changesOf = (tenant, job) => tenant.call('GET', `/payruns/jobs/${job.id}/inputchanges`);
const recalculate = (tenant, job, body = {}) =>
  tenant.request('POST', `/payruns/jobs/${job.id}/recalculation`, { userIdentifier: 'clerk', ...body });
const release = (tenant, job, query = '', status = 'Release') =>
  tenant.request('POST', `/payruns/jobs/${job.id}/status?userId=${job.createdUserId}&reason=Test${query}`, status);
const statusOf = (tenant, job) => tenant.call('GET', `/payruns/jobs/${job.id}/status`);
const grossOf = async (tenant, job) =>
  (await tenant.resultsOf(job)).map(({ employeeIdentifier, collectorResults }) => [
    employeeIdentifier,
    collectorResults[0].value,
  ]);
const cutOfA = fact('A', 'Salary', '2500', '2026-02-01', now());

describe('a draft', () => {
  it('is not stale for what has no bearing on it', async () => {
    const { tenant, draft } = await openWithDraft();
    await tenant.enter(
      fact('A', 'Salary', '3300', '2026-03-01', now()),
      fact('B', 'Bonus', '1', '2026-02-10', { ...now(), forecast: 'Plan' }),
    );
    await tenant.add({
      calendars: [{ name: 'Unused' }],
      employees: [{ identifier: 'A', firstName: 'Renamed', divisions: ['Office'] }],
    });
    await tenant.run('2026-02', { forecast: 'Plan', completedJobStatus: null });
    expect(await changesOf(tenant, draft)).toEqual({
      count: 0,
      message: 'No changes since this was calculated',
      changes: [],
    });
    expect((await release(tenant, draft, '&allowStale=false')).status).toBe(200);
  });

  it('counts and names the case changes since it was calculated', async () => {
    const { tenant, draft } = await openWithDraft();
    await tenant.enter(cutOfA, fact('B', 'Bonus', '100', '2026-01-10', now()));
    expect(await changesOf(tenant, draft)).toEqual({
      count: 2,
      message: '2 changes since this was calculated',
      changes: [
        { kind: 'CaseChange', description: 'Salary was entered', employeeIdentifier: 'A' },
        { kind: 'CaseChange', description: 'Bonus was entered', employeeIdentifier: 'B' },
      ],
    });
  });

  it.each([
    ['a joiner', 'Employee', { employees: [{ identifier: 'C', divisions: ['Office'] }] }],
    ['a leaver', 'Employee', { employees: [{ identifier: 'A', divisions: ['Office'], status: 'Inactive' }] }],
    ['master data', 'Employee', { employees: [{ identifier: 'A', divisions: ['Office'], attributes: { grade: 2 } }] }],
    [
      'a rule',
      'Regulations',
      {
        regulations: [{ name: 'Pay', updateMode: 'NoUpdate', wageTypes: [{ ...bonusWageType, valueActions: ['1'] }] }],
      },
    ],
    ['the calendar', 'Organisation', { calendars: [{ name: 'Pay', weekMode: 'WorkWeek' }] }],
  ])('is stale after a change of %s', async (_, kind, parts) => {
    const { tenant, draft } = await openWithDraft({ calendar: {} });
    await tenant.add(parts);
    expect(await changesOf(tenant, draft)).toMatchObject({ count: 1, changes: [{ kind }] });
  });

  it('is stale once an earlier job no longer counts', async () => {
    const { tenant, january, draft } = await openWithDraft();
    await tenant.changeStatus(january, 'Cancel', { patchMode: true });
    expect((await changesOf(tenant, draft)).changes).toMatchObject([
      { kind: 'EarlierJob', description: expect.stringContaining('no longer counts') },
    ]);
  });
});

describe('releasing a stale draft', () => {
  const codesOf = async (tenant, job) => (await tenant.waitFor(job.id)).warnings.map(({ code }) => code);

  it('is refused with allowStale=false, also by a patch, and otherwise recorded', async () => {
    const { tenant, draft } = await openWithDraft();
    await tenant.enter(cutOfA);
    const refusal = { status: 409, body: expect.stringContaining('is stale: 1 change since this was calculated') };
    expect(await release(tenant, draft, '&allowStale=false')).toMatchObject(refusal);
    expect(await release(tenant, draft, '&allowStale=false&patchMode=true', 'Complete')).toMatchObject(refusal);
    expect((await release(tenant, draft)).status).toBe(200);
    expect(await codesOf(tenant, draft)).toEqual(['released-stale']);
    expect((await tenant.pay('2026-03')).A.Arrears).toBe(-500);
  });

  it("needs allowStale=true under the tenant's policy", async () => {
    const { tenant, draft } = await openWithDraft({ tenant: { attributes: { 'policy.refuseStaleDrafts': true } } });
    await tenant.enter(cutOfA);
    expect((await release(tenant, draft)).status).toBe(409);
    expect((await release(tenant, draft, '&allowStale=true')).status).toBe(200);
  });
});

describe('a recalculation', () => {
  it('replaces the draft by one with the same choices, once', async () => {
    const choices = {
      employeeIdentifiers: ['A'],
      evaluationDate: '2026-02-20',
      wholePeriod: true,
      attributes: { note: 1 },
      tags: ['x'],
    };
    const { tenant, draft } = await openWithDraft({}, choices);
    await tenant.enter(cutOfA, fact('B', 'Bonus', '100', '2026-02-10', now()));
    expect((await changesOf(tenant, draft)).count).toBe(1);

    const answers = await Promise.all([recalculate(tenant, draft), recalculate(tenant, draft)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    const job = await tenant.waitFor(answers.find(({ status }) => status === 200).body.id);
    expect(job).toMatchObject({
      name: '2026-02',
      jobStatus: 'Draft',
      attributes: { note: 1 },
      tags: ['x'],
      warnings: [],
    });
    expect([await statusOf(tenant, draft), await grossOf(tenant, job)]).toEqual(['Abort', [['A', 2500]]]);
    expect((await changesOf(tenant, job)).count).toBe(0);
  });

  it('keeps a chosen evaluation date that leaves nothing out', async () => {
    const tenant = await open();
    const draft = await tenant.run('2026-01', { completedJobStatus: null, evaluationDate: '2026-01-25' });
    await tenant.enter(fact('A', 'Bonus', '100', '2026-01-10', { created: '2026-01-11' }));
    expect((await recalculate(tenant, draft)).body.evaluationDate).toBe(draft.evaluationDate);
  });

  it('leaves the draft as it is if the new job cannot start, and is only for drafts', async () => {
    const { tenant, january, draft } = await openWithDraft({}, { employeeIdentifiers: ['A'] });
    expect((await recalculate(tenant, draft, { userIdentifier: 'nobody' })).status).toBe(400);
    await tenant.add({ employees: [{ identifier: 'A', divisions: ['Office'], status: 'Inactive' }] });
    expect((await recalculate(tenant, draft)).status).toBe(400);
    expect(await statusOf(tenant, draft)).toBe('Draft');
    expect((await recalculate(tenant, january)).status).toBe(409);
  });
});

it('names an inactive employee whose back-dated change no job pays', async () => {
  const tenant = await open();
  await tenant.pay('2026-01');
  await tenant.enter(fact('A', 'Salary', '3300', '2026-01-01', now()));
  await tenant.add({ employees: [{ identifier: 'A', divisions: ['Office'], status: 'Inactive' }] });
  expect((await tenant.run('2026-02')).warnings).toMatchObject([
    { code: 'employee-left-out', employeeIdentifiers: ['A'] },
  ]);
  await tenant.add({ employees: [{ identifier: 'A', divisions: ['Office'], status: 'Active' }] });
  expect((await tenant.pay('2026-03')).A.Arrears).toBe(300 + 3300);
});

describe('on the command line', () => {
  const commandsOf = (tenant) => (line) =>
    runHere([...line.split(' '), '--tenant', tenant.identifier], platform.clientEnv);

  it('a job counts its whole period, and a stale draft is recalculated or released knowingly', async () => {
    const tenant = await open();
    const run = commandsOf(tenant);
    await tenant.enter(fact('A', 'Bonus', '500', '2026-01-24'));
    const early = 'payrun --period 2026-01 --evaluation-date 2026-01-20';
    expect((await run(`${early} --preview --no-whole-period`)).stdout).toMatch(/^A +3,000.00$/m);
    expect((await run(early)).stdout).toMatch(/^A +3,500.00$/m);

    await tenant.enter(fact('B', 'Bonus', '70', '2026-01-24', now()));
    expect((await run('jobs show 2026-01')).stderr).toContain('1 change since this was calculated');
    expect(await run('jobs release 2026-01')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/B: Bonus was entered\n.*jobs recalculate.*--allow-stale/),
    });
    expect((await run('jobs recalculate 2026-01')).stdout).toMatch(/^B +3,070.00$/m);

    await tenant.enter(fact('B', 'Bonus', '5', '2026-01-25', now()));
    expect((await run('jobs release 2026-01 --allow-stale')).stdout).toContain('Release');
    expect((await run('payrun --period 2026-02')).stdout).toMatch(/are not paid:[^]*^B +2026-01-01 +Bonus +5.00$/m);
  });

  it('an export with its jobs pays the same again', async () => {
    const tenant = await open();
    const run = commandsOf(tenant);
    await tenant.enter(fact('A', 'Bonus', '500', '2026-02-24'));
    await run('payrun --period 2026-02 --evaluation-date 2026-02-20 --retro-from 2026-01 --complete');
    const { stdout } = await run('export --jobs --out -');
    const copy = await platform.openTenant(
      JSON.parse(stdout.replaceAll(tenant.identifier, `${tenant.identifier} copy`)),
    );
    const job = await eventually(async () => (await copy.call('GET', '/payruns/jobs?filter=parentJobId eq null'))[0]);
    expect(await grossOf(copy, await copy.waitFor(job.id))).toEqual([
      ['A', 3000 + 3000 + 500],
      ['B', 3000 + 3000],
    ]);
  });

  it('a check names each missing fact once, and stores nothing', async () => {
    const lacking = (name, field) => ({
      ...{ wageTypeNumber: field.length, name },
      valueExpression: `if (caseValue('${field}') === null) reportMissingFact('There is no ${field}.'); return 0;`,
    });
    const facts = [fact('B', 'Level', '1', '2026-01-01')];
    const tenant = await open({ facts, wageTypes: [lacking('One', 'Level'), lacking('Two', 'HourlyRate')] });
    expect(await commandsOf(tenant)('payrun --period 2026-01 --check')).toEqual({
      code: 1,
      stdout: 'Checked 2 employees, of whom 2 cannot be paid. A job would fail.\n',
      stderr: 'Employee A: There is no Level.\nEmployees A, B: There is no HourlyRate.\n',
    });
    expect(await tenant.call('GET', '/payruns/jobs')).toEqual([]);
  });
});
