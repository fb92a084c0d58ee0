// .NET converts between decimal and double with double arithmetic. The same steps give the same last digit.

const MAX_SCALE = 28;
const DIGITS_AFTER_FIRST = 14;
/** log10(2), in 16 bits. */
const LOG_OF_TWO = 19_728;
const LOW_BITS = 64n;

function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}

/** The power of two just above the value. */
function binaryExponent(value: number): number {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setFloat64(0, Math.abs(value));
  return (bytes.getUint16(0) >> 4) - 1022;
}

/** A finite double as text with at most 15 digits and 28 places. */
export function fifteenDigits(value: number): string {
  let power = Math.min(DIGITS_AFTER_FIRST - ((binaryExponent(value) * LOG_OF_TWO) >> 16), MAX_SCALE);
  let scaled = Math.abs(value);
  if (power === -1 && scaled < 1e15) power = 0;
  scaled = power >= 0 ? scaled * powerOfTen(power) : scaled / powerOfTen(-power);
  if (scaled < 1e14 && power < MAX_SCALE) {
    power += 1;
    scaled *= 10;
  }
  const whole = Math.trunc(scaled);
  const roundsUp = scaled - whole > 0.5 || (scaled - whole === 0.5 && whole % 2 === 1);
  return `${value < 0 ? '-' : ''}${roundsUp ? whole + 1 : whole}e${-power}`;
}

export function doubleOf(coefficient: number | bigint, scale: number): number {
  if (typeof coefficient === 'number') return coefficient / powerOfTen(scale);
  if (coefficient < 0n) return -doubleOf(-coefficient, scale);
  const [low, high] = [BigInt.asUintN(Number(LOW_BITS), coefficient), coefficient >> LOW_BITS];
  return (Number(low) + Number(high << LOW_BITS)) / powerOfTen(scale);
}
