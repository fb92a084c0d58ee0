import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Settings } from './settings/settings';

export async function productVersion({ programFolder }: Settings): Promise<string> {
  const manifest = await readFile(path.join(programFolder, '../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
