import { decimal } from '@wagewright/values';
import fc from 'fast-check';
import { ArgumentException } from '../dotnet';
import { cellText } from './cells';
import { parseColumnExpression } from './column-expression';
import { DataColumn } from './data-column';
import { DataTable } from './data-table';

function sample() {
  const table = new DataTable('Pay');
  for (const [name, type] of Object.entries({ Id: 'int', Name: 'string', 'Net pay': 'decimal' }))
    table.columns.addColumn(DataColumn.of(name, type));
  table.rows.addValues([1, "O'Sample", decimal('0.10')]);
  table.rows.addValues([2, 'beta', decimal('0.20')]);
  table.rows.addValues([3, 'Alpha', null]);
  return table;
}
const ids = (rows) => rows.map((row) => row.cell('Id'));

it.each([
  ['[Net pay] + 0.2 = 0.3', [1]],
  ['[Net pay] <> 0.1', [2]],
  ['NOT [Net pay] = 0.1', [2]],
  ['[Net pay] IS NULL OR Id = 1 AND Id = 2', [3]],
  ["name = 'o''sample'", [1]],
  ["Name LIKE '*A' AND Id NOT IN (2, 5)", [3]],
  ['IIF([Net pay] IS NULL, 0, [Net pay]) < 0.15', [1, 3]],
  ['Id - 1 - 1 = 2 * 3 % 5 AND Len(Name) = 5', [3]],
  ['[Net pay] > Avg([Net pay])', [2]],
])('filters by %s', (filter, expected) => {
  expect(ids(sample().select(filter))).toEqual(expected);
});

it('sorts without regard to case, and sums exactly', () => {
  expect(ids(sample().select(null, 'Name ASC'))).toEqual([3, 2, 1]);
  expect(ids(sample().select(null, '[Net pay] DESC, Id'))).toEqual([2, 1, 3]);
  expect(cellText(sample().compute('Sum([Net pay])', null))).toBe('0.30');
  expect(cellText(sample().compute('Sum([Net pay])', 'Id = 3'))).toBeNull();
});

it('merges by the primary key, and appends without one', () => {
  const other = new DataTable();
  other.columns.addColumn(DataColumn.of('Id', 'int'));
  other.columns.addColumn(DataColumn.of('Note', 'string'));
  for (const id of [2, 4]) other.rows.addValues([id, 'new']);
  const [keyed, plain] = [sample(), sample()];
  keyed.primaryKey = [keyed.columnAt('Id')];
  for (const table of [keyed, plain]) table.merge(other, false, 'Add');
  expect([ids(keyed.liveRows), ids(plain.liveRows)]).toEqual([
    [1, 2, 3, 4],
    [1, 2, 3, 2, 4],
  ]);
  expect(keyed.rows.get(1).itemArray.map(cellText)).toEqual(['2', 'beta', '0.20', 'new']);
});

it('refuses a column that needs itself', () => {
  const table = sample();
  table.columns.addColumn(DataColumn.of('Loop', 'int', 'Loop + 1'));
  expect(() => table.rows.get(0).get('Loop')).toThrow('The column Loop needs itself');
});

it('reads any sequence of words, or says what is missing', () => {
  const word = fc.constantFrom(
    '(',
    ')',
    ',',
    'Id',
    '1',
    "'a'",
    "'",
    '[',
    '+',
    '=',
    'NOT',
    'IS',
    'NULL',
    'IN',
    'Sum',
    'IIF',
    'Parent',
    '.',
  );
  const property = fc.property(fc.array(word), (words) => {
    try {
      expect(parseColumnExpression(words.join(' '))).toBeInstanceOf(Function);
    } catch (error) {
      expect(error).toBeInstanceOf(ArgumentException);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
