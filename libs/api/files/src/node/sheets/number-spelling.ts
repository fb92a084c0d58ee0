import { Decimal } from '@wagewright/values';

export type DecimalMark = 'point' | 'comma';

/** What a text comes to under each decimal mark. Null where it is no number. */
type NumberReadings = Readonly<Record<DecimalMark, Decimal | null>>;

const CURRENCY = /^(?:[$€£¥₹]|CHF|EUR|GBP|USD) ?| ?(?:[$€£¥₹]|CHF|EUR|GBP|USD)$/;
const MAX_NUMBER_LENGTH = 64;

function numberPattern(mark: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<group>[${group} '])\\d{3}(?:\\k<group>\\d{3})*`;
  const inLakhs = mark === '.' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  return new RegExp(`^(?<whole>\\d*|${grouped}${inLakhs})(?:[${mark}](?<fraction>\\d*))?(?<power>[eE][+-]?\\d{1,2})?$`);
}

const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };

/** A minus may also follow the number, or be a pair of brackets. */
function splitSign(written: string): { sign: string; digits: string } {
  const text = written
    .replace(/[０-９．，－]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[’ʼ]/g, "'")
    .replace(/[−–]/g, '-')
    .replace(CURRENCY, '');
  const [, leading, trailing, bracketed] = /^- ?(.+)$|^(.*\d)-$|^\((.+)\)$/.exec(text) ?? [];
  const negative = leading ?? trailing ?? bracketed;
  return {
    sign: negative === undefined ? '' : '-',
    digits: (negative ?? text.replace(/^\+/, '')).replace(CURRENCY, ''),
  };
}

export function parseNumberReadings(text: string): NumberReadings {
  if (text.length > MAX_NUMBER_LENGTH) return { point: null, comma: null };
  if (/^\d+$/.test(text)) {
    const whole = Decimal.tryParse(text);
    return { point: whole, comma: whole };
  }
  const { sign, digits } = splitSign(text);
  const readWithMark = (mark: DecimalMark): Decimal | null => {
    const { whole = '', fraction = '', power = '' } = PATTERNS[mark].exec(digits)?.groups ?? {};
    if (whole + fraction === '') return null;
    return Decimal.tryParse(`${sign}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}${power}`);
  };
  return { point: readWithMark('point'), comma: readWithMark('comma') };
}
