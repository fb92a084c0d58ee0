import { readWith } from '@wagewright/contracts';
import { lookupMapSchema } from './lookup-map';
import { readLookupText } from './lookup-text';

const COLUMNS = { key: { start: 0 }, rangeValue: { start: 1 }, value: { start: 2, valueType: 'decimal' } };

function read(content, map = COLUMNS, spelling = {}) {
  const { name, values, warnings } = readLookupText(
    'Rates.txt',
    Buffer.from(content),
    readWith(lookupMapSchema, map),
    spelling,
  );
  return { name, warnings, rows: values.map(({ key, rangeValue, value }) => `${key} ${rangeValue} ${value}`) };
}

const CLEAN = '01\t0\t18.50\nZü\t1500.5\t0.125\n';

it.each([
  ['clean', CLEAN],
  ['UTF-16 and CRLF', Buffer.from(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Windows-1252 and decimal commas', Buffer.from(CLEAN.replaceAll('.', ','), 'latin1')],
  ['semicolons', CLEAN.replaceAll('.', ',').replaceAll('\t', ';')],
  ['a title, a header and empty lines', `Rates of 2026\n\nKey\tFrom\tRate\n${CLEAN.replace('\n', '\n\t\t\n')}`],
])('reads the same from a table with %s', (_, content) => {
  expect(read(content)).toMatchObject({ name: 'Rates', rows: ['01 0 18.50', 'Zü 1500.5 0.125'] });
});

it('cuts fixed-width lines, and keeps those that pass the filter', () => {
  const map = {
    lookupName: 'Tax',
    recordFilter: { start: 0, offset: 2, length: 1, value: 'B' },
    keys: [
      { start: 0, length: 2, valueType: 'integer' },
      { start: 2, length: 1 },
    ],
    rangeValue: { start: 3, length: 5 },
    values: [
      { name: 'rate', start: 8, length: 5, valueType: 'decimal', decimalPlaces: 2 },
      { name: 'cap', start: 13, length: 4, valueType: 'integer' },
    ],
  };
  expect(read('07B0150001275 900\n07%0150000031\n08B    0-0005 n/a\n08B   10\n', map)).toEqual({
    name: 'Tax',
    rows: ['[7,"B"] 1500 {"rate":12.75,"cap":900}', '[8,"B"] 0 {"rate":-0.05}'],
    warnings: [
      'Rates.txt: Line 3, character 14 (cap): "n/a" is not a number, and is left out',
      'Rates.txt: Line 4 has no value, and is skipped',
    ],
  });
});

it.each([
  ['A\t0\t1,234\n', /Line 1, column 3: "1,234" .*--decimal-mark/],
  ['A\t0\t1\nA\t0.0\t2\n', /Line 2: Line 1 has the same key and range value/],
  ['A\t0\t1\nB\t0\t1.0.0\nC\t2-3\t1\n', /Line 2, column 3: "1.0.0" is not a number\n.*Line 3, column 2/],
  ['A,0,1\nB,0,2\nC,0,18,50\n', /Line 3 has more cells/],
  ['Key\tFrom\tRate\n', /No line gives a value/],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
