import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

// The real launcher and scripts, in a miniature checkout whose npm, Nx and program only note their calls.
const repository = fileURLToPath(new URL('../..', import.meta.url));
const prebuilds = `node_modules/isolated-vm/prebuilds/${process.platform}-${process.arch}`;
const nx = 'node_modules/nx/dist/bin/nx.js';
const cli = `
  const args = process.argv.slice(2);
  let signals = 0;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => { signals++; setTimeout(() => process.exit(40 + signals), 300); });
  }
  console.log(JSON.stringify({ args, cwd: process.cwd() }));
  if (args.includes('serve')) setInterval(() => {}, 1000);
  if (args.includes('fail')) process.exitCode = 3;`;
const tool = (name: string, work: string) =>
  `const fs = require('fs'); fs.appendFileSync('calls', '${name} '); ${work}`;

let checkout: string;
const started: ChildProcess[] = [];

function write(file: string, content: string) {
  mkdirSync(path.dirname(path.join(checkout, file)), { recursive: true });
  writeFileSync(path.join(checkout, file), content);
}

function lock(version: string) {
  const packages = { '': {}, 'node_modules/isolated-vm': { version }, 'node_modules/elsewhere': { optional: true } };
  write('package-lock.json', JSON.stringify({ packages }));
  const installed = { 'node_modules/isolated-vm': { version } };
  write('registry/node_modules/.package-lock.json', JSON.stringify({ packages: installed }));
}

const settings = () => ({
  cwd: checkout,
  env: {
    PATH: process.env['PATH'],
    npm_execpath: path.join(checkout, 'npm-cli.js'),
    INIT_CWD: path.join(checkout, 'libs'),
  },
});
const node = (...args: string[]) => spawnSync(process.execPath, args, { ...settings(), encoding: 'utf8' });

/** The tools that ran since the last look. */
function takeCalls() {
  const calls = readFileSync(path.join(checkout, 'calls'), 'utf8').trim();
  write('calls', '');
  return calls;
}

beforeEach(() => {
  checkout = realpathSync(mkdtempSync(path.join(tmpdir(), 'wagewright-checkout-')));
  for (const part of ['bin', 'tools/run', 'tools/run.cjs', 'tools/programs.json']) {
    cpSync(path.join(repository, part), path.join(checkout, part), { recursive: true });
  }
  lock('1.0.0');
  write('package.json', '{ "type": "commonjs" }');
  write('calls', '');
  write('libs/cli.ts', cli);
  write('prisma/schema/base.prisma', 'first');
  write('npm-cli.js', tool('install', "fs.cpSync('registry', '.', { recursive: true });"));
  write(`registry/${nx}`, tool('build', "fs.cpSync('libs/cli.ts', 'dist/cli.js');"));
  write('registry/node_modules/jest/bin/jest.js', cli);
  write('registry/node_modules/isolated-vm/package.json', '{}');
  write(`registry/${prebuilds}/isolated-vm.abi${process.versions.modules}.node`, '');
});

afterEach(() => {
  for (const child of started.splice(0)) child.kill('SIGKILL');
  rmSync(checkout, { recursive: true, force: true });
});

describe('the npm scripts', () => {
  it.each([
    { change: 'nothing', make: () => write('libs/cli.spec.ts', 'a test'), calls: '' },
    { change: "a benchmark's bundle", make: () => write('dist/bench.js', ''), calls: '' },
    { change: 'a source', make: () => write('libs/more.ts', ''), calls: 'build' },
    { change: 'the output', make: () => write('dist/cli.js', 'half'), calls: 'build' },
    { change: 'the schema', make: () => write('prisma/schema/base.prisma', 'other'), calls: 'build' },
    { change: 'the lock file', make: () => lock('1.0.1'), calls: 'install build' },
  ])('redo only what is needed after a change to $change', ({ make, calls }) => {
    expect(node('tools/run.cjs', 'build').status).toBe(0);
    expect(takeCalls()).toBe('install build');
    make();
    expect(node('tools/run.cjs', 'build').status).toBe(0);
    expect(takeCalls()).toBe(calls);
  });

  it("keep the user's own install", () => {
    cpSync(path.join(checkout, 'registry'), checkout, { recursive: true });
    node('tools/run.cjs', 'prepare');
    expect(takeCalls()).toBe('build');
  });

  it('install once when started together', async () => {
    const runs = [1, 2, 3].map(() => spawn(process.execPath, ['tools/run.cjs', 'build'], settings()));
    expect(await Promise.all(runs.map((run) => once(run, 'exit')))).toEqual(Array(3).fill([0, null]));
    expect(takeCalls()).toBe('install build');
  });

  it('never run an old program after a failed build', () => {
    node('tools/run.cjs', 'build');
    write('libs/more.ts', '');
    write(nx, 'process.exit(2)');
    const failure = { status: 1, stdout: '', stderr: expect.stringContaining('ended with exit code 2') };
    expect([node('tools/run.cjs', 'start'), node('tools/run.cjs', 'start')]).toMatchObject([failure, failure]);
  });

  it.each([
    { script: 'start', args: ['demo', 'a b'], folder: '' },
    { script: 'start:cluster', args: ['demo', '--cluster', 'a b'], folder: '' },
    { script: 'conformance', args: ['conformance', 'a b'], folder: 'libs' },
    { script: 'test', args: ['--maxWorkers=2', 'a b'], folder: '' },
  ])('pass arguments on from $script', ({ script, args, folder }) => {
    expect(JSON.parse(node('tools/run.cjs', script, 'a b').stdout)).toEqual({ args, cwd: path.join(checkout, folder) });
  });
});

describe('the launcher', () => {
  async function serve() {
    node('tools/run.cjs', 'build');
    const launcher = spawn(process.execPath, ['bin/wagewright.cjs', 'serve'], { ...settings(), detached: true });
    started.push(launcher);
    await once(launcher.stdout, 'data');
    return launcher;
  }

  it('passes on the exit code', () => {
    node('tools/run.cjs', 'build');
    expect(node('bin/wagewright.cjs', 'fail').status).toBe(3);
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
    'delivers %s once when group and parent send it',
    async (signal) => {
      const launcher = await serve();
      process.kill(-launcher.pid!, signal);
      await sleep(5);
      launcher.kill(signal);
      expect(await once(launcher, 'exit')).toEqual([41, null]);
    },
  );

  it('takes the program with it when killed', async () => {
    const launcher = await serve();
    launcher.kill('SIGKILL');
    // The program shares this pipe, so it closes only when both are gone.
    expect(await text(launcher.stdout)).toBe('');
  });

  it('explains an unbuilt checkout', () => {
    expect(node('bin/wagewright.cjs')).toMatchObject({ status: 1, stderr: expect.stringContaining('npm run build') });
  });

  it.each([
    { pretence: "process.versions, 'node', { value: '18.20.0' }", message: 'needs Node 20 or later' },
    { pretence: "process.versions, 'node', { value: '20.0.0' }", message: 'with optional dependencies' },
    { pretence: "process.versions, 'modules', { value: '999' }", message: 'with optional dependencies' },
    { pretence: "process, 'arch', { value: 'mips' }", message: `sandbox for ${process.platform}-mips` },
  ])('says "$message" with $pretence', ({ pretence, message }) => {
    node('tools/run.cjs', 'build');
    write('pretend.cjs', `Object.defineProperty(${pretence});`);
    const outcome = node('--require=./pretend.cjs', 'bin/wagewright.cjs');
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});
