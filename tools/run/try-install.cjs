'use strict';

// Installs the package as a user would, from a tarball and from a git URL, and runs the demo and a new project in each.
const childProcess = require('node:child_process');
const events = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const timers = require('node:timers/promises');
const url = require('node:url');
const steps = require('./step.cjs');

/** The net pay of sample-01, as examples/demo/payroll.pt.yaml expects it. */
const DEMO_PAY = /^sample-01 .*2,824\.32$/m;
const DEMO_TIMEOUT_MS = 300_000;

/** Without what npm and the checkout pass down, such as their own Node. */
function userEnvironment() {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|WAGEWRIGHT_|INIT_CWD)/.test(name),
  );
  const folders = (process.env['PATH'] ?? '')
    .split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'));
  return {
    ...Object.fromEntries(kept),
    PATH: folders.join(path.delimiter),
    SCARF_ANALYTICS: 'false',
    CHECKPOINT_DISABLE: '1',
  };
}

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
function run(cwd, command, ...args) {
  return childProcess.execFileSync(command, args, {
    cwd,
    env: userEnvironment(),
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
  });
}

/** @param {string} scratch */
function tarball(scratch) {
  const name = run(steps.root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  return path.join(scratch, name ?? '');
}

/**
 * A repository of the checkout as it is, with the changes that are not committed yet.
 * @param {string} scratch
 */
function gitUrl(scratch) {
  const repository = path.join(scratch, 'repository');
  for (const file of run(steps.root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (file !== '' && fs.existsSync(path.join(steps.root, file)))
      fs.cpSync(path.join(steps.root, file), path.join(repository, file));
  }
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '--all');
  run(
    repository,
    'git',
    '-c',
    'user.name=Trial',
    '-c',
    'user.email=trial@example.invalid',
    'commit',
    '--quiet',
    '--message',
    'Trial',
  );
  return `git+${url.pathToFileURL(repository)}`;
}

/**
 * Like `npm start`, it must print the pay and go on serving until Ctrl-C.
 * @param {string} folder
 */
async function tryDemo(folder) {
  const demo = childProcess.spawn('npx', ['--no', 'wagewright', 'demo', '--port', '0'], {
    cwd: folder,
    env: userEnvironment(),
    detached: true,
  });
  const closed = events.once(demo, 'close');
  let output = '';
  for (const stream of [demo.stdout, demo.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
  try {
    for (
      const deadline = Date.now() + DEMO_TIMEOUT_MS;
      !(address() && DEMO_PAY.test(output));
      await timers.setTimeout(200)
    ) {
      if (demo.exitCode !== null || Date.now() > deadline)
        throw new Error(`The demo did not print its pay and address:\n${output}`);
    }
    for (const route of ['/health/ready', '/docs', '/api/openapi.json']) {
      const { status } = await fetch(address() + route);
      if (status !== 200) throw new Error(`${route} answers with the status ${status}`);
    }
  } finally {
    // Ctrl-C reaches the whole group.
    if (demo.pid !== undefined && demo.exitCode === null) process.kill(-demo.pid, 'SIGINT');
    await closed;
  }
}

/** @param {string} folder */
function tryNewProject(folder) {
  run(folder, 'npx', '--no', 'wagewright', 'init', 'project');
  const report = run(path.join(folder, 'project'), 'npx', '--no', 'wagewright', 'test');
  if (!report.includes('1 passed, 0 failed')) throw new Error(`The new project's test did not pass:\n${report}`);
}

async function main() {
  const ways = new Map([
    ['tarball', tarball],
    ['git', gitUrl],
  ]);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : ways.keys()) {
    const sourceIn = ways.get(name);
    if (!sourceIn) throw new Error(`Choose from ${[...ways.keys()].join(', ')}.`);
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'wagewright-install-'));
    try {
      const started = Date.now();
      const folder = path.join(scratch, 'empty');
      fs.mkdirSync(folder);
      run(folder, 'npm', 'install', '--prefix', folder, '--no-audit', '--no-fund', sourceIn(scratch));
      const seconds = Math.round((Date.now() - started) / 1000);
      await tryDemo(folder);
      tryNewProject(folder);
      console.log(
        `PASS  ${name}: installed in ${seconds} s; the demo pays and serves, and a new project's test passes`,
      );
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
}

main().catch((error) => {
  console.error(`FAIL  ${error.message}${error.stdout ?? ''}`);
  process.exitCode = 1;
});
