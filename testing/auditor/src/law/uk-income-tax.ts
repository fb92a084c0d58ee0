// PAYE by HMRC's tax table routines, for 2025-26 and 2026-27.
import { type Cents, divideUp, max } from '../money';

/** A percentage, and the yearly taxable pay in pounds at which it starts. */
type Band = readonly [rate: number, from: number];

/** The routines keep four decimals of a pound. */
const POUND = 10_000n;

// prettier-ignore
const BANDS: Partial<Record<string, readonly Band[]>> = {
  '2025': [[20, 0], [40, 37_700], [45, 125_140]],
  '2026': [[20, 0], [40, 37_700], [45, 125_140]],
  'S2025': [[19, 0], [20, 2_827], [21, 14_921], [42, 31_092], [45, 62_430], [48, 125_140]],
  'S2026': [[19, 0], [20, 3_967], [21, 16_956], [42, 31_092], [45, 62_430], [48, 125_140]],
};
const FLAT_RATES: Partial<Record<string, bigint>> = { BR: 20n, D0: 40n, D1: 45n, NT: 0n };

/** So many tax months of 12, or tax weeks of 52. */
export interface PartOfYear {
  readonly elapsed: bigint;
  readonly units: bigint;
}

function adjustmentPerUnit(codeNumber: bigint, units: bigint): Cents {
  if (codeNumber === 0n) return 0n;
  const [blocks, rest] = [(codeNumber - 1n) / 500n, ((codeNumber - 1n) % 500n) + 1n];
  return blocks * (units === 12n ? 41_667n : 9_616n) + divideUp(((10n * rest + 9n) * POUND) / units, 100n);
}

function taxByBands(taxable: Cents, bands: readonly Band[], { elapsed, units }: PartOfYear): Cents {
  let [tax, yearlyTaxBelow, previousRate, previousFrom] = [0n, 0n, 0n, 0n];
  for (const band of bands) {
    const [rate, from] = [BigInt(band[0]), BigInt(band[1]) * POUND];
    yearlyTaxBelow += ((from - previousFrom) * previousRate) / 100n;
    const threshold = (from * elapsed) / units;
    if (taxable <= divideUp(threshold, POUND) * 100n) break;
    tax = (yearlyTaxBelow * elapsed) / units + (((taxable / 100n) * POUND - threshold) * rate) / 100n;
    [previousRate, previousFrom] = [rate, from];
  }
  return tax / 100n;
}

export function payeToDate(pay: Cents, code: string, taxYear: number, part: PartOfYear): Cents {
  const flatRate = FLAT_RATES[code];
  if (flatRate !== undefined) return (max(pay, 0n) / 100n) * flatRate;
  const [, region, prefix, digits] = /^(S?)C?(K?)(\d+)[LMNT]?$/.exec(code) ?? [];
  const bands = BANDS[`${region}${taxYear}`];
  if (!bands || !digits) throw new Error(`The auditor does not know the tax code ${code} in ${taxYear}`);
  const adjustment = part.elapsed * adjustmentPerUnit(BigInt(digits), part.units);
  return taxByBands(prefix === 'K' ? pay + adjustment : pay - adjustment, bands, part);
}
