import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readExchangeFile, resolvePath } from '@wagewright/files/node';
import {
  API_KEY,
  eventually,
  projectRoot,
  runCommand,
  startCommand,
  startPlatform,
  temporaryFolder,
} from '@wagewright/testing';
import { day, xlsx } from '../../../libs/api/files/src/test-support/workbooks';
import { runHere } from './test-support/command-line';

const conformance = process.env.CONFORMANCE_DIR && path.resolve(process.env.CONFORMANCE_DIR);
if (!conformance) console.warn("CONFORMANCE_DIR is not set, so the tests with Payroll Engine's samples are SKIPPED.");
const itWithSamples = conformance ? it : it.skip;
const sample = (name) => path.join(conformance, 'samples', name);
const example = (name) => path.join(projectRoot, 'examples', name);

/** `TABLE_LINES=100000` tries a table of real size. */
const TABLE_LINES = Number(process.env.TABLE_LINES ?? 3000);

const firstFolder = process.cwd();
let folder;
let platform;

async function run(...words) {
  const outcome = await runHere(words, { ...platform.clientEnv, XDG_CONFIG_HOME: folder });
  return { ...outcome, stdout: stripVTControlCharacters(outcome.stdout) };
}

async function ok(...words) {
  const { code, stdout, stderr } = await run(...words);
  if (code !== 0) throw new Error(`${words.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

async function save(files) {
  for (const [name, content] of Object.entries(files)) {
    await mkdir(path.dirname(name), { recursive: true });
    await writeFile(name, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

const readJson = async (name) => JSON.parse(await readFile(name, 'utf8'));

/** The starter project's company, under a name of its own. */
async function starter(tenant) {
  for (const name of ['regulation.yaml', 'tests/company.yaml'])
    await ok('import', example(`starter/${name}`), '--rename', tenant);
}

async function grossOf(tenant, period, ...more) {
  const { resultSets } = JSON.parse(
    await ok('payrun', '--tenant', tenant, '--period', period, '--complete', '--json', ...more),
  );
  const gross = (set) => set.collectorResults.find(({ collectorName }) => /(Gross|Income)$/.test(collectorName)).value;
  return Object.fromEntries(resultSets.map((set) => [set.employeeIdentifier, gross(set)]));
}

beforeAll(async () => {
  [folder, platform] = await Promise.all([temporaryFolder(), startPlatform()]);
  process.chdir(folder);
  await ok('import', example('demo/payroll.pt.yaml'));
  await ok(
    'merge',
    ...['regulation.yaml', 'tests/company.yaml', 'tests/overtime.pt.yaml'].map((name) => example(`starter/${name}`)),
    '--out',
    'Tests/Good.pt.yaml',
  );
  await save({ 'Bad/Wrong.pt.yaml': (await readFile('Tests/Good.pt.yaml', 'utf8')).replace('3237.50', '3237.90') });
});
afterAll(async () => {
  process.chdir(firstFolder);
  await platform?.stop();
  await rm(folder, { recursive: true, force: true });
});

describe('command files', () => {
  it('nest, take variables and masks, and find names that were written on Windows', async () => {
    await save({
      'Main.pecmd':
        '\uFEFF# All\r\n\r\n  write "Hello, $WHO$$missing$!"\r\nSUB\\inner.PECMD mask:..\\tests\\*.PT.yaml /compact\r\nsub\\Here.pecmd /keeppath /silent\r\n',
      'Sub/Inner.pecmd': 'PayrunTest filemask:$mask$ owner:$who$ /ShowAll /wait /unknown\n',
      'Sub/Here.pecmd': 'PayrollConvert tests\\*.yaml /recursive\nPayrunTest Tests\\good.pt.json\n',
    });
    const { code, stdout, stderr } = await run('main.pecmd', 'who:Sample Clerk');
    expect(stdout).toMatch(
      /^Hello, Sample Clerk!\nPASS .*Good.pt.yaml \(2 results\)\n +ok: .*Wages.*\n.*\n1 passed, 0 failed\n$/,
    );
    expect([code, stderr]).toEqual([0, 'Sub/Inner.pecmd:1: The unknown toggle /unknown is ignored\n']);
    expect(existsSync('Tests/Good.pt.json')).toBe(true);
  });

  it('run nothing if any line of any file is bad', async () => {
    await save({
      'Outer.pecmd': 'Write first\nBroken.pecmd\nGone.pecmd\n',
      'Broken.pecmd': 'PayrolImport x\nTenantDelete $tenant$\nOuter.pecmd\n',
    });
    const { code, stdout, stderr } = await run('run', 'Outer.pecmd');
    expect([code, stdout]).toEqual([254, '']);
    expect(stderr).toMatch(
      /Broken.pecmd:1: There is no command.*\n.*:2: The argument Tenant is missing\n.*:3: Outer.pecmd calls itself\nOuter.pecmd:3: Gone.pecmd/,
    );
  });

  it.each([
    ['TenantDelete Nobody', 0, 'no tenant "Nobody"'],
    ['HttpGet tenants/999999', 3, 'is answered with the status'],
    ['PayrunTest Bad\\*.pt.yaml', 4, 'Wrong.pt.yaml has failed'],
    ['PayrollResults Demo 101', 5, 'from 1 to 100'],
    ['HttpGet http://127.0.0.1:1/api/tenants', 5, 'must be relative'],
    ['PayrollImport None*.json', 6, 'No file matches'],
    ['ActionReport Rules.dll', 255, 'reference/actions.md'],
    ['Report Demo sample-clerk Company NetPay /word', 255, 'Use /pdf'],
  ])('end at "%s" with the code %d', async (line, code, message) => {
    await save({ 'Code.pecmd': `${line}\nWrite after` });
    const outcome = await run('run', 'Code.pecmd');
    expect(outcome).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(outcome.stdout.includes('after')).toBe(code === 0);
  });

  it("find the platform by Payroll Engine's settings, and end with 2 if it is not there", async () => {
    const { port } = new URL(platform.url);
    const at = (ownPort) => ({
      XDG_CONFIG_HOME: folder,
      PayrollApiConnection: `BaseUrl=http://127.0.0.1; Port=${ownPort}; ApiKey=${API_KEY}`,
    });
    expect(await runHere(['HttpGet', 'tenants'], at(port))).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('"Demo"'),
    });
    const closed = createServer().listen(0, '127.0.0.1');
    await once(closed, 'listening');
    const closedPort = closed.address().port;
    await once(closed.close(), 'close');
    expect((await runCommand(['HttpGet', 'tenants'], at(closedPort))).code).toBe(2);
  });

  itWithSamples('export jobs, delete them and import others, by placeholders', async () => {
    const suite = path.join(conformance, 'suites/PayrunJobImport');
    const tenant = (await readExchangeFile(path.join(suite, 'Test.pt.json'))).exchange.tenants[0].identifier;
    const jobs = 'tenants/{tenant:$tenant$}/payruns/jobs';
    const lines = [
      'PayrunTest $suite$\\test.pt.json /keeptest',
      `HttpGet ${jobs} Out\\Before.json`,
      'PayrunJobDelete $tenant$',
      `HttpGet api/${jobs} out\\Between.json`,
      `HttpPost ${jobs}/import $suite$\\Import.PayrunJobSets.json`,
      `HttpGet ${jobs}/{payrunJob:Import.Payrun.Jan24} out\\After.json`,
      'HttpGet tenants/{tenant:$tenant$}/payrollresults/sets out\\Results.json',
      `HttpDelete ${jobs}/{payrunJob:Import.Payrun.Jan24}`,
      'TenantDelete $tenant$',
    ];
    await save({ 'Jobs.pecmd': lines.join('\r\n') });
    await ok('Jobs.pecmd', `tenant:${tenant}`, `suite:${suite}`);
    const amounts = (sets) => sets.flatMap((set) => set.wageTypeResults.map(({ value }) => value));
    expect((await readJson('Out/Before.json')).length).toBeGreaterThan(0);
    expect(await readJson('Out/Between.json')).toEqual([]);
    expect(await readJson('Out/After.json')).toMatchObject({ jobStatus: 'Complete', periodName: '2024-01' });
    const given = JSON.parse((await readFile(path.join(suite, 'Import.PayrunJobSets.json'), 'utf8')).trim());
    expect(amounts(await readJson('Out/Results.json'))).toEqual(amounts(given.flatMap((job) => job.resultSets)));
  });
});

