import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { identifyProcess } from '../processes/identity';

const here = path.dirname(fileURLToPath(import.meta.url));
export const nodeModules = path.resolve(here, '../../../../../node_modules');

/** Gives the tests of a file their own folders and processes, and clears them away. */
export function useScratch() {
  const children: ChildProcess[] = [];
  let root: string;
  let program: string;

  beforeAll(async () => {
    root = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'));
    program = path.join(root, 'program/owner.mjs');
    await mkdir(path.dirname(program));
    await symlink(nodeModules, path.join(root, 'program/node_modules'));
    await build({
      entryPoints: [path.join(here, 'owner.ts')],
      outfile: program,
      bundle: true,
      platform: 'node',
      format: 'esm',
      packages: 'external',
    });
  });
  afterEach(async () => {
    for (const child of children.splice(0)) await endWith(child, 'SIGTERM');
  });
  afterAll(() => rm(root, { recursive: true, force: true }));

  function start(command: string, args: string[], options: SpawnOptions = {}) {
    const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'], detached: true, ...options });
    children.push(child);
    return child;
  }

  return {
    /** Only its owner may enter it. */
    folder: () => mkdtemp(path.join(root, 'case-')),
    startBystander: (uid?: number) => start('/bin/sleep', ['600'], { uid }),
    async startOwner(scenario: string, folder: string) {
      const owner = start(process.execPath, [program, scenario, folder]);
      for await (const line of createInterface(owner.stdout!)) return { owner, ...JSON.parse(line) };
      throw new Error(`The ${scenario} program ended before it was ready`);
    },
  };
}

export async function endWith(child: ChildProcess, signal: NodeJS.Signals) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

export async function isAlive(pid: number) {
  return (await identifyProcess(pid)) !== null;
}

export async function endsSoon(pid: number) {
  for (let attempt = 0; attempt < 3000 && (await isAlive(pid)); attempt++) await sleep(20);
  return !(await isAlive(pid));
}
