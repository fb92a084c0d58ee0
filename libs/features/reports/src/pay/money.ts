import { Decimal } from '@wagewright/values';

const EURO_REGIONS = 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM';
const OTHER_REGIONS =
  'AE:AED AR:ARS AU:AUD BR:BRL CA:CAD CH:CHF CL:CLP CN:CNY CO:COP CZ:CZK DK:DKK GB:GBP HK:HKD HU:HUF ID:IDR IL:ILS IN:INR ' +
  'IS:ISK JP:JPY KR:KRW LI:CHF MX:MXN MY:MYR NO:NOK NZ:NZD PH:PHP PL:PLN RO:RON RS:RSD SE:SEK SG:SGD TH:THB TR:TRY ' +
  'UA:UAH US:USD ZA:ZAR';
const CURRENCIES_BY_REGION = new Map([
  ...EURO_REGIONS.split(' ').map((region) => [region, 'EUR'] as const),
  ...OTHER_REGIONS.split(' ').map((pair) => [pair.slice(0, 2), pair.slice(3)] as const),
]);
const KNOWN_CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
/** ISO 4217's minor units, where they are not 2. `Intl` gives the usual display instead, which drops some. */
const NO_DECIMALS = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMALS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));

export function isCurrency(code: string): boolean {
  return KNOWN_CURRENCIES.has(code);
}

export function currencyOfCulture(culture: string | null): string | null {
  return CURRENCIES_BY_REGION.get((culture && new Intl.Locale(culture).region) ?? '') ?? null;
}

export function placesOf(currency: string | null): number {
  return NO_DECIMALS.has(currency ?? '') ? 0 : THREE_DECIMALS.has(currency ?? '') ? 3 : 2;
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
