import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseConnectionString, parseDuration, readApiAddress, readConnectionFile, SettingValues } from './index';

const folder = mkdtempSync(path.join(tmpdir(), 'wagewright-test-'));
const file = path.join(folder, 'appsettings.json');
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  writeFileSync(file, content);
  return file;
}

it.each([
  ['00:01:30', 90_000],
  ['0:00:00.25', 250],
  ['2.03:00:00', 51 * 3_600_000],
  ['90', null],
  ['00:60:00', null],
])('reads the duration %s', (text, milliseconds) => expect(parseDuration(text)).toBe(milliseconds));

it('flattens a file in UTF-16 with comments, and lets the environment win in any letter case', () => {
  const text = '\uFEFF{ // A comment\n"A": { "List": ["x", 2.0], "Count": 3, "None": null, } }';
  const values = new SettingValues().addFile(saved(Buffer.from(text, 'utf16le'))).addEnvironment({ a__COUNT: ' 4 ' });
  expect(values.below('A')).toEqual([
    ['a:list:0', { name: `${file}: A:List:0`, value: 'x', file }],
    ['a:list:1', { name: `${file}: A:List:1`, value: '2', file }],
    ['a:count', { name: 'a__COUNT', value: '4', file: null }],
  ]);
});

it.each([
  ['[]', 'The settings must be an object'],
  ['{\n"A" 1}', ':2:5: This is not valid JSON'],
  [`{}${' '.repeat(2 ** 20)}`, 'The file is larger than 1 MB'],
])('refuses a faulty file (%#)', (text, message) => {
  expect(() => new SettingValues().addFile(saved(text))).toThrow(message);
});

it('finds the address at the top of a file or in its section', () => {
  const properties = { baseurl: 'http://127.0.0.1', Port: 81, ApiKey: 'k' };
  for (const content of [properties, { ApiSettings: properties }]) {
    const address = readApiAddress(readConnectionFile(saved(JSON.stringify(content))));
    expect(address).toEqual({ url: 'http://127.0.0.1:81/', apiKey: 'k', file });
  }
});

it('never repeats an unknown part of a connection string, which may be a key', () => {
  const setting = { name: 'PayrollApiConnection', value: 'BaseUrl=http://127.0.0.1; hunter2', file: null };
  expect(() => parseConnectionString(setting, 'refuse')).toThrow(/^(?!.*hunter2)PayrollApiConnection must be like/);
  expect(readApiAddress(parseConnectionString(setting, 'ignore')).url).toBe('http://127.0.0.1/');
});
