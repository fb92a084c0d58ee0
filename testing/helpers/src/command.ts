import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { projectRoot } from './samples/project-root';

export function temporaryFolder() {
  return mkdtemp(path.join(tmpdir(), 'wagewright-test-'));
}

/** Starts the built command line, free of any settings in the tester's shell. */
export function startCommand(args, env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('WAGEWRIGHT_'));
  const child = spawn(process.execPath, [path.join(projectRoot, 'bin/wagewright.cjs'), ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function runCommand(args, env = {}) {
  return startCommand(args, env).ended;
}
