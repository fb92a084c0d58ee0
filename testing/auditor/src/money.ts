/** Cents or pence. */
export type Cents = bigint;

export function parseCents(text: string): Cents {
  const match = /^(-?)(\d+)(?:\.(\d{1,2})0*)?$/.exec(text);
  if (!match) throw new Error(`"${text}" is not an amount in whole cents`);
  const [, sign = '', units = '', fraction = ''] = match;
  return BigInt(sign + units + fraction.padEnd(2, '0'));
}

export function formatCents(amount: Cents): string {
  const digits = String(abs(amount)).padStart(3, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export function abs(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

export function min(left: bigint, right: bigint): bigint {
  return left < right ? left : right;
}

export function max(left: bigint, right: bigint): bigint {
  return left > right ? left : right;
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => bigint): bigint {
  return items.reduce((total, item) => total + amountOf(item), 0n);
}

/** Halves go away from zero. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const quotient = (2n * abs(dividend) + divisor) / (2n * divisor);
  return dividend < 0n ? -quotient : quotient;
}

/** For a dividend that is not negative. */
export function divideUp(dividend: bigint, divisor: bigint): bigint {
  return (dividend + divisor - 1n) / divisor;
}

/** The least and the most that an amount may be. */
export interface Range {
  readonly least: Cents;
  readonly most: Cents;
}

export function exactly(amount: Cents): Range {
  return { least: amount, most: amount };
}

export function around(amount: Cents, tolerance: Cents): Range {
  return { least: amount - tolerance, most: amount + tolerance };
}

export function sumOfRanges(ranges: readonly Range[]): Range {
  return { least: sumOf(ranges, ({ least }) => least), most: sumOf(ranges, ({ most }) => most) };
}
