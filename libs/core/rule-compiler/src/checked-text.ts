import { refuse } from './diagnostics';
import { MAX_SOURCE_LENGTH } from './limits';
import { MappedText } from './mapped-text';

export function checkedText(source: string, text: string): MappedText {
  if (text.length > MAX_SOURCE_LENGTH) {
    refuse({ source, line: 1, column: 1 }, `The code is longer than ${MAX_SOURCE_LENGTH} characters`);
  }
  const mapped = MappedText.of(source, text);
  if (text.includes('\0')) refuse(mapped.placeOf(text.indexOf('\0')), 'The code holds a NUL character');
  return mapped;
}
