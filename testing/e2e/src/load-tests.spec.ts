import { readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { projectRoot, runCommand, startPlatform, temporaryFolder } from '@wagewright/testing';

const demoFile = path.join(projectRoot, 'examples/demo/payroll.pt.yaml');

let folder;
let platform;
const run = (...words) => runCommand(words, platform.clientEnv);
const inFolder = (name) => path.join(folder, name);

beforeAll(async () => {
  [folder, platform] = await Promise.all([temporaryFolder(), startPlatform()]);
  await run('import', demoFile);
});
afterAll(async () => {
  await platform?.stop();
  await rm(folder, { recursive: true, force: true });
});

it('copies employees, pays the copies like their originals, reports the times and cleans up', async () => {
  expect(await run('loadtestgenerate', demoFile, '502', `outputdir:${folder}`, '/wait')).toMatchObject({ code: 0 });
  const caseFiles = ['Setup-Cases-001.json', 'Setup-Cases-002.json'];
  expect((await readdir(folder)).sort()).toEqual(['Payrun-Invocation.json', ...caseFiles, 'Setup-Employees.json']);
  expect((await run('LoadTestSetup', inFolder('Setup-Employees.json'))).stdout).toBe('Added 502 employees to Demo\n');
  expect(await run('LoadTestSetupCases', folder, '300')).toMatchObject({ code: 0, stderr: '' });

  const toggles = ['/ExcelReport', `MarkdownReport:${inFolder('times.md')}`, '/parallelsetting==1|2'];
  const timed = await run(
    'PayrunLoadTest',
    inFolder('Payrun-Invocation.json'),
    '502',
    '2',
    inFolder('out.csv'),
    ...toggles,
  );
  expect(timed).toMatchObject({ code: 0, stderr: expect.stringContaining('paid 527 employees') });
  const [head, ...rows] = (await readFile(inFolder('out.csv'), 'utf8')).trim().split('\n');
  expect(head).toBe(
    'Timestamp;Run;Period;EmployeeCount;ClientDuration_ms;ServerJobDuration_ms;ServerAvgMs_PerEmployee',
  );
  expect(rows).toEqual(
    [1, 2].map((number) => expect.stringMatching(`^[\\d-]{10} [\\d:]{8};${number};2026-01;502;\\d+;\\d+;\\d+\\.\\d$`)),
  );
  const sheets = await readExcelFile(inFolder('out.xlsx'));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Setup', 'Results', 'Avg ms per Employee']);
  expect(sheets[0].data).toContainEqual(['MaxParallelEmployees', '=1|2']);
  expect(sheets[1].data[2][5]).toBe(Number(rows[1].split(';')[5]));
  expect(await readFile(inFolder('times.md'), 'utf8')).toContain('| MaxParallelEmployees | =1\\|2 |');

  // The 501st copy is of the first of 25 employees again.
  expect((await run('jobs', 'show', 'LoadTest-502-202601', '--tenant', 'Demo')).stdout).toMatch(
    /^sample-01-C0501 +375.68 +3,200.00 +2,824.32$/m,
  );
  expect((await run('LoadTestCleanup', 'Demo', '-C05')).stdout).toContain('Deleted 3 employees');
});

it.each([
  [['LoadTestGenerate', demoFile], 255, 'EmployeeCount is missing'],
  [['LoadTestGenerate', demoFile, '1e3'], 5, 'EmployeeCount must be a whole number'],
  [['LoadTestSetupCases', 'None-*.json'], 6, 'No file matches'],
  [['LoadTestCleanup', 'Nobody'], 3, 'There is no tenant "Nobody"'],
])('refuses %j with the exit code %d', async (words, code, message) => {
  expect(await run(...words)).toMatchObject({ code, stderr: expect.stringContaining(message) });
});
