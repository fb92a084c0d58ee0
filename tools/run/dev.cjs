'use strict';

// npm run dev: serves the demo, and after an edit rebuilds it and starts it again.
const childProcess = require('node:child_process');
const events = require('node:events');
const path = require('node:path');
const timers = require('node:timers/promises');
const builder = require('./build.cjs');
const lock = require('./lock.cjs');
const steps = require('./step.cjs');

/** An editor or git writes several files in a row. */
const DEBOUNCE_MS = 200;
const MIGRATIONS = 'prisma/migrations';

/**
 * @param {string[]} args
 * @returns {() => Promise<void>} What stops it.
 */
function startDemo(args) {
  const demo = childProcess.spawn(process.execPath, ['bin/wagewright.cjs', 'demo', ...args], {
    cwd: steps.root,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  let isStopping = false;
  const ended = events.once(demo, 'exit').then(([code]) => {
    if (!isStopping && code) console.error(`The platform ended with exit code ${code}. The next edit starts it again.`);
  });
  return () => {
    isStopping = true;
    demo.kill('SIGINT');
    return ended;
  };
}

/** Gives whether the build succeeded. */
async function rebuild() {
  try {
    await lock.withLock(builder.build);
    return true;
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message} The next edit builds again.`);
    return false;
  }
}

/** @param {string[]} args Of `wagewright demo`. */
async function main(args) {
  const { watch } = await import('chokidar');
  const watcher = watch([...builder.INPUTS, MIGRATIONS], {
    cwd: steps.root,
    ignoreInitial: true,
    ignored: (file) => builder.isIgnored(path.relative(steps.root, file).replaceAll('\\', '/')),
  });
  let isEdited = false;
  let isInterrupted = false;
  watcher.on('all', () => (isEdited = true));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => (isInterrupted = true));
  await events.once(watcher, 'ready');

  let stopDemo = startDemo(args);
  while (!isInterrupted) {
    const wasEdited = isEdited;
    await timers.setTimeout(DEBOUNCE_MS);
    if (!wasEdited) continue;
    isEdited = false;
    // The running platform stays up until there is a new one to start.
    if (!(await rebuild()) || isEdited || isInterrupted) continue;
    console.error('Restarting...');
    await stopDemo();
    if (!isInterrupted) stopDemo = startDemo(args);
  }
  await Promise.all([stopDemo(), watcher.close()]);
}

void main(process.argv.slice(2));
