import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ConnectionOptions } from '@wagewright/cli-common';
import { fields, matchLetterCase } from '@wagewright/contracts';
import { readDataFile, resolvePath } from '@wagewright/files/node';
import type { Json } from '@wagewright/values';
import { ConsoleError, exitCodes } from './console-arguments';
import { variableNamed } from './user-variables';

const { count, object, optional, optionalObject, text } = fields;
const SETTINGS_FILES = ['apisettings.json', 'appsettings.json'];

const addressShape = { baseUrl: optional(text), port: optional(count), apiKey: optional(text) };
const settingsSchema = object({ ...addressShape, apiSettings: optionalObject(object(addressShape)) });

export interface PlatformChoice extends ConnectionOptions {
  /** Where `data` comes from: `cli`, `env` or `default`. */
  readonly dataSource?: string;
}

interface Address {
  readonly url: string;
  readonly apiKey: string | null;
}

function addressIn(content: Json, source: string): Address | null {
  const refuse = (fault: string): ConsoleError => new ConsoleError(exitCodes.invalidOptions, `${source}: ${fault}`);
  matchLetterCase(settingsSchema, content);
  const { data: settings } = settingsSchema.safeParse(content);
  if (!settings) throw refuse('BaseUrl and ApiKey must be text, and Port a number');
  const { baseUrl, port, apiKey } = settings.apiSettings ?? settings;
  if (!baseUrl) return null;
  if (!/^https?:\/\//i.test(baseUrl) || !URL.canParse(baseUrl))
    throw refuse('BaseUrl must be an address such as http://127.0.0.1');
  const url = new URL(baseUrl);
  if (port) url.port = String(port);
  return { url: url.origin + url.pathname.replace(/\/(api\/?)?$/i, ''), apiKey: apiKey || null };
}

function required(address: Address | null, source: string): Address {
  if (!address) throw new ConsoleError(exitCodes.invalidOptions, `${source} has no BaseUrl`);
  return address;
}

async function addressInFile(name: string): Promise<Address | null> {
  return addressIn((await readDataFile(name)).document.content, name);
}

async function configuredAddress(looksForFiles: boolean): Promise<Address | null> {
  const connection = await variableNamed('PayrollApiConnection');
  if (connection) {
    const pairs = Array.from(
      connection.matchAll(/([^=;]+)=([^;]*)/g),
      ([, name = '', value = '']) => [name.trim(), value.trim()] as const,
    );
    return required(addressIn(Object.fromEntries(pairs), 'PayrollApiConnection'), 'PayrollApiConnection');
  }
  const configuration = await variableNamed('PayrollApiConfiguration');
  if (configuration) return required(await addressInFile(resolvePath(configuration)), configuration);
  for (const name of looksForFiles ? SETTINGS_FILES.map((file) => resolvePath(file)) : []) {
    const address = existsSync(name) ? await addressInFile(name) : null;
    if (address) return address;
  }
  return null;
}

/** Our own options come first, then Payroll Engine's settings, and last the embedded platform. */
export async function connectionOf({ url, data, dataSource = 'default' }: PlatformChoice): Promise<ConnectionOptions> {
  const address = url || dataSource === 'cli' ? null : await configuredAddress(dataSource === 'default');
  const apiKey = (await variableNamed('PayrollApiKey')) || address?.apiKey || null;
  // Command files change the working folder.
  return { url: url || address?.url, data: path.resolve(data), apiKey };
}
