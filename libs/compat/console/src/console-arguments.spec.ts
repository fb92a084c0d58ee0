import fc from 'fast-check';
import { splitWords } from './command-file';
import { ConsoleArguments } from './console-arguments';

const syntax = { parameters: ['Tenant', 'File', 'Owner?'], choices: [['single', 'bulk']], toggles: ['DecimalMark'] };
const valuesOf = (given) => ['Tenant', 'File', 'Owner'].map((name) => given.optionalText(name));

it.each([
  ['A B C', ['A', 'B', 'C']],
  ['A B tenant:C', ['C', 'B', undefined]],
  ['TENANT:A /BULK B', ['A', 'B', undefined]],
  ['file:B A owner:', ['A', 'B', undefined]],
  ['urn:pay /home/pay/a.json -unknown other:x', ['urn:pay', '/home/pay/a.json', undefined]],
  ['A http://127.0.0.1/a C:\\Pay', ['A', 'http://127.0.0.1/a', 'C:\\Pay']],
  ['A --decimal-mark comma B', ['A', 'B', undefined]],
])('reads %s', (line, values) => {
  expect(valuesOf(new ConsoleArguments(syntax, line.split(' ')))).toEqual(values);
});

it.each([
  ['A', 255],
  ['A B C D', 5],
  ['A B /single /bulk', 5],
  ['A B --dry-run', 5],
])('refuses %s with the code %d', (line, exitCode) => {
  expect(() => new ConsoleArguments(syntax, line.split(' ')).check()).toThrow(expect.objectContaining({ exitCode }));
});

it('keeps any quoted words of a line apart, and a variable as one word', () => {
  const word = fc.string().filter((text) => !/["$]/.test(text));
  const property = fc.property(fc.array(word), fc.string({ minLength: 1 }), (words, value) => {
    const line = `${words.map((text) => `"${text}"`).join(' \t')} $None$ name:$Value$`;
    expect(splitWords(line, new Map([['value', value]]))).toEqual([...words, `name:${value}`]);
  });
  fc.assert(property, { seed: 9, numRuns: 200 });
});
