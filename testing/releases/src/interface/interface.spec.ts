import { readdirSync } from 'node:fs';
import path from 'node:path';
import { warningCatalogue } from '@wagewright/engine';
import { findBreaks } from './compare-interfaces';
import { readInterface } from './read-interface';
import { loadInterface } from './record-interface';

const root = path.resolve(import.meta.dirname, '../../../..');
const records = path.join(root, 'testing/releases/records');
const releases = readdirSync(records, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

let current;
beforeAll(async () => {
  current = await readInterface(root);
});

it.each(releases)('keeps all that the release %s offered to programs', async (release) => {
  expect(findBreaks(await loadInterface(path.join(records, release)), current)).toEqual([]);
});

it('finds a place that raises each warning of the catalogue, and none that raises another', () => {
  expect(Object.keys(current.facts['warning code']).sort()).toEqual(Object.keys(warningCatalogue).sort());
});
