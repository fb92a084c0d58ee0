import { ValueError } from '@wagewright/values';
import fc from 'fast-check';
import { htmlOf } from '../layout/html';
import { chooseTemplate } from './stored-templates';
import { LayoutTemplate } from './template-format';
import { templateLayout } from './template-layout';

const columns = (kinds) => Object.entries(kinds).map(([name, kind]) => ({ name, kind }));
const data = {
  name: 'Pay',
  culture: 'de-DE',
  parameters: { Day: '2026-01-31' },
  tables: [
    {
      name: 'People',
      columns: columns({ Id: 'integer', Name: 'text' }),
      rows: [
        ['1', 'Z<eta>'],
        ['2', 'Älpha'],
      ],
    },
    {
      name: 'Lines',
      columns: columns({ Owner: 'integer', Amount: 'decimal' }),
      rows: [
        ['1', '12345678901234567.89'],
        ['2', '0.1'],
        ['2', '0.2'],
      ],
    },
  ],
  relations: [{ parentTable: 'People', parentColumn: 'Id', childTable: 'Lines', childColumn: 'Owner' }],
};
const filled = (text) => templateLayout(new LayoutTemplate('Sample', text), data);

const SHEETS = `
currency: EUR
body:
  - each: People
    sortBy: Name
    newPage: true
    footer: '{Name}'
    body:
      - title: '{Name} {{{Day:D}}}'
      - table: Lines
        columns: [{ text: '{People.Id}' }, { value: Amount, format: N2, total: true }]
      - { highlight: Net, value: '{sum Lines.Amount:C2}' }
`;

it('repeats blocks for the rows of a table, with their children and exact totals', () => {
  const { sheets } = filled(SHEETS);
  expect(sheets.map(({ footer }) => footer)).toEqual(['Älpha', 'Z<eta>']);
  const [title, table, highlight] = sheets[0].blocks;
  expect(title.text).toBe('Älpha {31. Januar 2026}');
  expect(table.rows.map(({ cells }) => cells)).toEqual([
    ['2', '0,10'],
    ['2', '0,20'],
    ['Total', '0,30'],
  ]);
  expect(highlight.value).toBe('0,30\u00A0€');
  expect(sheets[1].blocks[2].value).toBe('12.345.678.901.234.567,89\u00A0€');
});

it("keeps users' text as text in a page", () => {
  expect(htmlOf(filled(SHEETS))).toContain('Z&lt;eta&gt; {');
  expect(htmlOf(filled(SHEETS))).not.toContain('Z<eta>');
});

it.each([
  ['body:\n  - text: a\n  - text: "{Nme}"', /line 3: body\[1\]: "Nme" is no column/],
  ['body:\n  - table: Lines\n    columns: [{ value: Amout }]', /line 2: .*no column "Amout". It has Owner, Amount/],
  ['body:\n  - txet: a', /line 2: body\[0\]: A block has one of/],
  ['body:\n  - text: {Day}', /line 2: .*Put it in quotes/],
  ['body:\n  - image: /tmp/logo.png', /line 2: .*data URL/],
  ['body:\n  - text: "{Day:X}"', /"X" is no format/],
  ['body: [\n', /line 2/],
])('names the place of the fault in %j', (text, message) => {
  expect(() => filled(text)).toThrow(message);
});

it('fills a damaged template, or refuses it clearly', () => {
  const property = fc.property(
    fc.nat(SHEETS.length),
    fc.nat(5),
    fc.constantFrom('', '{', ':', '- ', '\n', '*a', '['),
    (place, length, text) => {
      try {
        expect(filled(SHEETS.slice(0, place) + text + SHEETS.slice(place + length)).sheets).not.toEqual([]);
      } catch (error) {
        expect(error).toBeInstanceOf(ValueError);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

it.each([
  ['de-CH', 'de-CH', 0],
  ['de-AT', 'de', 0],
  ['en', 'en-GB', 0],
  ['fr-FR', 'en-GB', 1],
])('takes for %s the template of %s', (wanted, chosen, noticeCount) => {
  const stored = ['en-GB', 'de', 'de-CH'].map((culture) => ({
    name: culture,
    culture,
    content: 'body: []',
    contentType: null,
    schema: null,
  }));
  const notices = [];
  expect([chooseTemplate(stored, ['layout'], wanted, notices).culture, notices.length]).toEqual([chosen, noticeCount]);
});
