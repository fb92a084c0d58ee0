import { doubleOf, fifteenDigits } from './doubles';
import { rawJsonNumber } from './raw-json';
import { divideBig, divideSmall, type RoundingMode } from './rounding';
import { DivideByZeroError, OverflowError, quote, ValueError } from './value-error';

const MAX_SCALE = 28;
const MAX_DIGITS = 29;
const MAX_COEFFICIENT = 2n ** 96n - 1n;
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Any number with this many digits is a safe integer. */
const SAFE_DIGITS = 15;
const MAX_TEXT_LENGTH = 200;
const ZERO_CODE = '0'.charCodeAt(0);
const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/;

const SMALL_POWERS = Array.from({ length: MAX_SCALE + 1 }, (_, exponent) => Number(`1e${exponent}`));
const BIG_POWERS = Array.from({ length: 3 * MAX_SCALE }, (_, exponent) => 10n ** BigInt(exponent));

function smallPower(exponent: number): number {
  return SMALL_POWERS[exponent] ?? Infinity;
}

function bigPower(exponent: number): bigint {
  return BIG_POWERS[exponent] ?? 10n ** BigInt(exponent);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function digitCount(value: bigint): number {
  return magnitude(value).toString().length;
}

/**
 * An exact amount with the semantics of .NET's `decimal`: a 96-bit coefficient and a scale of 0 to 28.
 * Inexact results round half to even, and overflow throws. `1.50` keeps its scale but equals `1.5`.
 *
 * The coefficient is a plain number while it is a safe integer, which everyday amounts are, and a bigint beyond.
 */
export class Decimal {
  static readonly zero = new Decimal(0, 0);
  static readonly one = new Decimal(1, 0);
  static readonly maxValue = new Decimal(MAX_COEFFICIENT, 0);
  static readonly minValue = new Decimal(-MAX_COEFFICIENT, 0);

  private constructor(
    readonly coefficient: number | bigint,
    readonly scale: number,
  ) {}

  /** `coefficient` × 10^-`scale`, rounded if it has more digits than a decimal holds. */
  static fromScaled(coefficient: number | bigint, scale: number): Decimal {
    if (typeof coefficient === 'number' && !Number.isSafeInteger(coefficient)) {
      throw new ValueError(`${coefficient} is not a whole number`);
    }
    if (typeof coefficient === 'number' && scale >= 0 && scale <= MAX_SCALE) return Decimal.small(coefficient, scale);
    if (scale < 0) return Decimal.fit(BigInt(coefficient) * bigPower(-scale), 0);
    return Decimal.fit(BigInt(coefficient), scale);
  }

  static fromInteger(value: number | bigint): Decimal {
    return Decimal.fromScaled(value, 0);
  }

  /** Keeps 15 significant digits, as .NET does. For values that are floats by nature, never for money. */
  static fromDouble(value: number): Decimal {
    if (!Number.isFinite(value)) throw new OverflowError(`${value} is not a decimal number`);
    return Decimal.parse(fifteenDigits(value)).normalized();
  }

  /** Reads `-12.50`, `.25` or `1e3`, whatever the host's locale. */
  static parse(text: string): Decimal {
    const value = Decimal.read(text);
    if (value === null) throw new ValueError(`${quote(text)} is not a number; write it like 1234.50`);
    return value;
  }

  static tryParse(text: string): Decimal | null {
    try {
      return Decimal.read(text);
    } catch (error) {
      if (error instanceof OverflowError) return null;
      throw error;
    }
  }

  static min(left: Decimal, right: Decimal): Decimal {
    return left.compare(right) <= 0 ? left : right;
  }

  static max(left: Decimal, right: Decimal): Decimal {
    return left.compare(right) >= 0 ? left : right;
  }

  static sum(values: Iterable<Decimal>): Decimal {
    let total = Decimal.zero;
    for (const value of values) total = total.plus(value);
    return total;
  }

  /** The usual spelling, such as `-1234.50`, without the cost of a regular expression. Null for any other. */
  private static readPlain(text: string): Decimal | null {
    if (text.length > SAFE_DIGITS) return null;
    const first = text.startsWith('-') ? 1 : 0;
    let coefficient = 0;
    let point = -1;
    for (let index = first; index < text.length; index++) {
      const digit = text.charCodeAt(index) - ZERO_CODE;
      if (digit >= 0 && digit <= 9) coefficient = coefficient * 10 + digit;
      else if (text[index] === '.' && point < 0 && index > first) point = index;
      else return null;
    }
    if (text.length === first) return null;
    return Decimal.small(first === 0 ? coefficient : -coefficient, point < 0 ? 0 : text.length - 1 - point);
  }

  private static read(text: string): Decimal | null {
    const plain = Decimal.readPlain(text);
    if (plain) return plain;
    const match = text.length <= MAX_TEXT_LENGTH ? DECIMAL_TEXT.exec(text) : null;
    if (!match) return null;
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
    const digits = whole + fraction;
    if (digits === '') return null;
    const coefficient = digits.length <= SAFE_DIGITS ? Number(sign + digits) : BigInt(sign + digits);
    return Decimal.fromScaled(coefficient, fraction.length - Number(exponent));
  }

  private static small(coefficient: number, scale: number): Decimal {
    // Adding zero turns -0 into 0.
    return new Decimal(coefficient + 0, scale);
  }

  private static big(coefficient: bigint, scale: number): Decimal {
    return new Decimal(magnitude(coefficient) <= MAX_SAFE ? Number(coefficient) : coefficient, scale);
  }

  private static fit(coefficient: bigint, scale: number): Decimal {
    if (scale <= MAX_SCALE && magnitude(coefficient) <= MAX_COEFFICIENT) return Decimal.big(coefficient, scale);
    const leastDropped = Math.max(scale - MAX_SCALE, digitCount(coefficient) - MAX_DIGITS, 1);
    // Each attempt starts from the exact value, so nothing is rounded twice.
    for (let dropped = leastDropped; dropped <= scale; dropped++) {
      const rounded = divideBig(coefficient, bigPower(dropped), 'halfEven');
      if (magnitude(rounded) <= MAX_COEFFICIENT) return Decimal.big(rounded, scale - dropped);
    }
    throw new OverflowError('The number is too large for a decimal');
  }

  /** -1, 0 or 1. */
  get sign(): number {
    if (this.coefficient === 0) return 0;
    return this.coefficient > 0 ? 1 : -1;
  }

  isZero(): boolean {
    return this.coefficient === 0;
  }

  isNegative(): boolean {
    return this.coefficient < 0;
  }

  isInteger(): boolean {
    return this.scale === 0 || this.round(0, 'towardZero').equals(this);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    const sum = this.smallAt(scale) + other.smallAt(scale);
    if (Number.isSafeInteger(sum)) return Decimal.small(sum, scale);
    return Decimal.fit(this.bigAt(scale) + other.bigAt(scale), scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    const product = this.smallAt(this.scale) * other.smallAt(other.scale);
    if (product === 0 && !(fitsOneWord(this.coefficient) && fitsOneWord(other.coefficient))) return Decimal.zero;
    if (Number.isSafeInteger(product) && scale <= MAX_SCALE) return Decimal.small(product, scale);
    if (Number.isNaN(product) && (this.isZero() || other.isZero())) return Decimal.zero;
    return Decimal.fit(BigInt(this.coefficient) * BigInt(other.coefficient), scale);
  }

  dividedBy(divisor: Decimal): Decimal {
    if (divisor.isZero()) throw new DivideByZeroError();
    const naturalScale = Math.max(this.scale - divisor.scale, 0);
    const smallDividend = this.smallAt(naturalScale + divisor.scale);
    const smallDivisor = divisor.smallAt(divisor.scale);
    if (smallDividend % smallDivisor === 0) return Decimal.small(smallDividend / smallDivisor, naturalScale);

    const dividend = BigInt(this.coefficient) * BigInt(divisor.sign);
    const positiveDivisor = magnitude(BigInt(divisor.coefficient));
    const wholeDigits = digitCount(dividend) - this.scale - (digitCount(positiveDivisor) - divisor.scale);
    for (let scale = Math.min(MAX_SCALE, MAX_DIGITS - wholeDigits); scale >= naturalScale; scale--) {
      const scaledDividend = dividend * bigPower(scale + divisor.scale - this.scale);
      const quotient = divideBig(scaledDividend, positiveDivisor, 'halfEven');
      if (magnitude(quotient) > MAX_COEFFICIENT) continue;
      const isExact = quotient * positiveDivisor === scaledDividend;
      return Decimal.big(quotient, scale).normalized(isExact ? naturalScale : 0);
    }
    throw new OverflowError('The number is too large for a decimal');
  }

  /** Has the sign of the dividend. */
  remainder(divisor: Decimal): Decimal {
    if (divisor.isZero()) throw new DivideByZeroError();
    if (this.abs().lessThan(divisor.abs())) return this;
    const scale = Math.max(this.scale, divisor.scale);
    return Decimal.fit(this.bigAt(scale) % divisor.bigAt(scale), scale);
  }

  negated(): Decimal {
    return this.isZero() ? this : new Decimal(-this.coefficient, this.scale);
  }

  abs(): Decimal {
    return this.isNegative() ? this.negated() : this;
  }

  /** Rounds to at most `places` decimals. It never pads: see `withScale`. */
  round(places: number, mode: RoundingMode): Decimal {
    if (!Number.isInteger(places) || places < 0 || places > MAX_SCALE) {
      throw new ValueError(`Cannot round to ${places} decimals; use 0 to ${MAX_SCALE}`);
    }
    const dropped = this.scale - places;
    if (dropped <= 0) return this;
    if (typeof this.coefficient === 'number' && dropped <= SAFE_DIGITS) {
      return Decimal.small(divideSmall(this.coefficient, smallPower(dropped), mode), places);
    }
    return Decimal.big(divideBig(BigInt(this.coefficient), bigPower(dropped), mode), places);
  }

  /** Rounds or pads to `places` decimals, for display. */
  withScale(places: number, mode: RoundingMode = 'halfAwayFromZero'): Decimal {
    return Decimal.fit(this.round(places, mode).bigAt(places), places);
  }

  /** Drops trailing zeros, keeping at least `leastScale` decimals. Equal values then print alike. */
  normalized(leastScale = 0): Decimal {
    let { coefficient, scale } = this;
    while (scale > leastScale && typeof coefficient === 'bigint' && coefficient % 10n === 0n) {
      coefficient /= 10n;
      scale--;
    }
    while (scale > leastScale && typeof coefficient === 'number' && coefficient % 10 === 0) {
      coefficient /= 10;
      scale--;
    }
    return scale === this.scale ? this : Decimal.fromScaled(coefficient, scale);
  }

  /** -1, 0 or 1. */
  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const difference = this.smallAt(scale) - other.smallAt(scale);
    if (!Number.isNaN(difference)) return Math.sign(difference);
    const left = this.bigAt(scale);
    const right = other.bigAt(scale);
    return Number(left > right) - Number(left < right);
  }

  equals(other: Decimal): boolean {
    return this.compare(other) === 0;
  }

  lessThan(other: Decimal): boolean {
    return this.compare(other) < 0;
  }

  greaterThan(other: Decimal): boolean {
    return this.compare(other) > 0;
  }

  /** For counts and ids. Throws rather than lose a fraction or a digit. */
  toInteger(): number {
    const whole = this.round(0, 'towardZero');
    if (typeof whole.coefficient !== 'number') throw new OverflowError(`${this.toString()} is too large here`);
    if (!whole.equals(this)) throw new ValueError(`${this.toString()} is not a whole number`);
    return whole.coefficient;
  }

  /** For a rule's own conversion to `double`, never for money. */
  toDouble(): number {
    return doubleOf(this.coefficient, this.scale);
  }

  toString(): string {
    if (this.scale === 0) return this.coefficient.toString();
    const isNegative = this.coefficient < 0;
    const digits = `${isNegative ? -this.coefficient : this.coefficient}`;
    const wholeDigits = digits.length - this.scale;
    const text =
      wholeDigits > 0
        ? `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`
        : `0.${digits.padStart(this.scale, '0')}`;
    return isNegative ? `-${text}` : text;
  }

  /** `JSON.stringify` writes a decimal as a number with every digit. */
  toJSON(): unknown {
    return rawJsonNumber(this.toString());
  }

  /** The coefficient at a scale of at least its own, or NaN where that is no safe integer. */
  private smallAt(scale: number): number {
    if (typeof this.coefficient !== 'number') return NaN;
    if (scale === this.scale) return this.coefficient;
    const scaled = this.coefficient * smallPower(scale - this.scale);
    return Number.isSafeInteger(scaled) ? scaled : NaN;
  }

  private bigAt(scale: number): bigint {
    return BigInt(this.coefficient) * bigPower(scale - this.scale);
  }
}

export function decimal(text: string): Decimal {
  return Decimal.parse(text);
}

/** .NET keeps the scale of a product of zero only for factors of 32 bits. */
function fitsOneWord(coefficient: number | bigint): boolean {
  return coefficient < 2 ** 32 && coefficient > -(2 ** 32);
}
