'use strict';

// Behind the npm scripts: installs and builds if needed, then runs. It must work before any dependency is there.
if (Number(process.versions.node.split('.')[0]) < 20) {
  console.error('Wagewright needs Node 20 or later, and this is Node ' + process.versions.node + '.');
  process.exit(1);
}

const runtime = require('../bin/choose-node.cjs');
const launcher = require('../bin/launch.cjs');
const processes = require('../bin/run-in-our-place.cjs');
const builder = require('./run/build.cjs');
const installer = require('./run/install.cjs');
const testRunner = require('./run/jest.cjs');
const lock = require('./run/lock.cjs');
const steps = require('./run/step.cjs');

/** @typedef {import('../bin/run-in-our-place.cjs').Exit} Exit */

const inCheckout = { cwd: steps.root, endsWithParent: true };
const whereNpmWasCalled = { ...inCheckout, cwd: process.env['INIT_CWD'] || process.cwd() };

/** @type {() => Promise<Exit>} */
const nothingMore = () => Promise.resolve({ code: 0, signal: null });

/** @type {Record<string, (args: string[]) => Promise<Exit>>} */
const scripts = {
  prepare: nothingMore,
  build: nothingMore,
  start: (args) => launcher.launchCli(['demo', ...args], inCheckout),
  'start:cluster': (args) => launcher.launchCli(['demo', '--cluster', ...args], inCheckout),
  dev: (args) => processes.runInOurPlace(runtime.chooseNode(steps.root), ['tools/run/dev.cjs', ...args], inCheckout),
  conformance: (args) => launcher.launchCli(['conformance', ...args], whereNpmWasCalled),
  vectors: (args) => launcher.launchCli(['vectors', ...args], whereNpmWasCalled),
  test: runJest,
  'test:core': (args) => runJest(['--config=jest.core.config.js', ...args]),
};

/** @param {string[]} args */
function runJest(args) {
  const node = runtime.chooseNode(steps.root);
  // Jest refuses to be told twice.
  const setsWorkers = args.some((arg) => /^(-i|-w|--run-?in-?band|--max-?workers)/i.test(arg));
  const workers = setsWorkers ? [] : ['--maxWorkers=2'];
  return processes.runInOurPlace(node, [...testRunner.NODE_ARGS, ...workers, ...args], {
    ...inCheckout,
    env: steps.toolEnvironment(node),
  });
}

/** @param {string} name */
function needsBuild(name) {
  return name !== 'test:core';
}

/** @param {string} name */
function needsPreparing(name) {
  // npm calls `prepare` after an install that may have left out the build tools on purpose.
  return (needsBuild(name) && !builder.isBuilt()) || (name !== 'prepare' && !installer.isInstalled());
}

/**
 * @param {string} name
 * @param {string[]} args
 */
async function run(name, args) {
  const script = Object.hasOwn(scripts, name) ? scripts[name] : undefined;
  if (!script) throw new Error(`There is no script "${name}"; choose from ${Object.keys(scripts).join(', ')}.`);
  if (needsPreparing(name)) {
    await lock.withLock(async () => {
      if (!installer.isInstalled()) await installer.install();
      if (needsBuild(name)) await builder.build();
    });
  }
  return script(args);
}

launcher.finish(run(process.argv[2] ?? '', process.argv.slice(3)));
