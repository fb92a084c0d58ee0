'use strict';

// Nx decides what to rebuild, but takes seconds to say "nothing". A stamp of the last build answers that sooner.
const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const runtime = require('../../bin/choose-node.cjs');
const programs = require('../programs.json');
const steps = require('./step.cjs');

const NX_BUILD = [
  'node_modules/nx/dist/bin/nx.js',
  'run-many',
  '--targets=build',
  '--exclude=tag:group:testing',
  '--output-style=static-failures-only',
];

/** These cover the inputs of every build target. */
const INPUTS = [
  'apps',
  'libs',
  'nx.json',
  'package.json',
  'package-lock.json',
  'prisma.config.ts',
  'prisma/schema',
  'tools',
  'tsconfig.base.json',
];
const GENERATED = 'libs/server/database/src/generated';
const OUTPUTS = [
  GENERATED,
  'dist/types',
  'dist/web',
  ...Object.keys(programs.shipped).map((name) => `dist/${name}.js`),
];
const NOT_BUILT_FROM = /^\.|^(node_modules|test-support)$|\.spec\.ts$/;

const stampFile = path.join(steps.root, '.cache/build-stamp');

/**
 * Whether the build has no use for a file or folder that lies within one of its inputs.
 * @param {string} place Its path in the checkout, with forward slashes.
 */
function isIgnored(place) {
  return place === GENERATED || NOT_BUILT_FROM.test(path.posix.basename(place));
}

/**
 * Goes by content, because switching branches and copying folders both change the times of files.
 * @param {string[]} places Files and folders in the checkout.
 */
function fingerprint(places) {
  const hash = crypto.createHash('sha256');
  /** @param {string} place */
  function add(place) {
    const file = path.join(steps.root, place);
    const status = fs.statSync(file, { throwIfNoEntry: false });
    if (status?.isDirectory()) {
      const children = fs.readdirSync(file).map((name) => `${place}/${name}`);
      for (const child of children.sort()) if (!isIgnored(child)) add(child);
    } else if (status?.isFile()) {
      hash.update(`${place}\0${status.size}\0`).update(fs.readFileSync(file));
    }
  }
  places.forEach(add);
  return hash.digest('hex');
}

/** The stamp covers the outputs too, so that a deleted or half-written one is made again. */
function isBuilt() {
  return fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === fingerprint(INPUTS) + fingerprint(OUTPUTS);
}

async function build() {
  if (isBuilt()) return;
  const node = runtime.chooseNode(steps.root);
  // Taken first, so that an edit during the build counts as a change.
  const inputs = fingerprint(INPUTS);
  await steps.runStep('Building', [node, ...NX_BUILD], steps.toolEnvironment(node));
  fs.mkdirSync(path.dirname(stampFile), { recursive: true });
  fs.writeFileSync(stampFile, inputs + fingerprint(OUTPUTS));
}

module.exports = { INPUTS, build, isBuilt, isIgnored };
