import { Decimal } from '@wagewright/values';

const MAX_PLACES = 28;

/** Keyboards have no narrow space, typographic minus or direction mark. */
function asTyped(text: string): string {
  return text
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replaceAll('−', '-');
}

function significantDigits(text: string): string {
  return text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
}

/** Writes and reads exact numbers in one culture. Nothing is rounded, and nothing passes through a float. */
export class NumberFormat {
  private readonly formats = new Map<string, Intl.NumberFormat>();
  private readonly decimalSign: string;

  constructor(private readonly culture: string) {
    const parts = this.formatWith(1, false).formatToParts(0);
    this.decimalSign = parts.find(({ type }) => type === 'decimal')?.value ?? '.';
  }

  write(value: Decimal, leastPlaces = 0, isGrouped = true): string {
    return this.formatWith(leastPlaces, isGrouped).format(value.toString() as Intl.StringNumericLiteral);
  }

  /**
   * Null for text that is no number here. A grouping sign must stand where the culture puts it, so that `1,5` is
   * refused in English and never read as 15.
   */
  read(text: string): Decimal | null {
    const [, sign = '', body = ''] = /^([+-]?)(.*)$/.exec(asTyped(text).trim()) ?? [];
    const [whole = '', fraction = '', ...more] = body.split(this.decimalSign);
    const digits = whole.replace(/\D/g, '');
    if (more.length > 0 || !/^\d*$/.test(fraction) || digits + fraction === '') return null;
    if (whole !== digits && whole !== asTyped(this.formatWith(0, true).format(BigInt(digits)))) return null;

    const value = Decimal.tryParse(`${sign === '-' ? '-' : ''}${digits || '0'}${fraction && '.'}${fraction}`);
    // Past 28 digits the parser rounds.
    return value && significantDigits(value.toString()) === significantDigits(digits + fraction) ? value : null;
  }

  private formatWith(leastPlaces: number, isGrouped: boolean): Intl.NumberFormat {
    const key = `${leastPlaces} ${isGrouped}`;
    const format =
      this.formats.get(key) ??
      new Intl.NumberFormat(this.culture, {
        numberingSystem: 'latn',
        minimumFractionDigits: Math.min(leastPlaces, MAX_PLACES),
        maximumFractionDigits: MAX_PLACES,
        useGrouping: isGrouped && 'always',
      });
    this.formats.set(key, format);
    return format;
  }
}
