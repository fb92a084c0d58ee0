import { quote, ValueError } from '@wagewright/values';
import { positionAt } from './document';

interface DecodedText {
  readonly text: string;
  /** Says that the encoding is a guess. */
  readonly notice: string | null;
}

const SAMPLE_BYTES = 512;
const ACCENTED_LETTER = /[\u00C0-\u017F]/;

function encodingFromByteOrderMark(bytes: Uint8Array): string | null {
  const mark = Array.from(bytes.subarray(0, 3), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  return mark === 'efbbbf' ? 'utf-8' : null;
}

/** In UTF-16, every other byte of Latin text is 0. */
function guessUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const hasZerosAt = (side: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length > sample.length / 4;
  if (hasZerosAt(1)) return 'utf-16le';
  return hasZerosAt(0) ? 'utf-16be' : null;
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new ValueError(`${quote(encoding)} is not an encoding; write it like windows-1250`);
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  const decoder = decoderFor(encoding);
  try {
    return decoder.decode(bytes);
  } catch {
    return null;
  }
}

function lineOfFirst(text: string, character: RegExp): number {
  return positionAt(text, Math.max(text.search(character), 0)).line;
}

function decode(bytes: Uint8Array, chosenEncoding: string | null): DecodedText {
  const encoding = encodingFromByteOrderMark(bytes) ?? chosenEncoding ?? guessUtf16(bytes);
  const text = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (text !== null) return { text, notice: null };
  const damaged = new TextDecoder(encoding ?? 'utf-8').decode(bytes);
  // Good UTF-8 beside bad means a mixed file, which no one encoding reads rightly.
  if (encoding !== null || ACCENTED_LETTER.test(damaged)) {
    const line = lineOfFirst(damaged, /\uFFFD/);
    throw new ValueError(`Line ${line} is not in ${(encoding ?? 'utf-8').toUpperCase()}; save the file as UTF-8`);
  }
  const guessed = new TextDecoder('windows-1252').decode(bytes);
  const [word = ''] = /[\w]{0,20}\P{ASCII}[\p{L}]{0,20}/u.exec(guessed) ?? [];
  const line = lineOfFirst(guessed, /\P{ASCII}/u);
  return {
    text: guessed,
    notice: `The file is not in UTF-8 and is read as Windows-1252: line ${line} has ${quote(word)}`,
  };
}

/** UTF-8, UTF-16 or else Windows-1252, without byte order mark or end-of-file mark. Throws a `ValueError`. */
export function decodeText(bytes: Uint8Array, chosenEncoding: string | null = null): DecodedText {
  const { text, notice } = decode(bytes, chosenEncoding);
  if (text.includes('\0')) throw new ValueError('This is not a text file');
  const whole = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  return { text: whole.replace(/^\uFEFF+/, '').replace(/\r(?!\n)/g, '\n'), notice };
}

/** Without its byte order mark. Null if the bytes are neither UTF-8 nor marked as UTF-16. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  return decodeStrictly(bytes, encodingFromByteOrderMark(bytes) ?? 'utf-8');
}
