'use strict';

const fs = require('node:fs');
const path = require('node:path');
const timers = require('node:timers/promises');
const steps = require('./step.cjs');

const lockFile = path.join(steps.root, '.cache/preparing');
const HEARTBEAT_MS = 1000;
const ABANDONED_AFTER_MS = 10_000;

function tryToLock() {
  const claimed = fs.statSync(lockFile, { throwIfNoEntry: false });
  if (claimed && Math.abs(Date.now() - claimed.mtimeMs) > ABANDONED_AFTER_MS) fs.rmSync(lockFile, { force: true });
  try {
    fs.writeFileSync(lockFile, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EEXIST') return false;
    throw error;
  }
}

function renewLock() {
  try {
    fs.utimesSync(lockFile, new Date(), new Date());
  } catch {
    // The cache has been cleared, which is no reason to break off an install.
  }
}

/**
 * Two scripts started together in a fresh clone would delete each other's half-installed packages.
 * @param {() => Promise<void>} work
 */
async function withLock(work) {
  fs.mkdirSync(path.dirname(lockFile), { recursive: true });
  for (let attempt = 0; !tryToLock(); attempt++) {
    if (attempt === 0) console.error('Waiting for another install or build in this folder...');
    await timers.setTimeout(200);
  }
  const heartbeat = setInterval(renewLock, HEARTBEAT_MS);
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(lockFile, { force: true });
  }
}

module.exports = { withLock };
