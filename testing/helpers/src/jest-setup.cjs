'use strict';

// Most spec files only need some platform, and work in tenants of their own. They share one, started on first use.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs/promises');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');

const launcher = path.resolve(__dirname, '../../../bin/wagewright.cjs');
const logFolder = path.resolve(__dirname, '../../../.cache/test-logs');

async function startPlatform(apiKey) {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'wagewright-test-'));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('WAGEWRIGHT_'));
  await fs.mkdir(logFolder, { recursive: true });
  // Several runs of Jest may go on at once.
  const logFile = path.join(logFolder, `shared-platform-${process.pid}.log`);
  const log = await fs.open(logFile, 'w');
  const child = spawn(process.execPath, [launcher, 'serve', '--data', folder, '--port', '0'], {
    env: { ...Object.fromEntries(inherited), WAGEWRIGHT_API_KEY: apiKey, WAGEWRIGHT_WORKERS: '3' },
    stdio: ['ignore', log.fd, log.fd],
  });
  const ended = once(child, 'close');
  await log.close();
  async function stop() {
    child.kill('SIGINT');
    await ended;
    await fs.rm(folder, { recursive: true, force: true });
    console.error(`The shared platform's log is in ${logFile}`);
  }
  return { folder, logFile, stop };
}

module.exports = async function setUp() {
  let starting = null;
  const server = http.createServer(async (request, answer) => {
    starting ??= startPlatform(request.headers['api-key']);
    const { folder, logFile } = await starting;
    answer.end(JSON.stringify({ folder, logFile }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.env.SHARED_PLATFORM_STARTER = `http://127.0.0.1:${server.address().port}`;
  globalThis.stopSharedPlatform = async () => {
    server.close();
    server.closeAllConnections();
    await (await starting)?.stop();
  };
};
