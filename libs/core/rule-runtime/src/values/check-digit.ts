import { ArgumentException, Exception } from '../dotnet';

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export class ScriptException extends Exception {
  override readonly name: string = 'ScriptException';
}

export class CheckDigitException extends ScriptException {
  override readonly name: string = 'CheckDigitException';
}

export class CheckDigitLengthException extends CheckDigitException {
  override readonly name = 'CheckDigitLengthException';
}

export class CheckDigitCharException extends CheckDigitException {
  override readonly name = 'CheckDigitCharException';
}

export class CheckDigitMismatchException extends CheckDigitException {
  override readonly name = 'CheckDigitMismatchException';

  constructor(readonly expectedCheckDigit: string) {
    super('The check digit is wrong');
  }
}

/** GS1 numbers weigh their digits with 3 and 1 in turn, from the right. */
function isValidGs1(value: string | null, length: number): boolean {
  if (value?.length !== length || !/^\d+$/.test(value)) return false;
  const weighted = [...value].reverse().map((digit, index) => Number(digit) * (index % 2 === 1 ? 3 : 1));
  return weighted.reduce((sum, part) => sum + part, 0) % 10 === 0;
}

/** The pure systems of ISO 7064. */
export class CheckDigit {
  static readonly mod11Radix2 = new CheckDigit(11, 2, `${DIGITS}X`, false);
  static readonly mod37Radix2 = new CheckDigit(37, 2, `${DIGITS}${LETTERS}*`, false);
  static readonly mod97Radix10 = new CheckDigit(97, 10, DIGITS, true);
  static readonly mod661Radix26 = new CheckDigit(661, 26, LETTERS, true);
  static readonly mod1271Radix36 = new CheckDigit(1271, 36, DIGITS + LETTERS, true);

  constructor(
    private readonly modulus: number,
    private readonly radix: number,
    private readonly characterSet: string,
    private readonly hasTwoDigits: boolean,
  ) {
    if (modulus <= 0 || radix <= 0) throw new ArgumentException('The modulus and the radix must be above 0');
  }

  static isValidUpcA(value: string | null): boolean {
    return isValidGs1(value, 12);
  }

  static isValidEan13(value: string | null): boolean {
    return isValidGs1(value, 13);
  }

  static isValidItf(value: string | null): boolean {
    return isValidGs1(value, 14);
  }

  calculateCheckDigit(value: string): string {
    const { modulus, radix, characterSet } = this;
    let rest = 0;
    for (const character of value.toUpperCase()) {
      const index = characterSet.indexOf(character);
      if (index < 0)
        throw new CheckDigitCharException(`The character ${character} is not allowed before a check digit`);
      rest = ((rest + index) * radix) % modulus;
    }
    if (!this.hasTwoDigits) return characterSet.charAt((modulus + 1 - rest) % modulus);
    const check = modulus + 1 - ((rest * radix) % modulus);
    return characterSet.charAt(Math.floor(check / radix)) + characterSet.charAt(check % radix);
  }

  addCheckDigit(value: string): string {
    return value + this.calculateCheckDigit(value);
  }

  check(value: string): void {
    const length = this.hasTwoDigits ? 2 : 1;
    if (value.length <= length) throw new CheckDigitLengthException('The text is too short to hold a check digit');
    const expected = this.calculateCheckDigit(value.slice(0, -length));
    if (expected !== value.slice(-length).toUpperCase()) throw new CheckDigitMismatchException(expected);
  }
}
