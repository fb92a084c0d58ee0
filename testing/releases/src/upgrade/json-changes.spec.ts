import fc from 'fast-check';
import { parseJson } from '@wagewright/values';
import { findJsonChanges } from './json-changes';

const changes = (before, after) => findJsonChanges(parseJson(before), parseJson(after));

it.each([
  ['{"a":1}', '{"b":2,"a":1.00}', []],
  ['[{"a":1}]', '[{"b":1}]', ['$[0].a is gone']],
  ['{"a":null}', '{}', ['$.a is gone']],
  ['{"a":1}', '{"a":"1"}', ['$.a was 1 and is "1"']],
  ['{"a":{}}', '{"a":[]}', ['$.a was an object and is a list']],
  ['0.10000000000000000001', '0.1', ['$ was 0.10000000000000000001 and is 0.1']],
  ['[1]', '[1,2]', ['$ had 1 items and has 2']],
  ['[1,2]', '[2,1]', ['$[0] was 1 and is 2', '$[1] was 2 and is 1']],
  ['"{\\"a\\":1}"', '"{\\"a\\":1,\\"b\\":2}"', []],
  ['"{\\"a\\":1}"', '"{\\"a\\":2}"', ['$.a was 1 and is 2']],
])('from %s to %s finds %j', (before, after, expected) => {
  expect(changes(before, after)).toEqual(expected);
});

it('accepts any new field, and misses no lost one', () => {
  const value = fc.oneof(fc.integer(), fc.string(), fc.constant(null), fc.array(fc.boolean()));
  const object = fc.dictionary(fc.constantFrom('a', 'b', 'c'), value);
  const property = fc.property(object, value, (fields, extra) => {
    const [smaller, larger] = [fields, { ...fields, extra }].map((item) => JSON.stringify([{ item }]));
    expect(changes(smaller, larger)).toEqual([]);
    expect(changes(larger, smaller)).toEqual(['$[0].item.extra is gone']);
  });
  fc.assert(property, { seed: 1 });
});
