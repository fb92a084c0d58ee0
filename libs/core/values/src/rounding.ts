/** `halfEven` is .NET's default; `halfAwayFromZero` is commercial rounding. */
export type RoundingMode = 'halfEven' | 'halfAwayFromZero' | 'halfTowardZero' | 'towardZero' | 'ceiling' | 'floor';

/** `half` tells whether the dropped part is below (-1), at (0) or above (1) one half. */
function growsInMagnitude(mode: RoundingMode, half: number, isOdd: boolean, isNegative: boolean): boolean {
  switch (mode) {
    case 'halfEven':
      return half > 0 || (half === 0 && isOdd);
    case 'halfAwayFromZero':
      return half >= 0;
    case 'halfTowardZero':
      return half > 0;
    case 'towardZero':
      return false;
    case 'ceiling':
      return !isNegative;
    case 'floor':
      return isNegative;
  }
}

/** Divides two safe integers; the divisor is positive. */
export function divideSmall(dividend: number, divisor: number, mode: RoundingMode): number {
  const remainder = dividend % divisor;
  const quotient = (dividend - remainder) / divisor;
  if (remainder === 0) return quotient;
  const half = Math.sign(2 * Math.abs(remainder) - divisor);
  const grows = growsInMagnitude(mode, half, quotient % 2 !== 0, dividend < 0);
  return grows ? quotient + Math.sign(dividend) : quotient;
}

/** Divides two big integers; the divisor is positive. */
export function divideBig(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor;
  if (remainder === 0n) return quotient;
  const isNegative = dividend < 0n;
  const doubled = (isNegative ? -remainder : remainder) * 2n;
  const half = Number(doubled > divisor) - Number(doubled < divisor);
  if (!growsInMagnitude(mode, half, (quotient & 1n) === 1n, isNegative)) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}
