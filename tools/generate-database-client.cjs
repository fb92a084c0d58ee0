'use strict';

// Writes the Prisma client of prisma/schema into libs/server/database/src/generated.
const childProcess = require('node:child_process');
const steps = require('./run/step.cjs');

const { status } = childProcess.spawnSync(
  process.execPath,
  ['node_modules/prisma/build/index.js', 'generate', '--no-hints'],
  {
    cwd: steps.root,
    // Prisma downloads an engine that generating never runs, unless this names some executable.
    env: { ...steps.toolEnvironment(process.execPath), PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
