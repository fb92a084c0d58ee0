import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { company, runCommand, startPlatform, temporaryFolder } from '@wagewright/testing';

let platform, folder;
beforeAll(async () => ([platform, folder] = [await startPlatform(), await temporaryFolder()]));
afterAll(async () => {
  await platform?.stop();
  await rm(folder, { recursive: true });
});

async function write(name, content) {
  const file = path.join(folder, name);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, typeof content === 'string' ? content : JSON.stringify(content, null, 1));
  return file;
}

const run = (...args) => runCommand(args, platform.clientEnv);

describe('a case test', () => {
  const salary = {
    name: 'Salary',
    caseType: 'Employee',
    availableActions: ['? !(^^Salary > 5000)'],
    buildActions: ['^:Fee = ^:Salary * 0.015'],
    fields: [
      { name: 'Salary', valueType: 'Money', timeType: 'Period', validateActions: ['ValueBetween(500, 25000)'] },
      { name: 'Fee', valueType: 'Money' },
    ],
  };
  const setup = company({ regulation: { cases: [salary] } });
  const input = (value) => ({
    case: { caseName: 'Salary', values: [{ caseFieldName: 'Salary', value, start: '2020-01-01' }] },
  });
  const test = async (tests) => {
    const head = {
      testName: 'Sample',
      tenantIdentifier: setup.tenants[0].identifier,
      userIdentifier: 'clerk',
      payrollName: 'Payroll',
      employeeIdentifier: 'A',
    };
    return run(
      'test',
      '--setup',
      await write('setup.json', setup),
      await write('sample.ct.json', { ...head, ...tests }),
    );
  };

  it('passes, reads other files, and skips what is written in C#', async () => {
    await write('parts/input.json', input('2000'));
    await write('Sample.cs', 'public class Sample { public void Custom(object context) { } }');
    const { stdout, code } = await test({
      customTestFiles: ['Sample.cs'],
      availableTests: [
        { testName: 'Before', caseName: 'Salary', output: true },
        { testName: 'After', caseName: 'Salary', initCases: [input('6000')] },
      ],
      buildTests: [
        { testName: 'Fee', inputFile: 'parts\\input.json', output: { fields: [{ name: 'Fee', value: '30' }] } },
        { testName: 'Custom' },
      ],
      validateTests: [
        { testName: 'Low', input: input('499'), output: { issues: [{ number: 400 }] } },
        { testName: 'Fine', input: input('500'), output: input('500').case },
      ],
    });
    expect(stdout).toMatch(/PASS .*\(5 results\)\n.*Test Custom is skipped.*\n1 passed, 0 failed/);
    expect(code).toBe(0);
  });

  it.each([
    [
      { buildTests: [{ testName: 'T', input: input('2000'), output: { fields: [{ name: 'Fee', value: '30.01' }] } }] },
      'field Fee: expected 30.01, actual 30',
    ],
    [
      { validateTests: [{ testName: 'T', input: input('500'), output: { issues: [{ number: 400 }] } }] },
      'the change was accepted',
    ],
    [{ validateTests: [{ testName: 'T', input: input('499'), output: {} }] }, 'Salary must be between 500 and 25000'],
    [{}, 'no test that can be run'],
  ])('fails for %j', async (tests, message) => {
    expect(await test(tests)).toMatchObject({ code: 1, stdout: expect.stringContaining(message) });
  });
});

describe('the simple case format', () => {
  const dated = (field, value, start = '2026-03-01') => ({ field, value, period: { start } });
  beforeAll(async () => {
    await write('club/Data/CaseFields.json', [
      { name: 'Joined', ValueType: 'DateTime', required: true, moment: true },
      { name: 'Fee', valueType: 'Decimal', required: true },
      { name: 'Locker', valueType: 'Integer', hidden: true },
    ]);
    await write('club/Data/Cases.json', [
      {
        name: 'Join',
        fields: ['Joined', 'Fee'],
        availableExpression: '!HasCaseValue("Joined")',
        buildExpression: 'SetEditValueStart("Joined")',
      },
      {
        name: 'Change',
        fields: ['Fee', 'Locker'],
        availableExpression: 'GetCaseDecimalValue("Fee") > 10 && GetCaseValue<int>("Locker", 3) == 3',
        buildExpression:
          'SetVisibility("Locker", GetDecimalValue("Fee") >= 50); SetEditValue("Joined", DateTime.MinValue);',
        validateExpression: 'EditValueBetween("Fee", 20, 100) && EditValueBetween("Locker", 0, 9)',
      },
    ]);
    await write('club/Data/CaseValues.json', [
      { ...dated('Joined', '"2025-01-01T00:00:00Z"', '2025-01-01'), created: '2025-01-10' },
      { ...dated('Fee', '60', '2025-01-01'), created: '2025-01-10' },
    ]);
    await write('club/Tests/Available/All.json', [
      { name: 'Not yet entered', caseName: 'Join', evaluationDate: '2025-01-09' },
      { name: 'Member', caseName: 'Join', expectedAvailable: false },
      { name: 'Paying', caseName: 'Change' },
    ]);
    await write('club/Tests/Build/All.json', [
      {
        name: 'Date',
        caseName: 'Join',
        caseValues: [dated('Joined')],
        expectedCaseValues: [dated('Joined', '"2026-03-01T00:00:00.0Z"')],
      },
      {
        name: 'Prefilled',
        caseName: 'Change',
        expectedCaseFields: [{ name: 'Locker', hidden: false }],
        expectedCaseValues: [dated('Fee', '60.0', '2025-01-01')],
      },
      {
        name: 'Cheap',
        caseName: 'Change',
        caseValues: [dated('Fee', '49.99')],
        expectedCaseFields: [{ name: 'Locker', hidden: true }],
      },
    ]);
    await write('club/Tests/Validate/All.json', [
      { name: 'Fraction', caseName: 'Change', caseValues: [dated('Fee', '99.50')] },
      { name: 'High', caseName: 'Change', caseValues: [dated('Fee', '100.01')], expectedValid: false },
      { name: 'Blank', caseName: 'Join', caseValues: [dated('Joined'), dated('Fee', '1')], expectedValid: false },
    ]);
  });

  it('runs the tests of a folder, and leaves nothing behind', async () => {
    expect((await run('test', path.join(folder, 'club'))).stdout).toMatch(
      /(PASS .* \(3 results\)\n){3}3 passed, 0 failed/,
    );
    expect(await platform.call('GET', '/api/tenants')).toEqual([]);
  });

  it('fails a wrong expectation and an unknown case', async () => {
    const tests = [
      { name: 'Wrong', caseName: 'Change', caseValues: [dated('Fee', '1')], expectedValid: true },
      { name: 'Typo', caseName: 'Chang' },
    ];
    const { stdout, code } = await run('test', '--setup', path.join(folder, 'club'), await write('loose.json', tests));
    expect([stdout, code]).toEqual([
      expect.stringMatching(/loose.json:2:2: .*expected true, actual false\n.*there is no case Chang/),
      1,
    ]);
  });

  it('is imported as a tenant', async () => {
    expect((await run('import', path.join(folder, 'club'))).stdout).toContain('Imported 2 cases into the tenant club');
  });
});
