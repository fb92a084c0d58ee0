import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@wagewright/sandbox';
import { openScenario, projectRoot, runCommand, sharedPlatform } from '@wagewright/testing';

const dist = path.join(projectRoot, 'dist');

/** The source code on the line that the first mapped frame points at. */
function firstSourceLine(stack) {
  const [, file, line] = /^ {4}at (?:.* \()?((?:apps|libs)\/\S+\.ts):(\d+):\d+/m.exec(stack) ?? [];
  if (!file) throw new Error(`No frame points at a source file:\n${stack}`);
  return readFileSync(path.join(projectRoot, file), 'utf8').split('\n')[line - 1];
}

/** Starts a program without settings, after some code of the test's, and gives its standard error. */
function runAfter(code, program) {
  const args = ['--no-node-snapshot', `--import=data:text/javascript,${encodeURIComponent(code)}`, `${program}.js`];
  return spawnSync(process.execPath, args, { cwd: dist, env: {}, encoding: 'utf8' }).stderr;
}

it.each([
  'gateway',
  'case-service',
  'regulation-service',
  'payrun-service',
  'payrun-worker',
  'report-service',
  'premium-service',
  'migrate',
])('an uncaught error in %s points at its source line', (program) => {
  const stderr = runAfter("process.exit = () => { throw new Error('Planted'); };", program);
  expect(firstSourceLine(stderr)).toContain('process.exit(1)');
});

it.each(['sandbox-child', 'document-child'])('an uncaught error in %s points at its source line', (program) => {
  const planted = `const { on } = process;
    process.on = (name, listener) => { if (name === 'disconnect') throw new Error('Planted'); return on.call(process, name, listener); };`;
  expect(firstSourceLine(runAfter(planted, program))).toContain("process.on('disconnect'");
});

it('the command line shows the source of an error at the level debug, and only then', async () => {
  const args = ['vectors', path.join(projectRoot, 'LICENSE')];
  const { stderr } = await runCommand(args, { WAGEWRIGHT_LOG_LEVEL: 'debug' });
  expect(firstSourceLine(stderr)).toMatch(/new \w*Error\(/);
  expect((await runCommand(args)).stderr).not.toContain('    at ');
});

it('a fault of the engine inside the isolate points at its source line', async () => {
  const limits = { ruleTimeoutMs: 10_000, memoryLimitMb: 64, slowRuleMs: 0 };
  const sandbox = new Sandbox({ ...limits, childCount: 1, programFolder: dist });
  const plan = { tenantId: 1, hash: 'empty', load: async () => JSON.stringify({ layers: [], rules: [] }) };
  const error = await sandbox.run(plan, 'explain', { employees: [] }, {}).catch((thrown) => thrown);
  await sandbox.close();
  expect(firstSourceLine(error.stack)).toContain("throw new Error('An explanation needs an employee')");
});

it("a failing rule points at its author's line, and at none of ours", async () => {
  const valueExpression = "const rate = 1;\nconst hours = 2;\nthrow new Error('Planted');";
  const tenant = await openScenario(await sharedPlatform(), { Pay: { language: 'typescript', valueExpression } });
  const { errorMessage } = await tenant.run('2026-01');
  expect(errorMessage).toMatch(/line 3\b.*Planted/);
  expect(errorMessage).not.toMatch(/libs\/|isolate\.js/);
});
