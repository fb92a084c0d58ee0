import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { parseVectorFile, readVectorFiles } from './vector-file';

const LOANS = 'id,tax_year,plan,frequency,pay,expected_deduction';
const PAYE = 'scenario,tax_year,frequency,period,tax_code,basis,pay,pay_to_date,expected_tax,expected_tax_to_date';
const read = (...lines) => parseVectorFile('f.csv', lines.join('\n'));
const loan = (pay) => `a,2026-27,plan_1,weekly,${pay},1`;
const paye = (period, payToDate, year = '2025-26') => `s,${year},weekly,${period},BR,cumulative,10,${payToDate},2,2`;

it('reads the same row in any order of columns, with any delimiter, line end and lines around it', () => {
  const cells = {
    id: 'a, "b"',
    tax_year: '2026-27',
    plan: 'PLAN_2',
    frequency: 'monthly',
    pay: '0.10',
    expected_deduction: '0',
  };
  const layouts = fc.record({
    columns: fc.shuffledSubarray(Object.keys(cells), { minLength: 6 }),
    delimiter: fc.constantFrom(',', ';', '\t', ', '),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    above: fc.constantFrom([], ['A "title'], ['', 'sep=;']),
  });
  const readsAlike = fc.property(layouts, ({ columns, delimiter, lineEnd, above }) => {
    const row = columns.map((column) => `"${cells[column].replaceAll('"', '""')}"`).join(delimiter);
    const { rows, employees } = parseVectorFile(
      'f.csv',
      [...above, columns.join(delimiter), '', row, ''].join(lineEnd),
    );
    expect(rows.map(({ place, label }) => [place, label])).toEqual([[`f.csv:${above.length + 3}`, 'a, "b"']]);
    const [{ pay, facts }] = employees[0].payments;
    expect([pay.toString(), facts.at(-1).values]).toEqual(['0.10', { StudentLoanPlan: 'Plan2' }]);
  });
  fc.assert(readsAlike, { seed: 20260407, numRuns: 300 });
});

it.each([
  [[''], 'f.csv: There is no header'],
  [[LOANS], 'no rows below the header'],
  [[LOANS.replace(',plan', ''), 'a'], 'f.csv:1: The header is nearest to that of UK student loans, and lacks plan'],
  [[`${LOANS},pay`, 'a'], 'The column pay is there twice'],
  [[`${LOANS},expected_net`, 'a'], 'expected_net cannot be checked'],
  [[LOANS, loan('1,000.00')], 'f.csv:2: The row has 7 cells, and the header 6'],
  [[LOANS, loan('"528,41"')], 'f.csv:2: pay: "528,41" is not an amount'],
  [[LOANS, loan('')], 'f.csv:2: pay: The cell is empty'],
  [[LOANS, loan('"5')], 'f.csv: Row 2 has a quote that is not closed'],
  [[LOANS, 'a,2026-27,plan_1,weekly,5,'], 'The row expects nothing'],
  [[LOANS, 'a,2026-28,plan_1,weekly,5,0'], 'is not one tax year'],
  [[LOANS, 'a,2026-27,plan_1,constructor,5,0'], 'is not one of weekly'],
  [[LOANS, ...Array(10_001).fill(loan(5))], 'more than 10000 rows'],
  [[PAYE, paye(54, 10)], 'period: 54 is not a whole number from 1 to 53'],
  [[PAYE, paye(2, 10), paye(2, 20)], 'f.csv:3: period: The periods of a scenario must rise'],
  [[PAYE, paye(1, 'ten')], 'f.csv:2: pay_to_date: "ten" is not an amount'],
  [[PAYE, paye(1, 10), paye(2, 20, '2026-27')], 'f.csv:3: tax_year: It changes within the scenario'],
])('refuses a faulty file (%#)', (lines, message) => {
  expect(() => read(...lines)).toThrow(message);
});

it('warns that it reads a file that is not UTF-8 as Windows-1252', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'));
  const name = path.join(folder, 'loans.csv');
  await writeFile(name, `${LOANS}\nZoë,2026-27,plan_1,weekly,5,0`, 'latin1');
  const [{ rows, warnings }] = await readVectorFiles([name]).finally(() => rm(folder, { recursive: true }));
  expect(rows[0].label).toBe('Zoë');
  expect(warnings).toEqual([expect.stringContaining('is read as Windows-1252: line 2')]);
});
