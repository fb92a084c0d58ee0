// Exact arithmetic on safe integers: amounts are cents, and rates hundredths of a percent.

export const RATE = 10_000;

/** `dividend` ÷ `divisor`, halves away from zero. The divisor is positive. */
export function halfUp(dividend: number, divisor: number): number {
  if (dividend < 0) return -halfUp(-dividend, divisor);
  const quotient = Math.floor(dividend / divisor);
  return 2 * (dividend - quotient * divisor) >= divisor ? quotient + 1 : quotient;
}

/** The same with halves to the even number. */
export function halfEven(dividend: number, divisor: number): number {
  if (dividend < 0) return -halfEven(-dividend, divisor);
  const quotient = Math.floor(dividend / divisor);
  const twiceRest = 2 * (dividend - quotient * divisor);
  return twiceRest > divisor || (twiceRest === divisor && quotient % 2 === 1) ? quotient + 1 : quotient;
}

/** Exact for the workload's short decimals: the float lies far closer to the value than half a unit. */
export function unitsOf(text: string, unitsPerWhole: number): number {
  return Math.round(Number(text) * unitsPerWhole);
}

export function centsText(cents: number): string {
  if (cents < 0) return `-${centsText(-cents)}`;
  const rest = cents % 100;
  return `${(cents - rest) / 100}${rest < 10 ? '.0' : '.'}${rest}`;
}
