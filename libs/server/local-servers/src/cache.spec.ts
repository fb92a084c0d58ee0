import { chmod, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { cachedFolder } from './cache';
import { ServerUnavailableError } from './errors';
import { useScratch } from './test-support/processes';

const scratch = useScratch();
let cache: string;

beforeEach(async () => {
  cache = process.env['WAGEWRIGHT_CACHE'] = await scratch.folder();
});

it('keeps one whole result when several fill a folder at once', async () => {
  const fillWith = (name: string) => cachedFolder('server', (draft) => writeFile(path.join(draft, name), ''));
  const folders = await Promise.all(['a', 'b', 'c'].map(fillWith));
  expect(folders).toEqual(Array(3).fill(path.join(cache, 'server')));
  expect(await readdir(folders[0]!)).toHaveLength(1);
  expect(await readdir(cache)).toEqual(['server']);
});

it('keeps nothing of a failed attempt', async () => {
  await expect(cachedFolder('server', () => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  expect(await readdir(cache)).toEqual([]);
});

it('refuses a cache that others can write to', async () => {
  await chmod(cache, 0o777);
  await expect(cachedFolder('server', async () => {})).rejects.toThrow(ServerUnavailableError);
});
