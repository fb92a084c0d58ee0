/** By the nearest rank. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((left, right) => left - right)[Math.ceil((values.length * percent) / 100) - 1] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 50);
}

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}

export async function measureMs(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
