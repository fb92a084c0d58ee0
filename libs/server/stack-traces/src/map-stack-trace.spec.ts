import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { mapStackTrace } from './map-stack-trace';

const folder = mkdtempSync(path.join(tmpdir(), 'wagewright maps (1) '));
const url = pathToFileURL(folder).href;

beforeAll(() => {
  // Line 1 of the bundle is line 1 of the source, and line 2 is line 5 from column 3. Line 3 has no mapping.
  const map = JSON.stringify({ version: 3, sources: ['../libs/pay.ts'], names: [], mappings: 'AAAA;AAIE;' });
  for (const name of ['service', 'isolate']) writeFileSync(path.join(folder, `${name}.js.map`), map);
  writeFileSync(path.join(folder, 'broken.js.map'), map.slice(0, 20));
});
afterAll(() => rmSync(folder, { recursive: true }));

it.each([
  [`    at pay (${url}/service.js:2:1)`, '    at pay (libs/pay.ts:5:3)'],
  [`    at async Run.pay (${url}/service.js:1:9)`, '    at async Run.pay (libs/pay.ts:1:1)'],
  [`    at ${url}/service.js:2:1`, '    at libs/pay.ts:5:3'],
  [`    at async ${url}/service.js:2:1`, '    at async libs/pay.ts:5:3'],
  ['    at pay (isolate.js:2:1)', '    at pay (libs/pay.ts:5:3)'],
])('maps %s', (frame, mapped) => {
  expect(mapStackTrace(`Error: No pay\n${frame}\n${frame}`, folder)).toBe(`Error: No pay\n${mapped}\n${mapped}`);
});

it.each([
  ["a user's rule", '    at eval (wagewright-unit-0:2:1)'],
  ["another package's file of the same name", '    at pay (file:///elsewhere/service.js:2:1)'],
  ['a line without a mapping', `    at helper (${url}/service.js:3:1)`],
  ['a bundle without a map', `    at pay (${url}/other.js:2:1)`],
  ['a bundle with a broken map', `    at pay (${url}/broken.js:2:1)`],
  ['a message', 'Error: Look at isolate.js:2:1'],
])('leaves %s alone', (_, line) => {
  expect(mapStackTrace(line, folder)).toBe(line);
});
