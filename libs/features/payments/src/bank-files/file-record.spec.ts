import fc from 'fast-check';
import { partsOf } from './file-record';

it('cuts a file only after a line, and loses nothing', () => {
  const content = fc.array(fc.constantFrom('a', '\r\n', '\n', '𠮷')).map((pieces) => pieces.join(''));
  const property = fc.property(content, fc.double({ min: 0, max: 9, noNaN: true }), (text, length) => {
    const parts = partsOf(text, length);
    expect(parts.join('')).toBe(text);
    for (const part of parts.slice(0, -1)) expect(part.at(-1)).toBe('\n');
  });
  fc.assert(property, { seed: 1 });
  expect(partsOf('ab\nc\nde\nf', 3)).toEqual(['ab\nc\n', 'de\nf']);
});
