#!/usr/bin/env node
'use strict';

// Nothing here may need a recent Node, or an old one would fail before it can say so.
if (Number(process.versions.node.split('.')[0]) < 20) {
  console.error('Wagewright needs Node 20 or later, and this is Node ' + process.versions.node + '.');
  process.exit(1);
}

const launcher = require('./launch.cjs');

launcher.finish(
  launcher.launchCli(process.argv.slice(2), { endsWithParent: process.env['npm_lifecycle_event'] === 'npx' }),
);
