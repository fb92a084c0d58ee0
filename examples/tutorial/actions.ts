/** Holds an amount under a ceiling. */
export function capped(amount: number, ceiling = 5000): number {
  return Math.min(amount, ceiling);
}
