import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ConnectionOptions } from '@wagewright/cli-common';
import {
  type ApiAddress,
  parseConnectionString,
  readApiAddress,
  readConnectionFile,
  SettingsError,
  type SettingValues,
} from '@wagewright/dotnet-settings';
import { resolvePath } from '@wagewright/files/node';
import { findVariable } from './user-variables';

const SETTINGS_FILES = ['apisettings.json', 'appsettings.json'];

export interface PlatformChoice extends ConnectionOptions {
  /** Where `data` comes from: `cli`, `env` or `default`. */
  readonly dataSource?: string;
}

function requireAddress(values: SettingValues, source: string): ApiAddress {
  const address = readApiAddress(values);
  if (!address) throw new SettingsError(`${source} has no BaseUrl`);
  return address;
}

async function findConfiguredAddress(looksForFiles: boolean): Promise<ApiAddress | null> {
  const connection = await findVariable('PayrollApiConnection');
  if (connection) return requireAddress(parseConnectionString(connection, 'ignore'), connection.name);
  const configuration = await findVariable('PayrollApiConfiguration');
  if (configuration) return requireAddress(readConnectionFile(resolvePath(configuration.value)), configuration.value);
  for (const name of looksForFiles ? SETTINGS_FILES.map((file) => resolvePath(file)) : []) {
    const address = existsSync(name) ? readApiAddress(readConnectionFile(name)) : null;
    if (address) return address;
  }
  return null;
}

/** Our own options come first, then Payroll Engine's settings, and last the embedded platform. */
export async function resolveConnection({
  url,
  data,
  dataSource = 'default',
}: PlatformChoice): Promise<ConnectionOptions> {
  const address = url || dataSource === 'cli' ? null : await findConfiguredAddress(dataSource === 'default');
  const urlFile = address?.file ?? undefined;
  const environmentKey = urlFile ? null : await findVariable('PayrollApiKey');
  return {
    url: url || address?.url.replace(/\/(api\/?)?$/i, ''),
    urlFile,
    // Command files change the working folder.
    data: path.resolve(data),
    apiKey: environmentKey?.value ?? address?.apiKey ?? null,
  };
}
