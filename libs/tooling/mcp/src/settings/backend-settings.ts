import { existsSync } from 'node:fs';
import {
  describeMissingKey,
  parseConnectionString,
  parseDuration,
  readApiAddress,
  readConnectionFile,
  type SettingValues,
} from '@wagewright/dotnet-settings';
import { quote } from '@wagewright/values';

export interface BackendSettings {
  /** Null leaves the platform to the command's own options. */
  readonly url: string | null;
  readonly apiKey: string | null;
  readonly timeoutMs: number;
  readonly allowsInsecureSsl: boolean;
  /** For the person who starts the server, if `url` is used. */
  readonly warning?: string;
}

const SECTION = 'ApiSettings';
const DEFAULT_FILE = 'apisettings.json';
const DEFAULT_TIMEOUT_MS = 100_000;
/** A timer cannot wait for 25 days or more. */
const MAX_TIMEOUT_MS = 7 * 24 * 3_600_000;

/** The connection string, or else the connection file. Null if there is neither, and the ordinary settings count. */
function findConnectionValues(values: SettingValues): SettingValues | null {
  const connection = values.get('PayrollApiConnection');
  if (connection?.value) return parseConnectionString(connection, 'refuse');
  const file = values.text('PayrollApiConfiguration') ?? (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : null);
  return file ? readConnectionFile(file) : null;
}

function readTimeoutMs(source: SettingValues): number {
  const setting = source.get(`${SECTION}:Timeout`);
  if (!setting?.value) return DEFAULT_TIMEOUT_MS;
  const timeoutMs = parseDuration(setting.value);
  if (timeoutMs && timeoutMs <= MAX_TIMEOUT_MS) return timeoutMs;
  throw new Error(`${setting.name} must be a duration such as 00:01:40, not ${quote(setting.value)}`);
}

/** Where Payroll Engine's settings say that the backend is. */
export function readBackendSettings(values: SettingValues): BackendSettings {
  const connectionValues = findConnectionValues(values);
  const source = connectionValues ?? values;
  const address = readApiAddress(source);
  const isMeant = connectionValues !== null || ['Port', 'ApiKey'].some((name) => source.text(`${SECTION}:${name}`));
  if (address === null && isMeant && !values.text('WAGEWRIGHT_URL'))
    throw new Error(`The setting ${SECTION}__BaseUrl is missing`);
  const apiKey = address?.file
    ? address.apiKey
    : (source.text(`${SECTION}:ApiKey`) ?? values.text('WAGEWRIGHT_API_KEY') ?? values.text('PayrollApiKey'));
  return {
    url: address?.url ?? null,
    apiKey,
    timeoutMs: readTimeoutMs(source),
    allowsInsecureSsl: values.oneOf('AllowInsecureSsl', ['true', 'false']) === 'true',
    warning: address?.file && apiKey === null ? describeMissingKey(address.url, address.file) : undefined,
  };
}
