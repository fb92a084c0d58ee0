import { Decimal, instant } from '@wagewright/values';
import fc from 'fast-check';
import writeExcelFile from 'write-excel-file/node';
import { day, styles, xlsx } from '../../test-support/workbooks';
import { describeFinding, describeProblems } from '../sheets/findings';
import { readEmployeeSheet } from './employee-sheet';

const field = (name, valueType, timeType = 'Period') => ({
  name,
  valueType,
  timeType,
  caseName: name,
  slots: [],
  nameLocalizations: null,
});
const known = [
  { ...field('Pay.Salary', 'Money'), nameLocalizations: { de: 'Gehalt' } },
  field('Rate', 'Money'),
  field('Level', 'Percent'),
  field('Hours', 'Decimal', 'Moment'),
  field('Postcode', 'String', 'Timeless'),
  field('Born', 'Date', 'Timeless'),
];

function read(content, choices = {}) {
  const { rows, findings } = readEmployeeSheet(Buffer.from(content), known, choices);
  const textOf = ({ field: { name }, value, start }) =>
    `${name}=${Decimal.tryParse(value)?.normalized() ?? value}@${start?.toDateString() ?? ''}`;
  return {
    rows: rows.map((row) => [row.identifier, row.lastName, ...row.values.map(textOf)]),
    problems: describeProblems(findings),
    warnings: findings.warnings.map(describeFinding),
  };
}

const HEADER = ['Employee', 'Last name', 'Salary', 'Level', 'Postcode', 'Start'];
const CLEAN = `${HEADER}\n00007,Müller,3200.50,0.8,01234,2026-01-15\n00008,Peña,14150,1,99501,2026-03-04\n`;
const EXPECTED = [
  ['00007', 'Müller', 'Pay.Salary=3200.5@2026-01-15', 'Level=0.8@2026-01-15', 'Postcode="01234"@'],
  ['00008', 'Peña', 'Pay.Salary=14150@2026-03-04', 'Level=1@2026-03-04', 'Postcode="99501"@'],
];
const withDates = (first, second) => CLEAN.replace('2026-01-15', first).replace('2026-03-04', second);
const zeros = (number) => ({ xml: `<v>${number}</v>`, style: styles.zeros });

it.each([
  ['clean', CLEAN],
  ['a byte order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252 and CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'), 'latin1')],
  [
    'semicolons and decimal commas',
    CLEAN.replaceAll(',', ';').replace('3200.50', '3.200,50').replace('0.8', '0,8').replace('14150', '14.150'),
  ],
  [
    'grouping, a currency and per cent',
    CLEAN.replace('3200.50', '"$3,200.50"').replace('0.8', '80 %').replace('14150', "14'150"),
  ],
  ['dates with points', withDates('15.01.2026', '4.3.2026')],
  ['the day first', withDates('15/01/2026', '04/03/2026')],
  ['the month first', withDates('1/15/2026 12:00 AM', '3/4/2026')],
  ['names of months', withDates('"January 15, 2026"', '4. März 2026')],
  ['other headers', CLEAN.replace(String(HEADER), ' EMPLOYEE_ID ,surname, gehalt ,level,post code,Valid From')],
  ['a title and empty rows', `Employee\nPay list, sample\n\n${CLEAN.replace('\n00008', '\n,,,,,\n\n00008')}\n\n`],
  ['guarded zeros', `sep=,\n${CLEAN.replace('00007', '="00007"')}`],
  [
    'a workbook with formulas and formats',
    xlsx({
      Notes: [['Nothing to see']],
      Pay: [
        ['Pay list'],
        [],
        HEADER,
        [
          zeros(7),
          'Müller',
          { xml: '<f>X1*2</f><v>3200.4999999999995</v>' },
          { xml: '<v>0.8</v>', style: styles.percent },
          zeros(1234),
          day('2026-01-15'),
        ],
        ['00008', { xml: '<f>X2</f><v>Pe&#241;a</v>', type: 'str' }, '14150', 1, 99501, '4 Mar 2026'],
      ],
    }),
  ],
])('reads the same from a sheet with %s', (_, content) => {
  expect(read(content)).toMatchObject({ rows: EXPECTED, problems: [] });
});

it('reads a workbook that another library wrote', async () => {
  const cells = [
    [{ value: 'Employee' }, { value: 'Rate' }, { value: 'Start' }],
    [{ value: 'a' }, { value: 18.5 }, { value: new Date('2026-02-01'), format: 'dd/mm/yyyy' }],
  ];
  expect(read(await writeExcelFile(cells).toBuffer()).rows).toEqual([['a', null, 'Rate=18.5@2026-02-01']]);
});

it('counts days from 1904 where the workbook does', () => {
  const book = xlsx(
    {
      Pay: [
        ['Employee', 'Born'],
        ['a', { xml: '<v>366</v>', style: styles.date }],
      ],
    },
    {},
    { properties: 'date1904="1"' },
  );
  expect(read(book).rows).toEqual([['a', null, 'Born="1905-01-01T00:00:00Z"@']]);
});

