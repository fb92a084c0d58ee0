'use strict';

const childProcess = require('node:child_process');

const isWindows = process.platform === 'win32';
/** One Ctrl-C reaches us twice when npm passes on what the terminal has sent to both of us. */
const ECHO_WINDOW_MS = 500;
const PARENT_CHECK_INTERVAL_MS = 250;

/** @typedef {{ code: number | null, signal: NodeJS.Signals | null }} Exit */
/**
 * @typedef {Pick<import('node:child_process').SpawnOptions, 'cwd' | 'env' | 'stdio'> & { endsWithParent?: boolean }} RunOptions
 * `endsWithParent` is for runs under npm, which sends SIGTERM only as far as the shell between us.
 */

/**
 * Runs a program so that whatever happens to this process happens to it, and only once. To that end it gets a process
 * group of its own, which hears from the terminal only through us.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<Exit>}
 */
async function runInOurPlace(command, args, { endsWithParent = false, ...options } = {}) {
  const child = childProcess.spawn(command, args, { stdio: 'inherit', ...options, detached: !isWindows });
  const undo = child.pid === undefined ? [] : tie(child.pid, endsWithParent);
  try {
    return await new Promise((resolve, reject) => {
      child.once('exit', (code, signal) => resolve({ code, signal }));
      child.once('error', (error) => reject(new Error(`Could not start ${command}: ${error.message}`)));
    });
  } finally {
    for (const step of undo) step();
  }
}

/**
 * @param {number} pid
 * @param {boolean} endsWithParent
 * @returns {(() => void)[]} What undoes it.
 */
function tie(pid, endsWithParent) {
  // On Windows the console gives Ctrl-C to the child too, and Node kills the child when we die. We only have to wait.
  if (isWindows) return [listen('SIGINT', () => undefined), listen('SIGBREAK', () => undefined)];

  /** @param {NodeJS.Signals} signal */
  function send(signal) {
    try {
      process.kill(-pid, signal);
    } catch {
      // It has just ended.
    }
  }

  /** @param {NodeJS.Signals} signal */
  function forwardWithoutEchoes(signal) {
    let sentAt = -Infinity;
    return listen(signal, () => {
      if (performance.now() - sentAt < ECHO_WINDOW_MS) return;
      sentAt = performance.now();
      send(signal);
    });
  }

  /** @type {NodeJS.Signals[]} */
  const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
  return [
    ...stopSignals.map(forwardWithoutEchoes),
    killWhenWeAreKilled(pid),
    listen('SIGWINCH', () => send('SIGWINCH')),
    listen('SIGCONT', () => send('SIGCONT')),
    listen('SIGTSTP', () => {
      send('SIGSTOP');
      process.kill(process.pid, 'SIGSTOP');
    }),
    ...(endsWithParent ? [whenParentEnds(() => process.emit('SIGTERM'))] : []),
  ];
}

/**
 * @param {NodeJS.Signals} signal
 * @param {() => void} listener
 */
function listen(signal, listener) {
  process.on(signal, listener);
  return () => void process.off(signal, listener);
}

/**
 * The shell's read fails when the system closes our end of the pipe, which it does however we die.
 * @param {number} pid
 */
function killWhenWeAreKilled(pid) {
  const script = 'read dismissed || kill -s KILL -- "-$1"';
  const shell = childProcess.spawn('/bin/sh', ['-c', script, 'wagewright-watchdog', String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  shell.on('error', (error) => process.emitWarning(`Wagewright may outlive its launcher: ${error.message}`));
  shell.stdin.on('error', () => undefined);
  return () => void shell.stdin.end('\n');
}

/** @param {() => void} react */
function whenParentEnds(react) {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    react();
  }, PARENT_CHECK_INTERVAL_MS);
  return () => clearInterval(timer);
}

module.exports = { runInOurPlace };
