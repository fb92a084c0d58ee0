import { Decimal, OverflowError, type RoundingMode } from '@wagewright/values';
import { ArgumentException, ArgumentOutOfRangeException } from './exceptions';
import { MIN_INT } from './parsing';

const MAX_DOUBLE_DIGITS = 15;

const roundingModes = new Map<string, RoundingMode>([
  ['ToEven', 'halfEven'],
  ['AwayFromZero', 'halfAwayFromZero'],
  ['ToZero', 'towardZero'],
  ['ToNegativeInfinity', 'floor'],
  ['ToPositiveInfinity', 'ceiling'],
]);

export function toRoundingMode(midpointRounding: string): RoundingMode {
  const mode = roundingModes.get(midpointRounding);
  if (mode === undefined) throw new ArgumentException(`${midpointRounding} is not a MidpointRounding`);
  return mode;
}

function roundToWhole(value: number, mode: RoundingMode): number {
  if (mode === 'floor') return Math.floor(value);
  if (mode === 'ceiling') return Math.ceil(value);
  const whole = Math.trunc(value);
  const fraction = Math.abs(value - whole);
  const growsOnTie = mode === 'halfAwayFromZero' || whole % 2 !== 0;
  const grows = mode !== 'towardZero' && (fraction > 0.5 || (fraction === 0.5 && growsOnTie));
  return grows ? whole + Math.sign(value) : whole;
}

export function roundDouble(value: number, digits: number, midpointRounding: string): number {
  if (digits < 0 || digits > MAX_DOUBLE_DIGITS) {
    throw new ArgumentOutOfRangeException(null, `Cannot round a double to ${digits} digits`);
  }
  const factor = 10 ** digits;
  return roundToWhole(value * factor, toRoundingMode(midpointRounding)) / factor;
}

function checkBounds(areReversed: boolean): void {
  if (areReversed) throw new ArgumentException('The minimum is greater than the maximum');
}

/** What `Math` and `decimal` both offer. */
export const decimalMath = {
  round: (value: Decimal, decimals: number, mode: string) => value.round(decimals, toRoundingMode(mode)),
  roundToWhole: (value: Decimal, mode: string) => value.round(0, toRoundingMode(mode)),
  floor: (value: Decimal) => value.round(0, 'floor'),
  ceiling: (value: Decimal) => value.round(0, 'ceiling'),
  truncate: (value: Decimal) => value.round(0, 'towardZero'),
  abs: (value: Decimal) => value.abs(),
  sign: (value: Decimal) => value.sign,
  min: (left: Decimal, right: Decimal) => (left.lessThan(right) ? left : right),
  max: (left: Decimal, right: Decimal) => Decimal.max(left, right),
  clamp(value: Decimal, min: Decimal, max: Decimal): Decimal {
    checkBounds(min.greaterThan(max));
    return Decimal.min(Decimal.max(value, min), max);
  },
};

export const mathLibrary = {
  ...decimalMath,
  pi: Math.PI,
  roundDouble,
  roundDoubleToWhole: (value: number, mode: string) => roundDouble(value, 0, mode),
  floorDouble: Math.floor,
  ceilingDouble: Math.ceil,
  truncateDouble: Math.trunc,
  absDouble: Math.abs,
  absInt(value: number): number {
    if (value === MIN_INT) throw new OverflowError(`${-value} is too large for an int`);
    return Math.abs(value);
  },
  absLong: (value: bigint) => (value < 0n ? -value : value),
  signNumber: (value: number) => Math.sign(value) | 0,
  minNumber: Math.min,
  maxNumber: Math.max,
  minLong: (left: bigint, right: bigint) => (left < right ? left : right),
  maxLong: (left: bigint, right: bigint) => (left > right ? left : right),
  clampNumber(value: number, min: number, max: number): number {
    checkBounds(min > max);
    return Math.min(Math.max(value, min), max);
  },
  e: Math.E,
  logToBase: (value: number, base: number) => Math.log(value) / Math.log(base),
  pow: Math.pow,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  log10: Math.log10,
};
