import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { z } from 'zod';
import { hasCode } from '../errors';
import { readTextIfPresent } from '../files';

const execute = promisify(execFile);

/** Process ids are reused. With its start time, an id names one process for good. */
export const processIdentity = z.object({ pid: z.int32().positive(), started: z.string() });
export type ProcessIdentity = z.infer<typeof processIdentity>;

/** Null if no such process runs. */
export async function identifyProcess(pid: number): Promise<ProcessIdentity | null> {
  const started = await (process.platform === 'linux' ? startTimeFromProc(pid) : startTimeFromTool(pid));
  return started === null ? null : { pid, started };
}

export async function identifySelf(): Promise<ProcessIdentity> {
  const identity = await identifyProcess(process.pid);
  if (identity === null) throw new Error('The system does not list its processes. On Linux, /proc must be mounted.');
  return identity;
}

export async function isRunning(identity: ProcessIdentity): Promise<boolean> {
  return (await identifyProcess(identity.pid))?.started === identity.started;
}

async function startTimeFromProc(pid: number): Promise<string | null> {
  const status = await readTextIfPresent(`/proc/${pid}/stat`);
  if (status === null) return null;
  // The program's name comes in brackets and may hold anything. After it are the state and, 19 fields on, the start.
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  if (fields[0] === 'Z' || fields[0] === 'X') return null;
  const boot = await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => '');
  return `${boot.trim()}/${fields[19]}`;
}

async function startTimeFromTool(pid: number): Promise<string | null> {
  if (!isInUse(pid)) return null;
  try {
    const { stdout } = await askForStartTime(pid);
    return stdout.trim() || null;
  } catch (error) {
    if (!isInUse(pid)) return null;
    throw error;
  }
}

function askForStartTime(pid: number): Promise<{ stdout: string }> {
  if (process.platform !== 'win32') {
    return execute('/bin/ps', ['-o', 'lstart=', '-p', String(pid)], { env: { LC_ALL: 'C', TZ: 'UTC' } });
  }
  const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CreationDate.ToFileTimeUtc()`;
  return execute('powershell.exe', ['-NoProfile', '-NonInteractive', '-Command', query], { windowsHide: true });
}

function isInUse(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}
