// Ending and correcting a value, and the warnings of a plain one, by each way of entering it.
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { company, fact, sharedPlatform, temporaryFolder, TenantDriver } from '@wagewright/testing';
import { runHere } from './test-support/command-line';

let platform, folder;
beforeAll(async () => {
  platform = await sharedPlatform();
  folder = await temporaryFolder();
});
afterAll(() => rm(folder, { recursive: true, force: true }));

const OLDER_RETURNS = 'Salary does not end on 2026-05-15';
const bounded = { caseFieldName: 'Salary', value: '3100', start: '2026-04-01', end: '2026-05-15' };

async function open() {
  const facts = [
    fact('A', 'Salary', '3100', '2026-04-01'),
    fact('A', 'Salary', '4000', '2026-07-01', { created: '2020-01-02' }),
  ];
  const tenant = await platform.openTenant(company({ facts }));
  const [[payroll], [user], [employee]] = await Promise.all(
    ['/payrolls', '/users', '/employees'].map((route) => tenant.call('GET', route)),
  );
  const changeOf = (value) => ({
    ...{ userId: user.id, employeeId: employee.id, divisionId: payroll.divisionId },
    case: { caseName: 'Salary', values: [value] },
  });
  const run = (...words) => runHere([...words, '--tenant', tenant.identifier], platform.clientEnv);
  const importSheet = async (...lines) => {
    const file = path.join(folder, 'sheet.csv');
    await writeFile(file, lines.join('\n'));
    return run('import', file);
  };
  return { tenant, cases: `/payrolls/${payroll.id}/cases`, changeOf, importSheet, run };
}

async function mayToJuly(tenant) {
  const previews = await Promise.all(['05', '06', '07'].map((month) => tenant.preview(`2026-${month}`)));
  return previews.map(({ resultSets }) => resultSets[0]?.wageTypeResults[0]?.value ?? 0);
}

describe('a value with an end that lets an older one return', () => {
  it('is warned of by the API, before and when it is stored', async () => {
    const { tenant, cases, changeOf } = await open();
    for (const route of [`${cases}/validate`, cases])
      expect((await tenant.call('POST', route, changeOf(bounded))).warnings).toMatchObject([
        { code: 'older-value-returns' },
      ]);
  });

  it('is warned of by the bulk route, in a header', async () => {
    const { tenant, cases, changeOf } = await open();
    const { body, headers } = await tenant.request('POST', `${cases}/bulk`, [changeOf(bounded)]);
    expect(body).toBe(1);
    expect(JSON.parse(decodeURIComponent(headers.get('Wagewright-Notices')))).toEqual([
      expect.stringContaining(`Case change at index 0: ${OLDER_RETURNS}`),
    ]);
  });

  it('is warned of by an import, at its place in the file', async () => {
    const { tenant } = await open();
    const changes = [
      fact('A', 'Bonus', '1', '2026-04-01'),
      fact('A', 'Salary', '3100', '2026-04-01', { end: '2026-05-15', created: '2026-05-01' }),
    ];
    expect((await tenant.enter(...changes)).warnings).toEqual([
      { path: 'tenants[0].payrolls[0].cases[1]', message: expect.stringContaining(OLDER_RETURNS) },
    ]);
  });

  it('is warned of by a sheet, at its cell', async () => {
    const { importSheet } = await open();
    const { stderr } = await importSheet('Employee,Salary,Start,End', 'A,3100,2026-04-01,2026-05-15');
    expect(stderr).toContain(`Row 2, column B (Salary): ${OLDER_RETURNS}`);
  });
});

describe('a sheet', () => {
  it.each([
    [
      ['Employee,Salary end,Operation', 'A,2026-05-15,End'],
      [1500, 0, 0],
    ],
    [
      ['Employee,Salary,Start,End,Operation', 'A,3100,2026-04-01,2026-05-15,end'],
      [1500, 0, 0],
    ],
    [
      ['Employee,Salary,Start,Operation', 'A,3410,2026-05-01,Correct'],
      [3410, 3410, 4000],
    ],
    [
      ['Employee,Salary,Start,End,Operation', 'A,3410,,2026-06-15,End', 'A,3410,2026-05-01,,'],
      [3410, 1705, 0],
    ],
  ])('ends or corrects a value, and only once: %j', async (lines, salaries) => {
    const { tenant, importSheet } = await open();
    expect((await importSheet(...lines)).code).toBe(0);
    expect((await importSheet(...lines)).stdout).toMatch(/^case change +0 +0 +[12]$/m);
    expect(await mayToJuly(tenant)).toEqual(salaries);
  });

  it.each([
    [['Employee,Salary,Start,Operation', 'A,3100,2026-05-15,End'], 'give its last day in a column End'],
    [['Employee,Salary,End,Operation', 'A,,2026-05-15,End'], 'The row does not say what ends'],
    [['Employee,Salary,Start,Operation', 'A,1,2026-05-01,Correct', 'A,2,2026-06-01,Stop'], '"Stop" is no operation'],
    [['Employee,Bonus,Start,Operation', 'A,5,2026-05-15,Correct'], 'does not last over time'],
    [['Employee,Salary,End,Operation', 'A,2800,2026-05-15,End'], 'An ending cannot change the value'],
    [['Employee,Bonus,End,Operation', 'A,5,2026-05-15,End'], 'does not last over time'],
  ])('refuses a faulty operation: %j', async (lines, message) => {
    const { tenant, importSheet } = await open();
    expect(await importSheet(...lines)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(await mayToJuly(tenant)).toEqual([3100, 3100, 4000]);
  });

  it('warns of an end without a value, and of a column Operation that means something else', async () => {
    const { importSheet } = await open();
    const { code, stderr } = await importSheet('Employee,Salary,Salary end,Operation', 'A,,2026-05-15,Plant 2');
    expect(code).toBe(0);
    expect(stderr).toMatch(/no employee case field "Operation"[^]*This date is left out/);
  });
});

it('keeps endings, corrections and withdrawals through an export', async () => {
  const { tenant, cases, changeOf, run } = await open();
  const enter = (value) => tenant.call('POST', cases, changeOf({ caseFieldName: 'Salary', ...value }));
  await enter({ operation: 'Correct', value: '3410', start: '2026-05-01' });
  const mistake = await enter({ value: '9000', start: '2026-06-01' });
  await enter({ operation: 'End', end: '2026-07-15' });
  await tenant.call('POST', cases, { ...changeOf(), cancellationId: mistake.id, case: { caseName: 'Salary' } });
  // 4,000 x 15/31.
  const salaries = [3410, 3410, 1935.483871];
  expect(await mayToJuly(tenant)).toEqual(salaries);

  const { stdout } = await run('export', '--out', '-');
  const copy = await TenantDriver.import(
    platform,
    JSON.parse(stdout.replaceAll(tenant.identifier, `${tenant.identifier} copy`)),
  );
  expect(await mayToJuly(copy)).toEqual(salaries);
});
