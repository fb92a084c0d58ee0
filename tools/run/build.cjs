'use strict';

const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const runtime = require('../../bin/choose-node.cjs');
const steps = require('./step.cjs');

/** @typedef {{ name: string, title: string, args: string[], inputs: string[], output: string }} Stage */

/** @type {Stage[]} */
const stages = [
  {
    name: 'database-client',
    title: 'Generating the database client',
    args: ['node_modules/prisma/build/index.js', 'generate', '--no-hints'],
    inputs: ['package-lock.json', 'prisma.config.ts', 'prisma/schema'],
    output: 'libs/server/database/src/generated',
  },
  {
    name: 'programs',
    title: 'Building the programs',
    args: ['tools/build.ts'],
    inputs: ['package.json', 'package-lock.json', 'tsconfig.base.json', 'tools/build.ts', 'apps', 'libs'],
    output: 'dist',
  },
];

const NOT_BUILT_FROM = /^\.|^(node_modules|test-support)$|\.(spec\.ts|map)$/;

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
      const names = fs.readdirSync(file).filter((name) => !NOT_BUILT_FROM.test(name));
      for (const name of names.sort()) add(`${place}/${name}`);
    } else if (status?.isFile()) {
      hash.update(`${place}\0${status.size}\0`).update(fs.readFileSync(file));
    }
  }
  places.forEach(add);
  return hash.digest('hex');
}

/** @param {Stage} stage */
function stampFile(stage) {
  return path.join(steps.root, '.cache/build', stage.name);
}

/**
 * The stamp covers the output too, so that a deleted or half-written one is made again.
 * @param {Stage} stage
 */
function isCurrent(stage) {
  if (!fs.existsSync(stampFile(stage))) return false;
  return fs.readFileSync(stampFile(stage), 'utf8') === fingerprint(stage.inputs) + fingerprint([stage.output]);
}

function isBuilt() {
  return stages.every(isCurrent);
}

async function build() {
  const node = runtime.chooseNode(steps.root);
  // Prisma downloads an engine that generating never runs, unless this names some executable.
  const env = { ...steps.toolEnvironment(node), PRISMA_SCHEMA_ENGINE_BINARY: node };
  for (const stage of stages) {
    if (isCurrent(stage)) continue;
    // Taken first, so that an edit during the build counts as a change.
    const inputs = fingerprint(stage.inputs);
    await steps.runStep(stage.title, [node, ...stage.args], env);
    fs.mkdirSync(path.dirname(stampFile(stage)), { recursive: true });
    fs.writeFileSync(stampFile(stage), inputs + fingerprint([stage.output]));
  }
}

module.exports = { build, isBuilt };
