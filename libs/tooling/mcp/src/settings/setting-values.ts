import { existsSync } from 'node:fs';
import { type Environment, SettingValues } from '@wagewright/dotnet-settings';

const DEFAULT_FILE = 'appsettings.json';

/** The environment wins over the file, which by default is `appsettings.json` in the working folder. */
export function readSettingValues(environment: Environment, file?: string): SettingValues {
  const values = new SettingValues();
  if (file !== undefined || existsSync(DEFAULT_FILE)) values.addFile(file ?? DEFAULT_FILE);
  return values.addEnvironment(environment);
}
