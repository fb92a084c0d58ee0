import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@wagewright/contracts';
import type { Log } from '../log';

export type Dependency = 'Postgres' | 'NATS' | 'Redis';

const PAUSE_MS = 500;
const PATIENCE_STEP_MS = 100;
/** Counted in steps, so that time in which this process was busy or frozen does not count against the server. */
const PATIENCE_STEPS = 30;

async function silence(signal: AbortSignal): Promise<never> {
  for (let step = 0; step < PATIENCE_STEPS; step++) await sleep(PATIENCE_STEP_MS, null, { signal, ref: false });
  throw new Error('It does not answer');
}

/** Knows at any time which of the servers that this process needs are away. */
export class Dependencies {
  private readonly reachable = new Map<Dependency, boolean | null>();
  private isWatching: boolean;

  /** Without a log it watches nothing, for a platform that ends with its servers. */
  constructor(private readonly log: Log | null = null) {
    this.isWatching = log !== null;
  }

  /** Those that have not answered yet, or no longer do. */
  get waitingFor(): Dependency[] {
    return [...this.reachable].filter(([, isReachable]) => !isReachable).map(([name]) => name);
  }

  isAway(name: Dependency): boolean {
    return this.reachable.get(name) === false;
  }

  require(name: Dependency): void {
    if (this.isAway(name)) throw new ApiError(503, `${name} cannot be reached; try again`);
  }

  watch(name: Dependency, ask: () => Promise<unknown>): void {
    if (!this.isWatching || this.reachable.has(name)) return;
    this.reachable.set(name, null);
    void this.keepAsking(name, ask);
  }

  stop(): void {
    this.isWatching = false;
  }

  private async keepAsking(name: Dependency, ask: () => Promise<unknown>): Promise<void> {
    while (this.isWatching) {
      const answered = new AbortController();
      const answer = ask();
      try {
        await Promise.race([answer, silence(answered.signal)]);
        if (this.isAway(name)) this.log?.warn(`${name} is back`);
        this.reachable.set(name, true);
      } catch (error) {
        // A failure to connect quotes neither a credential nor data.
        if (!this.isAway(name) && this.isWatching)
          this.log?.warn(`${name} cannot be reached`, { reason: String(error) });
        this.reachable.set(name, false);
      }
      answered.abort();
      // Questions must not pile up at a server that is silent.
      await Promise.allSettled([answer, sleep(PAUSE_MS, null, { ref: false })]);
    }
  }
}
