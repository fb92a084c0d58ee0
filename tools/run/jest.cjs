'use strict';

/** Node's arguments for running Jest: the specs are ES modules, and some load isolated-vm. */
const NODE_ARGS = [
  '--no-node-snapshot',
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

module.exports = { NODE_ARGS };