it.each([
  [
    'Employee,Rate\na,"1,234"',
    /^Row 2, column B \(Rate\): "1,234" is 1234 with a decimal point and 1.234 .*--decimal-mark/,
  ],
  ['Employee,Rate\na,"1,234"\nb,18.50', /^Row 2, .*--decimal-mark/],
  ['Employee;Rate\na;3.200', /^Row 2, .*--decimal-mark/],
  ['Employee;Rate\na;3.200\nb;18,50', /^Row 2, .*--decimal-mark/],
  ['Employee,Rate\na,"18,50"', /^Row 2, column B \(Rate\): "18,50" has a decimal comma/],
  ['Employee,Rate,Hours\na,18,50,100', /^Row 2, column B \(Rate\): The row has 4 cells, and the header 3/],
  ['Employee,Rate,Note\na,18,50,', /^Row 2, column B \(Rate\): The row has 4 cells/],
  ['Employee,Born\na,03/04/2026', /"03\/04\/2026" is 2026-04-03 or 2026-03-04. Settle it with --date-order/],
  ['Employee,Born\na,03/04/2026\nb,13/04/2026\nc,04/13/2026', /^Row 2, .*--date-order/],
  ['Employee,Born\na,30.02.2026', /"30.02.2026" is not a date/],
  ['Employee,Rate\na,1\na,2', /^Row 3, column B \(Rate\): Row 2 has this employee's Rate/],
  ['Employee,Salery\na,1', /^Row 1, column B \(Salery\): .* Write Pay.Salary/],
  ['Employee,Rate,rate\na,1,2', /^Row 1, column C \(rate\): Column B means the same/],
  ['Employee,Rate\n1.23457E+11,1', /has lost digits/],
  ['Employee,Rate,End\na,1,2025-12-31', /^Row 2, column C \(End\): Rate ends before it starts/],
  ['Employee,Rate\n"a,1', /^Row 2 has a quote that is not closed/],
  ['Employee,Rate,Note\na,1,"open\nb,2,\nc,3,"shut', /^Row 2 has a quote that is not closed/],
  ['Name,Rate\na,1', /^No header names the employees/],
])('refuses %j', (content, message) => {
  expect(read(content, { start: instant('2026-01-01') }).problems).toEqual([expect.stringMatching(message)]);
});

it('lets flags settle what is ambiguous', () => {
  const content = 'No.,Pay,Start,Level\na,"1,234",03/04/2026,x';
  const columns = { 'No.': 'Employee', pay: 'Rate', Level: '' };
  expect(read(content, { columns, decimalMark: 'point', dateOrder: 'mdy' }).rows).toEqual([
    ['a', null, 'Rate=1234@2026-03-04'],
  ]);
  expect(read(content, { columns, decimalMark: 'comma', dateOrder: 'dmy' }).rows).toEqual([
    ['a', null, 'Rate=1.234@2026-04-03'],
  ]);
});

it('reports every bad cell of a workbook at once', () => {
  const rows = [
    ['Employee', 'Rate', 'Hours', 'Start'],
    ['a', { xml: '<v>#DIV/0!</v>', type: 'e' }, { xml: '<v>0.3125</v>', style: styles.time }, day('2026-01-01')],
    ['b', { xml: '<f>B2</f>' }, day('2026-05-07'), 46023],
    [null, 5, null, day('2026-01-01')],
    ['d', null, null, day('2026-01-01')],
  ];
  const { problems } = read(
    xlsx({ Pay: rows }, {}, { afterRows: '<mergeCells><mergeCell ref="B4:B5"/></mergeCells>' }),
  );
  expect(
    problems.map((problem) => /^Sheet Pay, row (\d), column (\w)/.exec(problem).slice(1).reverse().join('')).sort(),
  ).toEqual(['A4', 'B2', 'B3', 'B5', 'C2', 'C3', 'D3']);
});

it('says what it leaves out or assumes', () => {
  const { warnings } = read(Buffer.from('Employee;Note;Level;Start\nZoë;x;80;31.01.26', 'latin1'));
  expect(warnings.join('\n')).toMatch(
    /"Note", so the column is left out[^]*1 stands for 100%[^]*Windows-1252[^]*1950 to 2049/,
  );
});

it('gives the written amount or refuses, and never another amount', () => {
  const spelling = fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', '\u00A0']);
  const amounts = fc.array(fc.tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.stringMatching(/^\d{0,4}$/)), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(spelling, amounts, ([mark, group], numbers) => {
    const written = numbers.map(
      ([whole, fraction]) => String(whole).replace(/\B(?=(\d{3})+$)/g, group) + (fraction && mark + fraction),
    );
    const content = `Employee;Rate\n${written.map((text, index) => `${index};${text}`).join('\n')}`;
    const expected = numbers.map(([whole, fraction]) => Number(`${whole}.${fraction}`));
    const amountsOf = ({ rows }) => rows.map(([, , value]) => value && Number(/=(.*)@/.exec(value)[1]));
    const start = instant('2026-01-01');
    expect(amountsOf(read(content, { start, decimalMark: mark === '.' ? 'point' : 'comma' }))).toEqual(expected);
    amountsOf(read(content, { start })).forEach((amount, index) =>
      expect([undefined, expected[index]]).toContain(amount),
    );
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});

it('gives the written date or refuses, and never another date', () => {
  const dates = fc.array(fc.date({ min: new Date('1940-01-01'), max: new Date('2060-01-01'), noInvalidDate: true }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(
    dates,
    fc.constantFrom('en-US', 'en-GB', 'de-DE', 'nl-NL', 'ja-JP'),
    (moments, locale) => {
      const lines = moments.map(
        (moment, index) => `${index},${moment.toLocaleDateString(locale, { timeZone: 'UTC' })}`,
      );
      const { rows, problems } = read(`Employee,Born\n${lines.join('\n')}`);
      rows.forEach(([, , value], index) =>
        expect([undefined, `Born="${moments[index].toISOString().slice(0, 10)}T00:00:00Z"@`]).toContain(value),
      );
      for (const problem of problems) expect(problem).toContain('--date-order');
    },
  );
  fc.assert(property, { seed: 9, numRuns: 200 });
});

it('refuses too many rows', () => {
  expect(read(`Employee,Rate${'\n'.repeat(1_100_000)}`).problems).toEqual(['The file has more than 1,048,576 rows']);
});
