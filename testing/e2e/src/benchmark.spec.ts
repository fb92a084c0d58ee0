import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { projectRoot } from '@wagewright/testing';

const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: projectRoot });

it('pays the reference workload as its separate calculation does, retro pay included', async () => {
  await node('tools/build.ts', 'bench', 'bench-floor', 'bench-platform');
  const { stdout, stderr } = await node('dist/bench.js', ...'--employees 150 --month 4 --runs 3 --json'.split(' '));
  expect(JSON.parse(stdout)).toMatchObject({ employees: 150, resultsMatch: true });
  expect(stderr).toMatch(/[1-9]\d* retro results/);
}, 240_000);
