import fc from 'fast-check';
import { formatCsvRows } from '../csv-writer';
import { guessDelimiter, parseCsv } from './csv-reader';

const text = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\'=+-@.é€\t\n', '\r\n', '😀'), maxLength: 8 });
const amount = fc.integer({ min: -1e7, max: 1e7 }).map((units) => ({ value: `${units}.50` }));
const row = fc.array(fc.oneof(text, amount, fc.constant(null)), { minLength: 3, maxLength: 3 });
const style = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  quotesAllText: fc.boolean(),
});

/** What a reader should see of a cell: text that a spreadsheet would run has an apostrophe before it. */
function expectedCell(cell) {
  if (typeof cell !== 'string') return cell?.value ?? '';
  const isFormula = ['=', '+', '-', '@'].includes(cell.trimStart()[0]) || ['\t', '\r'].includes(cell[0]);
  return (isFormula ? `'${cell}` : cell).trim();
}

it('reads back what it writes, and finds the delimiter', () => {
  const roundTrip = fc.property(fc.array(row, { maxLength: 6 }), style, (rows, chosen) => {
    const table = [['Id', 'A', 'B', 'C'], ...rows.map((cells, index) => [...cells, `row${index}`])];
    const written = formatCsvRows(table, chosen);
    expect(guessDelimiter(written)).toBe(chosen.delimiter);
    const read = parseCsv(written, chosen.delimiter);
    expect(read.map(({ cells }) => cells)).toEqual(table.map((cells) => cells.map(expectedCell)));
    expect(read.at(-1)).toMatchObject({ number: table.length, line: written.split('\n').length - 1 });
  });
  fc.assert(roundTrip, { seed: 4180, numRuns: 1000 });
});

it.each([
  ['=1+1', "'=1+1"],
  [' @A1', "' @A1"],
  ['-5', "'-5"],
  [{ value: '-5.50' }, '-5.50'],
  [{ value: '-5+A1' }, "'-5+A1"],
  ['a;=A1', '"a;=A1"'],
  ['5" nail', '"5"" nail"'],
])('writes %j as %s', (cell, written) => expect(formatCsvRows([[cell]])).toBe(`${written}\r\n`));

it('reads stray quotes and the text formulas of exports, but refuses a quote that swallows rows', () => {
  expect(parseCsv('sep=;\n5" nail;="007"\n', ';')).toEqual([{ number: 1, line: 2, cells: ['5" nail', '007'] }]);
  expect(() => parseCsv('a,b\n"c,d\ne,"f\n', ',')).toThrow('Row 2 has a quote that is not closed');
});