describe('console commands', () => {
  it('test at a chosen precision, keep a failed test, and start clean the next time', async () => {
    expect((await run('PayrunTest', 'Bad/Wrong.pt.yaml', 'Tester', '/keepfailedtest')).code).toBe(4);
    expect(JSON.parse(await ok('HttpGet', 'tenants/{tenant:Starter}/payruns/jobs'))).toMatchObject([
      { owner: 'Tester' },
    ]);
    expect(await ok('PAYRUNTEST', 'Bad/Wrong.pt.yaml', '-testPrecisionOff', '/keepfailedtest')).toContain(
      'within the precision',
    );
    expect(await ok('tenants', 'list')).not.toContain('Starter');
  });

  it('test on a copy of an employee, and write the actual results', async () => {
    for (const name of ['regulation.yaml', 'tests/company.yaml']) await ok('PayrollImport', example(`starter/${name}`));
    await ok('PayrunEmployeeTest', example('starter/tests/overtime.pt.yaml'), 'ActualOutputFile:Actual.json');
    expect((await readJson('Actual.json')).tenants[0].payrollResults).toMatchObject([
      { employeeIdentifier: 'sample-01', wageTypeResults: [{ value: 3237.5 }] },
    ]);
    expect(JSON.parse(await ok('HttpGet', 'tenants/{tenant:Starter}/employees'))).toHaveLength(1);
    await ok('TenantDelete', 'Starter');
  });

  it('report a test that is a C# method as skipped, also in JUnit', async () => {
    const availableTests = [
      { testName: 'Plain', caseName: 'Salary', output: true },
      { testName: 'Custom', caseName: 'Salary' },
    ];
    const naming = {
      tenantIdentifier: 'Demo',
      userIdentifier: 'sample-clerk',
      payrollName: 'Office',
      employeeIdentifier: 'sample-01',
    };
    await save({
      'Own.cs': 'class Own { public void Custom(Context context) {} }',
      'A&B.ct.json': { testName: 'Own', ...naming, customTestFiles: ['own.CS'], availableTests },
    });
    expect(await ok('CaseTest', '*.ct.json')).toMatch(/\(1 result\)\nSKIP .*Test Custom is skipped/);
    expect((await run('test', '*.ct.json', 'Bad/*.yaml', '--junit', 'out/junit.xml')).code).toBe(1);
    expect(await readFile(resolvePath('out/junit.xml'), 'utf8')).toMatch(
      /<testsuites [^>]*tests="3" failures="1" errors="0" skipped="1"[^]*A&#38;B[^]*<skipped\/>[^]*expected 3237.90/,
    );
  });

  it('make reports and show results', async () => {
    await save({
      'Reports/Parameters.json': { Job: '2026-01' },
      'Reports/All.pecmd': [
        'Report tenant:Demo user:sample-clerk Company NetPay targetFile:Net.csv /csv /shellopen',
        'DataReport Data.json Demo sample-clerk Company NetPay',
        'ReportBuild Demo sample-clerk Company NetPay',
        'PayrollResults Demo /export',
        'PayrunStatistics Demo',
        'RegulationRebuild Demo Sampleland wagetype 100',
        'PayrunRebuild Demo Monthly',
        'ChangePassword Demo sample-clerk -Sample-password-1',
        'Stopwatch Trial /watchstart',
        'UserVariable Colour green /set',
        'Stopwatch Trial /watchstop',
      ].join('\n'),
    });
    expect(await ok('run', 'Reports/*.pecmd')).toMatch(
      /sample-01 +Collector +Net +2824.32[^]*2026-01 +Complete +25[^]*1 object[^]*Trial: \d/,
    );
    for (const name of ['Net.csv', 'Data.json', 'Results/Demo_2026-01_1.csv'])
      expect(await readFile(`Reports/${name}`, 'utf8')).toContain('2824.32');
    expect(await readFile('Reports/NetPay.yaml', 'utf8')).toContain('table: Pay');
    expect(await ok('UserVariable', 'colour')).toBe('colour = green\n');
    expect((await run('ChangePassword', 'Demo', 'sample-clerk', 'Another-password-2')).code).toBe(3);
  });

  it('export C# rules to files and publish them again', async () => {
    await starter('Scripts');
    const wageTypes = [
      { wageTypeNumber: 200, name: 'Extra', language: 'csharp', valueExpression: '40 + 2', collectors: ['Gross'] },
    ];
    await save({
      'Extra.json': {
        createdObjectDate: '2025-01-01',
        tenants: [{ identifier: 'Scripts', regulations: [{ name: 'Scripts', wageTypes }] }],
      },
    });
    await ok('import', 'Extra.json');
    await ok('ScriptExport', 'Code', 'Scripts', 'sample-clerk', 'sample-01', 'Office', 'Scripts', 'Sample');
    await save({
      'Code/Changed.cs': (await readFile('Code/WageTypeValue_200.cs', 'utf8')).replace('40 + 2', '50 + 2'),
    });
    await ok('ScriptPublish', 'code\\changed.cs');
    expect(await grossOf('Scripts', '2026-01')).toEqual({ 'sample-01': 52 });
  });

  it('install a package once, and share its regulation', async () => {
    await save({
      'Law/regulation-package.json': {
        packageId: 'Law',
        regulationName: 'Law',
        version: 1,
        baseRegulations: ['Sampleland'],
        installFiles: ['Law.json'],
      },
      'Law/law.json': {
        tenants: [{ identifier: 'Provider', regulations: [{ name: 'Law', version: 1, sharedRegulation: true }] }],
      },
    });
    await ok('pack', 'Law', '--out', 'Law.nupkg');
    await ok('InstallRegulationPackage', '*.nupkg', 'Provider', '/dryrun');
    expect(await ok('tenants', 'list')).not.toContain('Provider');
    const server = createServer((_, answer) => answer.end(readFileSync('Law.nupkg'))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await ok('install', `http://127.0.0.1:${server.address().port}/Law.nupkg`).finally(() => server.close());
    expect((await run('InstallRegulationPackage', 'Law.nupkg', 'Provider')).stderr).toContain(
      'has version 1 of Law already',
    );
    await ok('InstallRegulationPackage', 'Law.nupkg', 'Provider', '/overwrite');
    expect(await ok('RegulationShare', 'Provider', 'Law', 'Demo', 'Office', '/set')).toMatch(
      /Provider +Law +Demo +Office/,
    );
    expect(await ok('RegulationShare', 'Provider', '/remove')).toContain('Removed 1 share');
  });
});

describe('an export', () => {
  it('imports again to the same pay, with its retro pay and cancellations, whatever the rules would say now', async () => {
    await starter('Moving');
    const hours = { name: 'Hours', caseType: 'Employee', cancellationType: 'Case' };
    const by = { userIdentifier: 'sample-clerk', employeeIdentifier: 'sample-01', divisionName: 'Office' };
    const change = (caseName, value, created) => ({
      ...by,
      created,
      case: { caseName, values: [{ caseFieldName: caseName, value, start: '2026-01-01' }] },
    });
    const cases = [
      change('HourlyRate', '20', '2026-01-01'),
      change('Hours', '100', '2026-01-02'),
      change('Hours', '7', '2026-01-03'),
      { ...by, cancellationCreated: '2026-01-03', case: { caseName: 'Hours' } },
    ];
    const fileOf = (definition, payrolls = []) => ({
      tenants: [{ identifier: 'Moving', regulations: [{ name: 'Moving', cases: [definition] }], payrolls }],
    });
    await save({
      'Hours.json': fileOf(hours, [{ name: 'Office', updateMode: 'NoUpdate', cases }]),
      'Strict.json': fileOf({ ...hours, validateExpression: 'false' }),
    });
    await ok('import', 'Hours.json', 'Strict.json');
    await ok('export', '--tenant', 'Moving', '--rename', 'Moved', '--out', 'Moved.zip');
    await ok('import', 'Moved.zip');
    expect(await ok('import', 'Moved.zip')).toMatch(/case change +0 +0 +4/);
    expect(await grossOf('Moved', '2026-01')).toEqual({ 'sample-01': 2000 });

    await ok('import', example('demo/raise.yaml'));
    await ok('export', '--tenant', 'Demo', '--jobs', '--rename', 'Copy', '--out', 'Copy.yaml');
    await ok('import', 'Copy.yaml');
    const [original, copy] = [await grossOf('Demo', '2026-02'), await grossOf('Copy', '2026-02')];
    // February's 3,350 and January's arrears of 150
    expect(copy).toEqual({ ...original, 'sample-01': 3500 });
  });

  it('holds only what an options file names', async () => {
    await save({ 'Options.json': { Regulations: ['Company'] } });
    await ok('PayrollExport', 'Demo', 'Part.json', 'options.json');
    const [tenant] = (await readJson('Part.json')).tenants;
    expect([tenant.regulations.map(({ name }) => name), tenant.employees, tenant.payrolls]).toEqual([
      ['Company'],
      undefined,
      undefined,
    ]);
  });
});

describe('an employee sheet', () => {
  beforeAll(() => starter('Sheets'));
  const importSheet = (name, ...flags) =>
    run('import', name, '--tenant', 'Sheets', '--created', '2026-01-01', ...flags);

  it('pays 1,850.00 for a rate of 18,50 with decimal commas, and refuses that cell without', async () => {
    await save({ 'Rates.csv': 'Employee,Hourly rate,Hours,Start\r\nsample-01,"18,50",100,2026-01-01\r\n' });
    expect(await importSheet('Rates.csv')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Row 2, column B \(Hourly rate\): "18,50".*--decimal-mark comma/),
    });
    expect((await importSheet('Rates.csv', '--decimal-mark', 'comma')).code).toBe(0);
    expect(await grossOf('Sheets', '2026-01')).toEqual({ 'sample-01': 1850 });
  });

  it('stores nothing in a dry run, lets the later start win, and enters no amount twice', async () => {
    const rows = [
      ['Employee', 'Last name', 'HourlyRate', 'Hours', 'Start'],
      ['007', 'Sample', 30, 10, day('2026-03-01')],
      ['007', null, 20, 5, day('2026-02-01')],
    ];
    await save({ 'New.xlsx': xlsx({ Pay: rows }) });
    expect((await importSheet('New.xlsx', '--dry-run')).stdout).toMatch(/employee +1 +0 +0\ncase change +4/);
    expect((await importSheet('New.xlsx')).stdout).toMatch(/employee +1 +0 +0\ncase change +4/);
    expect((await importSheet('New.xlsx')).stdout).toMatch(/employee +0 +0 +1\ncase change +0 +0 +4/);
    expect([(await grossOf('Sheets', '2026-02'))['007'], (await grossOf('Sheets', '2026-03'))['007']]).toEqual([
      100, 300,
    ]);
  });

  it('warns of a value that hides a later one, and of an amount that comes on top of another', async () => {
    await save({ 'Again.csv': 'Employee,HourlyRate,Hours,Start\n007,25,6,2026-02-01' });
    const { stderr } = await run('import', 'Again.csv', '--tenant', 'Sheets', '--dry-run');
    expect(stderr).toMatch(/column C .*has 5 on this date already.*\n.*column B .*the later value from 2026-03-01/);
  });

  it('reports bad cells, unknown employees and what rules refuse all at once, and stores none of the rest', async () => {
    const limited = {
      name: 'Hours',
      caseType: 'Employee',
      language: 'csharp',
      validateExpression: 'GetValue<decimal>("Hours") <= 200',
    };
    await save({
      'Limit.json': { tenants: [{ identifier: 'Sheets', regulations: [{ name: 'Sheets', cases: [limited] }] }] },
      'Faults.csv':
        'Employee;Last name;Hours\nsample-01;;201\n7;Sample;1\nfine;Sample;1\n007;;many\nother;Sample;300\n',
    });
    await ok('import', 'Limit.json');
    const { code, stdout } = await importSheet('Faults.csv', '--start', '2026-04-01', '--json');
    expect([code, ...JSON.parse(stdout).problems.map(({ row, column }) => column + row)]).toEqual([
      1,
      'C2',
      'A3',
      'C5',
      'C6',
    ]);
    expect(await ok('HttpGet', 'tenants/{tenant:Sheets}/employees')).not.toContain('fine');
  });
});

