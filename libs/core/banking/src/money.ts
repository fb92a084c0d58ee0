import { Decimal } from '@wagewright/values';

const KNOWN_CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
/** ISO 4217's minor units, where they are not 2. `Intl` gives the usual display instead, which drops some. */
const NO_DECIMALS = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMALS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));

export function isCurrency(code: string): boolean {
  return KNOWN_CURRENCIES.has(code);
}

export function placesOf(currency: string | null): number {
  return NO_DECIMALS.has(currency ?? '') ? 0 : THREE_DECIMALS.has(currency ?? '') ? 3 : 2;
}

/** Such as 703.50 USD. */
export function describeMoney(amount: Decimal, currency: string): string {
  return `${amount.withScale(placesOf(currency)).toString()} ${currency}`;
}

/** In the currency's smallest unit. */
export function unitsOf(amount: Decimal, places: number): bigint {
  return BigInt(amount.withScale(places).coefficient);
}

/**
 * Splits an amount by weights, of which none is negative and one at least is above 0. The parts add up to the amount:
 * the units that are left over go to the largest remainders, and among equal ones to the first.
 */
export function allocate(amount: Decimal, weights: readonly Decimal[], places: number): Decimal[] {
  const scale = Math.max(...weights.map((weight) => weight.scale));
  const shares = weights.map((weight) => BigInt(weight.coefficient) * 10n ** BigInt(scale - weight.scale));
  const whole = shares.reduce((sum, share) => sum + share, 0n);
  const units = unitsOf(amount.abs(), places);
  const parts = shares.map((share) => ({ units: (units * share) / whole, remainder: (units * share) % whole }));
  const leftOver = units - parts.reduce((sum, part) => sum + part.units, 0n);
  const byRemainder = parts.toSorted((left, right) => Number(right.remainder - left.remainder));
  for (const part of byRemainder.slice(0, Number(leftOver))) part.units += 1n;
  return parts.map((part) => Decimal.fromScaled(amount.isNegative() ? -part.units : part.units, places));
}
