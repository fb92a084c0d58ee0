import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { projectRoot, runCommand, startPlatform, temporaryFolder } from '@wagewright/testing';

const demoFolder = path.join(projectRoot, 'examples/demo');
const demoFile = path.join(demoFolder, 'payroll.pt.yaml');

let folder;
beforeAll(async () => (folder = await temporaryFolder()));
afterAll(() => rm(folder, { recursive: true, force: true }));

async function changedDemo(from, to) {
  await cp(demoFolder, path.join(folder, 'demo'), { recursive: true });
  const file = path.join(folder, 'demo/payroll.pt.yaml');
  await writeFile(file, (await readFile(demoFile, 'utf8')).replace(from, to));
  return file;
}

it("passes the demo's test, and fails it for one cent", async () => {
  const wrong = await changedDemo('value: 169.60', 'value: 169.61');
  const { code, stdout } = await runCommand(['test', '--precision', 'exact', demoFile, wrong]);
  expect(stdout).toMatch(
    /pt\.yaml:\d+:\d+: .*Employee sample-01.*wage type 500 \(Pension\): expected 169.61, actual 169.6/,
  );
  expect([code, stdout.trim().split('\n').at(-1)]).toEqual([1, '1 passed, 1 failed']);
});

describe('with the demo', () => {
  let platform;
  let firstStart;
  const data = () => path.join(folder, 'data');
  const run = (line, ...more) => runCommand([...line.split(' '), ...more], platform.clientEnv);
  const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);

  beforeAll(async () => {
    firstStart = await runCommand(['demo', '--exit', '--port', '0', '--data', data()]);
    platform = await startPlatform({ dataFolder: data() });
  });
  afterAll(() => platform?.stop());

  it('prints its pay, and loads it only once', async () => {
    expect(firstStart).toMatchObject({ code: 0, stderr: '' });
    expect(firstStart.stdout).toMatch(/^25 employees +124,120.63 +21,943.55 +102,177.08$/m);
    expect((await run('demo --data', data())).stdout).toContain(firstStart.stdout);
    expect(await json('jobs list')).toHaveLength(1);
  });

  it('refuses a broken file with its place, and keeps nothing of it', async () => {
    const file = await changedDemo(
      /identifier: Demo([^]*)payrollName: Office/,
      'identifier: Other$1payrollName: Ofice',
    );
    const { code, stderr } = await run('import', file);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/pt\.yaml:\d+:\d+: tenants\[0\].payruns\[0\].payrollName: .*Ofice/),
    ]);
    expect(await platform.call('GET', '/api/tenants?result=Count')).toBe(1);
  });

  it('lets no test delete a tenant that it did not make', async () => {
    expect(await run('test', demoFile)).toMatchObject({ code: 1, stdout: expect.stringContaining('exists already') });
    expect(await json('jobs list')).toHaveLength(1);
  });

  it('runs an employee test on a copy, and removes the copy and its job', async () => {
    const byClerk = { userIdentifier: 'sample-clerk', employeeIdentifier: 'sample-01', divisionName: 'Office' };
    const values = [{ caseFieldName: 'Salary', value: '1000', start: '2026-01-01', created: '2025-01-01' }];
    const job = {
      name: 'Try',
      payrunName: 'Monthly',
      userIdentifier: 'sample-clerk',
      reason: 'Test',
      periodStart: '2026-01-01',
    };
    const tenant = {
      identifier: 'Demo',
      updateMode: 'NoUpdate',
      payrolls: [
        { name: 'Office', updateMode: 'NoUpdate', cases: [{ ...byClerk, case: { caseName: 'Salary', values } }] },
      ],
      payrunJobInvocations: [{ ...job, employeeIdentifiers: ['sample-01'] }],
      payrollResults: [
        {
          payrunJobName: 'Try',
          employeeIdentifier: 'sample-01',
          collectorResults: [{ collectorName: 'Net', value: 947 }],
        },
      ],
    };
    await writeFile(path.join(folder, 'try.et.json'), JSON.stringify({ tenants: [tenant] }));
    expect(await run('test', path.join(folder, 'try.et.json'))).toMatchObject({ code: 0, stderr: '' });
    expect(await json('jobs list')).toHaveLength(1);
    expect(await platform.call('GET', '/api/tenants/1/employees?result=Count')).toBe(25);
  });

  it('takes February from a back-dated raise to payment', async () => {
    expect((await run('import', path.join(demoFolder, 'raise.yaml'))).code).toBe(0);
    const february = 'payrun --tenant Demo --payrun Monthly --period 2026-02 --evaluation-date 2026-02-28';
    expect((await run(`${february} --preview --wage-types`)).stdout).toMatch(/^sample-01 +3,350.00 +150.00 /m);

    const { job, resultSets } = await json(february);
    expect([job.jobStatus, resultSets.length]).toEqual(['Draft', 25]);
    expect(await run(february)).toMatchObject({ code: 1, stderr: expect.stringContaining('2026-02') });

    const { changes } = await json('diff 2026-01 2026-02 --threshold 1500');
    expect(changes[0]).toMatchObject({ employeeIdentifier: 'sample-04', name: 'Salary', before: 1300, after: 3100 });
    const explanation = await run('explain --job 2026-02 --employee sample-01 --wage-type Arrears');
    expect(explanation.stdout).toContain('entered by sample-clerk on 2026-02-10: Back-dated raise');
    expect(await run('verify --job 2026-02')).toMatchObject({
      code: 0,
      stdout: '25 employees calculated again, 0 differences\n',
    });

    for (const step of ['release', 'process', 'complete']) await run(`jobs ${step} ${job.id} --reason Checked`);
    expect((await json(`jobs show ${job.id}`)).job).toMatchObject({ jobStatus: 'Complete', releasedReason: 'Checked' });
  });

  it.each([
    ['payrun --period 2026-13', /Give a month such as/],
    ['payrun --period 2026-03 --tenant Nobody', /no tenant "Nobody". Choose from: Demo/],
    ['verify --job Never', /no job "Never"/],
    ['import missing.json', /missing.json: There is no such file/],
  ])('says what is wrong with %s', async (line, message) => {
    expect(await run(line)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });
});
