import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseJson } from '@wagewright/values';
import fc from 'fast-check';
import { parseExchange, parseText } from '../parse-exchange';
import { readExchangeFile } from './disk';

const folder = mkdtempSync(path.join(tmpdir(), 'wagewright-exchange-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(name, content) {
  writeFileSync(path.join(folder, name), content);
  return readExchangeFile(path.join(folder, name));
}

const withWageType = (properties) =>
  `tenants:\n  - identifier: T\n    regulations:\n      - name: R\n        wageTypes:\n          - name: W\n${properties.map((line) => `            ${line}\n`).join('')}`;
const wageTypeOf = ({ exchange }) => exchange.tenants[0].regulations[0].wageTypes[0];

it('keeps YAML scalars as they are written', async () => {
  const wageType = wageTypeOf(
    await read(
      'a.yaml',
      withWageType(['wageTypeNumber: 010', 'valueExpression: 0.10', 'description: no', 'calendar: ~']),
    ),
  );
  expect(wageType).toMatchObject({ valueExpression: '0.10', description: 'no', calendar: null });
  expect(wageType.wageTypeNumber.toString()).toBe('10');
});

it.each([
  ['a byte order mark', Buffer.from('\uFEFF{"tenants":[{"identifier":"Zoë"}]}')],
  ['UTF-16', Buffer.from('\uFEFF{"tenants":[{"identifier":"Zoë"}]}', 'utf16le')],
  ['comments and a trailing comma', '{ // note\r\n "tenants":[{"identifier":"Zoë"},]}'],
])('reads JSON with %s', async (_, content) => {
  expect((await read('a.json', content)).exchange.tenants[0].identifier).toBe('Zoë');
});

it.each([
  ['a.json', '{\n  "tenants": [}', /a\.json:2:15: This is not valid JSON/],
  ['a.json', '', /a\.json:1:1: This is not valid JSON/],
  ['a.json', '{}', /a\.json:1:1: .*needs "tenants"/],
  [
    'a.json',
    '{"tenants": [\n {"identifier": "T", "culture": 5}]}',
    /a\.json:2:22: tenants\[0\]\.culture: "5" is not a culture/,
  ],
  [
    'a.json',
    Buffer.concat([Buffer.from('{"a": "Zoë",'), Buffer.from('\n"x": "Zoë"}', 'latin1')]),
    /a\.json: Line 2 is not in UTF-8/,
  ],
  ['a.json', '['.repeat(100_000), /nested more than 64/],
  ['a.yaml', '['.repeat(100_000), /a\.yaml:1:\d+: /],
  ['a.yaml', 'tenants: &loop [*loop]', /nested more than 64/],
  ['a.yaml', 'tenants: []\ntenants: []', /a\.yaml:2:1: This is not valid YAML/],
  ['a.yaml', withWageType(['wageTypeNumber: 1,5']), /a\.yaml:7:13: .*wageTypeNumber: "1,5" is not a number/],
  [
    'a.yaml',
    withWageType(['wageTypeNumber: 1', 'valueExpressionFile: gone.ts']),
    /a\.yaml:8:13: .*"gone.ts": There is no such file/,
  ],
  ['a.txt', '{}', /a\.txt: Only \.json/],
])('refuses fault %#, with file, place and cause', async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(message);
});

it('reads YAML whose lines end with a carriage return alone', async () => {
  const text = withWageType(['wageTypeNumber: 1']).replaceAll('\n', '\r');
  expect(wageTypeOf(await read('a.yaml', text)).name).toBe('W');
});

it('reads Windows-1252, and says so', async () => {
  const { exchange, warnings } = await read(
    'a.json',
    Buffer.from('{"tenants": [{"identifier": "Zo\xEB \x80"}]}', 'latin1'),
  );
  expect(exchange.tenants[0].identifier).toBe('Zoë €');
  expect(warnings).toEqual([expect.stringContaining('is read as Windows-1252')]);
});

it('warns of unknown and repeated properties', async () => {
  const { warnings } = await read(
    'a.json',
    '{"tenants": [{"identifier": "S", "identifier": "T",\n"Culture": "en-US"}]}',
  );
  expect(warnings).toEqual([
    expect.stringContaining('twice'),
    expect.stringMatching(/a\.json:2:1: .*ignored; write culture/),
  ]);
});

it('reads a rule from a file beside it, which the server never does', async () => {
  writeFileSync(path.join(folder, 'rule.ts'), '1 + 1');
  const text = withWageType(['wageTypeNumber: 1', 'valueExpressionFile: .\\rule.ts']);
  expect(wageTypeOf(await read('a.yaml', text))).toMatchObject({ valueExpression: '1 + 1', language: 'typescript' });
  expect(() => parseExchange(text, 'yaml')).toThrow('cannot read other files');
});

it('reads any JSON as the built-in parser does', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.boolean(),
        fc.constant(null),
        fc.integer().map((cents) => cents / 100),
      ),
      fc.array(tie('value')),
      fc.dictionary(fc.stringMatching(/^[a-z ]*$/), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, (content) => {
      const text = JSON.stringify(content, null, 1);
      expect(parseText(text, 'json').content).toEqual(parseJson(text));
    }),
    { seed: 3, numRuns: 300 },
  );
});
