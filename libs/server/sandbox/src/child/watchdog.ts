import { POSITION_LENGTH, positionSlots } from '@wagewright/engine';
import type { Position, SlowCall } from '../protocol';

const CHECK_INTERVAL_MS = 50;
/** The engine's own work between two rules, such as indexing a large lookup, gets at least this long. */
const LEAST_ENGINE_TIME_MS = 60_000;

/** Reads, from outside the isolate, where the engine is, and notices when one rule call takes too long. */
export class Watchdog {
  readonly buffer = new SharedArrayBuffer(POSITION_LENGTH * Int32Array.BYTES_PER_ELEMENT);
  /** Waiting for the host is not the rule's fault. */
  isPaused = false;
  /** The longest call of each slow rule in the watched task. */
  private readonly slowest = new Map<number, number>();
  private readonly slots = new Int32Array(this.buffer);

  constructor(
    private readonly ruleTimeoutMs: number,
    private readonly slowRuleMs: number,
  ) {}

  get slowCalls(): SlowCall[] {
    return Array.from(this.slowest, ([ruleId, milliseconds]) => ({ ruleId, milliseconds }));
  }

  get position(): Position {
    const read = (slot: number): number | null => {
      const value = Atomics.load(this.slots, slot);
      return value < 0 ? null : value;
    };
    return { subject: read(positionSlots.subject), ruleId: read(positionSlots.rule) };
  }

  /** Returns the function that ends the watch. */
  watch(onTimeout: () => void): () => void {
    this.slots.fill(-1);
    this.slowest.clear();
    let lastSeen = '';
    let spentMs = 0;
    // Counting ticks rather than reading the clock forgives a machine that was suspended.
    const timer = setInterval(() => {
      const seen = this.slots.join();
      if (seen !== lastSeen) spentMs = 0;
      else if (!this.isPaused) spentMs += CHECK_INTERVAL_MS;
      lastSeen = seen;
      const { ruleId } = this.position;
      const isInRule = ruleId !== null;
      if (isInRule && this.slowRuleMs > 0 && spentMs >= this.slowRuleMs) {
        this.slowest.set(ruleId, Math.max(spentMs, this.slowest.get(ruleId) ?? 0));
      }
      if (spentMs > Math.max(this.ruleTimeoutMs, isInRule ? 0 : LEAST_ENGINE_TIME_MS)) onTimeout();
    }, CHECK_INTERVAL_MS);
    return () => clearInterval(timer);
  }
}
