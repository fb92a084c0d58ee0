import { Decimal, quote, ValueError } from '@wagewright/values';

const STANDARD_FORMAT = /^([a-z])(\d{0,2})$/i;
const CUSTOM_FORMAT = /^([^0#.,%;'"\\]*)([#0]+(?:,[#0]+)*)?(?:\.(0*)(#*))?( ?%)?([^0#.,%;'"\\]*)$/;
const DEFAULT_PLACES = 2;
const HUNDRED = Decimal.fromInteger(100);
const LEAST_PLAIN_EXPONENT = -4;
const MOST_PLAIN_EXPONENT = 14;

interface Layout {
  readonly leastWholeDigits: number;
  readonly leastPlaces: number;
  readonly mostPlaces: number;
  readonly isGrouped: boolean;
  readonly prefix?: string;
  readonly suffix?: string;
}

function lay(value: Decimal, layout: Layout): string {
  const rounded = value.round(layout.mostPlaces, 'halfAwayFromZero').normalized();
  const [whole = '', fraction = ''] = rounded.abs().toString().split('.');
  const digits = whole.replace(/^0/, '').padStart(layout.leastWholeDigits, '0');
  const grouped = layout.isGrouped ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;
  const places = fraction.padEnd(layout.leastPlaces, '0');
  const sign = rounded.isNegative() ? '-' : '';
  return `${sign}${layout.prefix ?? ''}${grouped}${places === '' ? '' : `.${places}`}${layout.suffix ?? ''}`;
}

function unknownFormat(format: string): never {
  throw new ValueError(`The number format ${quote(format)} is not supported; try N2, F2, D3, P1 or #,##0.00`);
}

function formatStandard(value: Decimal, letter: string, digits: string): string {
  const places = digits === '' ? DEFAULT_PLACES : Number(digits);
  const layout = { leastWholeDigits: 1, leastPlaces: places, mostPlaces: places, isGrouped: true };
  if (letter === 'N') return lay(value, layout);
  if (letter === 'F') return lay(value, { ...layout, isGrouped: false });
  if (letter === 'P') return lay(value.times(HUNDRED), { ...layout, suffix: ' %' });
  if (letter === 'G' && digits === '') return value.toString();
  if (letter !== 'D' || value.scale > 0) unknownFormat(letter + digits);
  return lay(value, { leastWholeDigits: Number(digits) || 1, leastPlaces: 0, mostPlaces: 0, isGrouped: false });
}

/** .NET's number formats, in the invariant culture. */
export function formatDecimal(value: Decimal, format: string | null): string {
  if (!format) return value.toString();
  const [, letter, digits = ''] = STANDARD_FORMAT.exec(format) ?? [];
  if (letter !== undefined) return formatStandard(value, letter.toUpperCase(), digits);

  const custom = CUSTOM_FORMAT.exec(format) ?? unknownFormat(format);
  const [, prefix, whole = '', fixed = '', optional = '', percent = '', suffix = ''] = custom;
  if (whole + fixed + optional === '') unknownFormat(format);
  return lay(percent === '' ? value : value.times(HUNDRED), {
    leastWholeDigits: whole.replace(/^[#,]*/, '').replaceAll(',', '').length,
    leastPlaces: fixed.length,
    mostPlaces: fixed.length + optional.length,
    isGrouped: whole.includes(','),
    prefix,
    suffix: percent + suffix,
  });
}

export function formatDouble(value: number, format: string | null): string {
  if (!Number.isFinite(value)) return String(value);
  if (format) return formatDecimal(Decimal.fromDouble(value), format);
  const [mantissa = '', exponentText = ''] = value.toExponential().split('e');
  const exponent = Number(exponentText);
  if (exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT) return String(value);
  return `${mantissa}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