describe("Payroll Engine's samples", () => {
  function company(identifier, names, more = {}) {
    const { user, division, payroll, employee, regulation } = names;
    const parts = {
      users: [{ identifier: user }],
      divisions: [{ name: division }],
      employees: [{ identifier: employee, divisions: [division] }],
      payrolls: [{ name: payroll, divisionName: division, layers: [{ level: 1, regulationName: regulation }] }],
      payruns: [{ name: 'Monthly', payrollName: payroll }],
    };
    return { createdObjectDate: '2023-01-01', tenants: [{ identifier, ...parts, ...more }] };
  }

  itWithSamples('a regulation workbook converts, imports and pays', async () => {
    const names = { user: 'u', division: 'd', payroll: 'p', employee: 'e', regulation: 'NS1.StartRegulation' };
    await save({
      'Start.json': company('StartTenant', names),
      'Salary.csv': 'Employee,Salary,Start\ne,5000,2026-01-01',
    });
    await ok('RegulationExcelImport', sample('regulation.xlsx'), '/all');
    await ok('import', 'Regulation.json', 'Start.json');
    await ok('import', 'Salary.csv', '--tenant', 'StartTenant', '--created', '2026-01-01');
    expect(await grossOf('StartTenant', '2026-01')).toEqual({ e: 5000 });
  });

  itWithSamples('the workbooks of a timesheet are read', async () => {
    await ok('convert', sample('WorkTimes.xlsx'), '--out', 'Times.json');
    const [{ identifier, payrolls }] = (await readJson('Times.json')).tenants;
    const [{ userIdentifier: user, divisionName: division, employeeIdentifier: employee }] = payrolls[0].cases;
    const types = { Date: 'Date', Start: 'Decimal', End: 'Decimal', Break: 'Integer' };
    const fields = Object.entries(types).map(([name, valueType]) => ({
      name: `WorkTime${name}`,
      valueType,
      valueCreationMode: 'Always',
    }));
    const regulations = [{ name: 'TimesheetRegulation', cases: [{ name: 'WorkTime', caseType: 'Employee', fields }] }];
    const names = { user, division, employee, payroll: payrolls[0].name, regulation: 'TimesheetRegulation' };
    await save({ 'Timesheet.json': company(identifier, names, { regulations }) });
    await ok('import', 'Timesheet.json');
    expect(await ok('import', sample('Workdays.xlsx'), '--tenant', identifier)).toMatch(/lookup value +3/);
    await ok('CaseChangeExcelImport', sample('WorkTimes.xlsx'));
    const values = JSON.parse(
      await ok(
        'HttpGet',
        `tenants/{tenant:${identifier}}/employees/{employee:${employee}}/cases?caseFieldName=WorkTimeEnd`,
      ),
    );
    expect(values.slice(0, 2)).toMatchObject([
      { numericValue: 16.5, created: '2025-02-17T22:00:00Z' },
      { numericValue: 16.25 },
    ]);
  });

  itWithSamples(`a map loads a table of ${TABLE_LINES} lines, in which a past payrun finds its bracket`, async () => {
    const right = (number, width) => String(number).padStart(width);
    const lines = Array.from({ length: TABLE_LINES }, (_, index) => {
      const [table, bracket] = [34 + Math.floor(index / 2000), index % 2000];
      const columns = [1, 2, 3, 4, 5, 6].map((column) => right(bracket * column + table, 5));
      return `30B${table} ${right(bracket * 100, 7)}${right(bracket * 100 + 99, 7)}${columns.join('')}`;
    });
    const valueExpression = 'GetRangeObjectLookup<decimal>("TaxTable.Monthly", 123456m, "Col3", "30B34")';
    const regulations = [
      {
        name: 'Tax',
        lookups: [{ name: 'TaxTable.Monthly', rangeMode: 'Threshold' }],
        collectors: [{ name: 'Gross' }],
        wageTypes: [{ wageTypeNumber: 1, name: 'Tax', valueExpression, collectors: ['Gross'] }],
      },
    ];
    const names = { user: 'u', division: 'd', payroll: 'p', employee: 'e', regulation: 'Tax' };
    await save({
      'Tax.json': company('Tax', names, { regulations }),
      'table.txt': [...lines, '30%34       0      0    1'].join('\r\n'),
    });
    await ok('import', 'Tax.json');
    expect(
      await ok(
        'LookupTextImport',
        'Tax',
        'Tax',
        'Table.txt',
        sample('TaxTable.Monthly.map.json'),
        `sliceSize:${TABLE_LINES * 0.6}`,
        '/bulk',
      ),
    ).toContain(`${TABLE_LINES} values`);
    expect(await grossOf('Tax', '2024-01')).toEqual({ e: 1234 * 3 + 34 });
  });
});

it('starts a project whose test passes, and runs again when its rule changes', async () => {
  expect((await runCommand(['init', 'project'])).code).toBe(0);
  process.chdir('project');
  const watching = startCommand(['test', '--watch'], platform.clientEnv);
  process.chdir(folder);
  const until = (text) => eventually(() => watching.child.exitCode !== null || watching.output.stdout.includes(text));
  await until('1 passed');
  await save({ 'project/rules/wages.ts': (await readFile('project/rules/wages.ts', 'utf8')).replace('1.5', '2') });
  await until('1 failed');
  watching.child.kill('SIGINT');
  expect((await watching.ended).stdout).toMatch(/1 passed, 0 failed[^]*expected 3237.50, actual 3330/);
});
