import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataFolderFiles } from '@wagewright/contracts';
import { readApiKey, SettingSource } from '@wagewright/platform';

/** The key from the environment, else the data folder's, which is made on the first start. */
export async function obtainApiKey(dataFolder: string): Promise<string> {
  const given = readApiKey(new SettingSource(process.env));
  if (given) return given;
  const file = path.join(dataFolder, dataFolderFiles.apiKey);
  const kept = (await readFile(file, 'utf8').catch(() => '')).trim();
  if (kept) return kept;
  const key = randomBytes(32).toString('base64url');
  await writeFile(file, `${key}\n`, { mode: 0o600 });
  return key;
}
