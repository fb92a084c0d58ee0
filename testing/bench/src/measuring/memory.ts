import { readFileSync } from 'node:fs';

const SAMPLE_INTERVAL_MS = 100;

/** A process may end at any time. */
function readOrEmpty<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function childPids(pid: number): number[] {
  // Node starts all children from its main thread.
  return readOrEmpty(() =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  );
}

function residentKilobytes(pid: number): number {
  const [status = ''] = readOrEmpty(() => [readFileSync(`/proc/${pid}/status`, 'utf8')]);
  if (/^Name:\s+postgres/.test(status)) return 0;
  const own = Number(/^VmRSS:\s+(\d+)/m.exec(status)?.[1] ?? 0);
  return childPids(pid).reduce((total, child) => total + residentKilobytes(child), own);
}

/** The most memory, in MB, that a process and its descendants but Postgres hold together during the work. Only Linux tells. */
export async function withPeakMemory<Result>(pid: number, work: () => Promise<Result>): Promise<[Result, number]> {
  let peak = residentKilobytes(pid);
  const timer = setInterval(() => (peak = Math.max(peak, residentKilobytes(pid))), SAMPLE_INTERVAL_MS);
  try {
    return [await work(), peak === 0 ? NaN : peak / 1024];
  } finally {
    clearInterval(timer);
  }
}
