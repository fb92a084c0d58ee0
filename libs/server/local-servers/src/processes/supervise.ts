import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { startWatchdog } from './watchdog';

const DEFAULT_STOP_TIMEOUT_MS = 20_000;

export interface SuperviseOptions extends Pick<SpawnOptions, 'cwd' | 'env' | 'stdio' | 'uid' | 'gid'> {
  /** Asks the child to end. The default is SIGTERM. */
  readonly stopSignal?: NodeJS.Signals;
  /** How long the child may then take before it is killed. The default is 20 s. */
  readonly stopTimeoutMs?: number;
  /** Used in place of the signal, for Windows, where any signal kills at once. */
  readonly requestStop?: (pid: number) => void;
}

export interface ProcessExit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Why the program could not be started. */
  readonly error?: Error;
}

export interface SupervisedProcess {
  readonly child: ChildProcess;
  readonly hasExited: boolean;
  /** Never rejects. */
  readonly exited: Promise<ProcessExit>;
  /** Resolves once the child has ended. It may be called more than once. */
  stop(): Promise<void>;
}

const running = new Set<SupervisedProcess>();

/**
 * Starts a child that ends when this process ends, in whatever way. A terminal's Ctrl-C does not reach it, so that we
 * decide in which order children stop. By default it shares our output.
 */
export function superviseProcess(
  command: string,
  args: readonly string[],
  options: SuperviseOptions = {},
): SupervisedProcess {
  const { stopSignal = 'SIGTERM', stopTimeoutMs = DEFAULT_STOP_TIMEOUT_MS, requestStop, ...spawnOptions } = options;
  // Windows needs no watchdog: there Node ties children that are not detached to its own life.
  const watchdog = process.platform === 'win32' ? null : startWatchdog(stopSignal, stopTimeoutMs);
  let child: ChildProcess;
  try {
    child = spawn(command, args, {
      stdio: ['ignore', 'inherit', 'inherit'],
      ...spawnOptions,
      detached: watchdog !== null,
      windowsHide: true,
    });
  } catch (error) {
    watchdog?.dismiss();
    throw error;
  }
  if (child.pid !== undefined) watchdog?.watch(child.pid);

  const exited = exitOf(child).finally(() => {
    running.delete(supervised);
    watchdog?.dismiss();
  });

  async function stop(): Promise<void> {
    if (!supervised.hasExited && child.pid !== undefined) {
      if (requestStop) requestStop(child.pid);
      else child.kill(stopSignal);
    }
    const deadline = setTimeout(() => child.kill('SIGKILL'), stopTimeoutMs);
    await exited;
    clearTimeout(deadline);
  }

  let stopping: Promise<void> | undefined;
  const supervised: SupervisedProcess = {
    child,
    exited,
    get hasExited() {
      return !running.has(supervised);
    },
    stop: () => (stopping ??= stop()),
  };
  running.add(supervised);
  return supervised;
}

/** Newest first, because a child depends on those started before it. */
export async function stopSupervisedProcesses(): Promise<void> {
  for (const supervised of [...running].reverse()) await supervised.stop();
}

function exitOf(child: ChildProcess): Promise<ProcessExit> {
  return new Promise((resolve) => {
    child.once('exit', (code, signal) => resolve({ code, signal }));
    child.on('error', (error) => {
      if (child.pid === undefined) resolve({ code: null, signal: null, error });
    });
  });
}
