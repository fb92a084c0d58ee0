'use strict';

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const runtime = require('./choose-node.cjs');
const processes = require('./run-in-our-place.cjs');

const root = path.dirname(__dirname);

/**
 * @param {string[]} args
 * @param {import('./run-in-our-place.cjs').RunOptions} options
 * @returns {Promise<import('./run-in-our-place.cjs').Exit>}
 */
async function launchCli(args, options) {
  const cli = path.join(root, 'dist/cli.js');
  if (!fs.existsSync(cli)) throw new Error(`Wagewright is not built yet. Run "npm run build" in ${root}.`);
  return processes.runInOurPlace(runtime.chooseNode(root), ['--no-node-snapshot', cli, ...args], options);
}

/**
 * Ends this process in the way that the work ended.
 * @param {Promise<import('./run-in-our-place.cjs').Exit>} work
 */
function finish(work) {
  work.then(
    ({ code, signal }) => {
      process.exitCode = signal === null ? (code ?? 1) : 128 + os.constants.signals[signal];
      // A shell leaves a loop only if the command itself died of Ctrl-C.
      if (signal === 'SIGINT' && process.platform !== 'win32') process.kill(process.pid, signal);
    },
    (/** @type {Error} */ error) => {
      console.error(error.message);
      process.exitCode = 1;
    },
  );
}

module.exports = { launchCli, finish };
