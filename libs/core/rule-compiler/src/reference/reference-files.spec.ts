import { readFileSync } from 'node:fs';
import { referenceFiles } from './reference-files';

it.each(Object.keys(referenceFiles()))('%s is what "npm run rule-api" writes', (file) => {
  expect(readFileSync(new URL(`../../../../../${file}`, import.meta.url), 'utf8')).toBe(referenceFiles()[file]);
});
