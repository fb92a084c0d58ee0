import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LocalPlatform, LocalPlatformOptions, LocalPlatformProgram } from '@wagewright/contracts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Interruption extends Error {
  constructor(readonly signal: (typeof SIGNALS)[number]) {
    super('Stopped.');
  }

  get exitCode(): number {
    return 128 + constants.signals[this.signal];
  }
}

/** Repeats the work, with pauses, until a signal comes. The round that is under way is finished. */
export async function untilInterrupted(pauseMs: number, work: () => Promise<void>): Promise<void> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    while (!stop.signal.aborted) {
      await work();
      await sleep(pauseMs, undefined, { signal: stop.signal }).catch(() => {});
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/** A signal aborts the work, which may clean up before this rejects with the `Interruption`. */
export async function withInterruption<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stop = new AbortController();
  const abort = (signal: Interruption['signal']): void => stop.abort(new Interruption(signal));
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    return await work(stop.signal);
  } catch (error) {
    stop.signal.throwIfAborted();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/** Runs the platform in this process for as long as the work takes. A signal or a dying server ends both. */
export async function withOwnPlatform(
  options: LocalPlatformOptions,
  work: (platform: LocalPlatform) => Promise<void>,
): Promise<void> {
  let interrupt: (signal: Interruption['signal']) => void = () => {};
  const interrupted = new Promise<Error>((resolve) => (interrupt = (signal) => resolve(new Interruption(signal))));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    // It is a program of its own, so that commands which only call a server start quickly.
    const program = (await import(new URL('local-platform.js', import.meta.url).href)) as LocalPlatformProgram;
    const platform = await program.startLocalPlatform(options);
    try {
      const failed = platform.failure.then((reason) => new Error(reason));
      const ending = await Promise.race([interrupted, failed, work(platform)]);
      if (ending) throw ending;
    } finally {
      await platform.stop();
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
