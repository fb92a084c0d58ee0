import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataFolderFiles } from '@wagewright/contracts';
import { readApiKey, SettingSource } from '@wagewright/platform';

/** It is made on the first start. */
async function keptSecret(file: string): Promise<string> {
  const kept = (await readFile(file, 'utf8').catch(() => '')).trim();
  if (kept) return kept;
  const secret = randomBytes(32).toString('base64url');
  await writeFile(file, `${secret}\n`, { mode: 0o600 });
  return secret;
}

/** The key from the environment, else the data folder's. */
export async function obtainApiKey(dataFolder: string): Promise<string> {
  return readApiKey(new SettingSource(process.env)) ?? keptSecret(path.join(dataFolder, dataFolderFiles.apiKey));
}

export async function obtainPremiumSecret(dataFolder: string): Promise<string> {
  return (
    process.env['WAGEWRIGHT_PREMIUM_SECRET']?.trim() || keptSecret(path.join(dataFolder, dataFolderFiles.premiumSecret))
  );
}
