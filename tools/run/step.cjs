'use strict';

const path = require('node:path');
const processes = require('../../bin/run-in-our-place.cjs');

const root = path.resolve(__dirname, '../..');

/**
 * With telemetry off, and with the given Node first on PATH for tools that start `node` by name.
 * @param {string} node
 * @returns {NodeJS.ProcessEnv}
 */
function toolEnvironment(node) {
  // Windows spells it Path.
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return {
    ...process.env,
    [pathName]: [path.dirname(node), process.env[pathName]].filter(Boolean).join(path.delimiter),
    CHECKPOINT_DISABLE: '1',
    DO_NOT_TRACK: '1',
    // Nx would pass a .env file, which may hold a server's secrets, to the tools.
    NX_LOAD_DOT_ENV_FILES: 'false',
    PRISMA_HIDE_UPDATE_MESSAGE: '1',
    SCARF_ANALYTICS: 'false',
  };
}

/**
 * Runs one step of installing or building. It prints to stderr, so that stdout holds only what the user asked for.
 * @param {string} title
 * @param {string[]} commandLine
 * @param {NodeJS.ProcessEnv} env
 */
async function runStep(title, [command = '', ...args], env) {
  console.error(`${title}...`);
  const { code, signal } = await processes.runInOurPlace(command, args, {
    cwd: root,
    env,
    stdio: ['ignore', 2, 2],
    endsWithParent: true,
  });
  if (code !== 0) throw new Error(`${title} ended with ${signal ?? `exit code ${code}`}.`);
}

module.exports = { root, runStep, toolEnvironment };
