import { rm } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { identifyFolder } from '../data-folder-lock';
import { DataFolderBusyError, hasCode } from '../errors';
import { readRecord, readTextIfPresent, writePrivateFile } from '../files';
import { identifyProcess, identifySelf, isRunning, processIdentity, type ProcessIdentity } from '../processes/identity';
import { runToEnd } from '../processes/run-to-end';
import type { Installation } from './installation';

const ORPHAN_STOP_TIMEOUT_MS = 30_000;
export const serverRecord = z.object({ server: processIdentity, starter: processIdentity, folderId: z.string() });

export async function recordServer({ processFile, databaseFolder }: Installation, pid: number): Promise<void> {
  const server = await identifyProcess(pid);
  if (server === null) return;
  const record = { server, starter: await identifySelf(), folderId: await identifyFolder(databaseFolder) };
  await writePrivateFile(processFile, JSON.stringify(record));
}

/** Stops a server that has outlived its starter. Only the very process recorded for this very folder is signalled. */
export async function stopOrphanedServer(installation: Installation): Promise<void> {
  const record = await readRecord(installation.processFile, serverRecord);
  if (record?.folderId !== (await identifyFolder(installation.databaseFolder))) return;
  if (!(await isRunning(record.server))) return;
  if (await isRunning(record.starter)) throw new DataFolderBusyError(installation.dataFolder, record.starter.pid);

  // The second asks for an immediate shutdown, after which the next start recovers from the write-ahead log.
  for (const signal of ['INT', 'QUIT'] as const) {
    await signalServer(installation, record.server.pid, signal);
    if (await endsInTime(record.server)) return;
  }
  throw new DataFolderBusyError(installation.dataFolder, record.server.pid);
}

export async function signalServer({ programs }: Installation, pid: number, signal: 'INT' | 'QUIT'): Promise<void> {
  try {
    if (process.platform === 'win32') await runToEnd(programs.pgCtl, ['kill', signal, String(pid)]);
    else process.kill(pid, `SIG${signal}`);
  } catch (error) {
    if (!hasCode(error, 'ESRCH')) throw error;
  }
}

/**
 * Postgres gives up if any process has the id in a leftover postmaster.pid, unless this variable vouches for it.
 * That is safe: it goes on to check its shared memory, and still refuses a folder that a server is working in.
 */
export async function excuseStalePidFile({ databaseFolder }: Installation): Promise<NodeJS.ProcessEnv> {
  const pidFile = path.join(databaseFolder, 'postmaster.pid');
  const content = await readTextIfPresent(pidFile);
  if (content === null) return {};
  const pid = /^-?([1-9]\d*)\r?\n/.exec(content)?.[1];
  if (pid !== undefined) return { PG_GRANDPARENT_PID: pid };
  // A power cut can leave the file empty or garbled.
  await rm(pidFile, { force: true });
  return {};
}

async function endsInTime(server: ProcessIdentity): Promise<boolean> {
  const deadline = performance.now() + ORPHAN_STOP_TIMEOUT_MS;
  while (await isRunning(server)) {
    if (performance.now() > deadline) return false;
    await sleep(20);
  }
  return true;
}
