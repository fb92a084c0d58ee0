import type { Instant } from '@wagewright/values';

export interface Timing {
  readonly timestamp: Instant;
  /** From 1. */
  readonly run: number;
  readonly period: string;
  readonly clientMs: number;
  readonly serverMs: number;
}

export interface LoadTest {
  readonly invocationFile: string;
  readonly employeeCount: number;
  /** Only a label: it is the server's setting. */
  readonly parallelSetting: string;
  /** Each run has one timing for each period. */
  readonly runs: readonly (readonly Timing[])[];
}

interface RunTotals {
  readonly run: number;
  readonly clientMs: number;
  readonly serverMs: number;
  readonly msPerEmployee: number;
}

export function medianBy<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item | undefined {
  return items.toSorted((left, right) => sizeOf(left) - sizeOf(right))[Math.floor(items.length / 2)];
}

/** By server time. The average is for one employee and period. */
export function findMedianRun({ runs, employeeCount }: LoadTest): RunTotals {
  const total = (timings: readonly Timing[], part: 'clientMs' | 'serverMs'): number =>
    timings.reduce((sum, timing) => sum + timing[part], 0);
  const timings = medianBy(runs, (run) => total(run, 'serverMs')) ?? [];
  const serverMs = total(timings, 'serverMs');
  return {
    run: timings[0]?.run ?? 0,
    clientMs: total(timings, 'clientMs'),
    serverMs,
    msPerEmployee: serverMs / employeeCount / timings.length,
  };
}
