import { existsSync } from 'node:fs';
import { quote } from '@wagewright/values';
import { SettingValues } from './setting-values';

export interface BackendSettings {
  /** Null leaves the platform to the command's own options. */
  readonly url: string | null;
  readonly apiKey: string | null;
  readonly timeoutMs: number;
  readonly allowsInsecureSsl: boolean;
}

const SECTION = 'ApiSettings';
const USUAL_FILE = 'apisettings.json';
const USUAL_TIMEOUT_MS = 100_000;
const MAX_PORT = 65_535;
const DURATION = /^(\d\d?):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/;

function fromConnectionText(text: string): SettingValues {
  const values = new SettingValues();
  for (const part of text.split(';').filter((candidate) => candidate.trim() !== '')) {
    const [, name, value = ''] = /^\s*(BaseUrl|Port|Timeout|ApiKey)\s*=(.*)$/is.exec(part) ?? [];
    // The part is not quoted, since it may be the key.
    if (!name) throw new Error('PayrollApiConnection must be like BaseUrl=…; Port=…; Timeout=…; ApiKey=…');
    values.set(`${SECTION}:${name}`, value, `${name} of PayrollApiConnection`);
  }
  return values;
}

/** The first of Payroll Engine's sources that is there. Null if it is the ordinary settings. */
async function ownSourceOf(values: SettingValues): Promise<SettingValues | null> {
  const connection = values.text('PayrollApiConnection');
  if (connection) return fromConnectionText(connection);
  const file = values.text('PayrollApiConfiguration') ?? (existsSync(USUAL_FILE) ? USUAL_FILE : null);
  return file ? new SettingValues().addFile(file, SECTION) : null;
}

function urlOf(source: SettingValues): string | null {
  const base = source.get(`${SECTION}:BaseUrl`);
  if (!base?.value) return null;
  const url = URL.parse(base.value);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new Error(`${base.name} must be an address such as http://127.0.0.1:8640`);
  const port = source.get(`${SECTION}:Port`);
  if (port?.value && !(/^\d+$/.test(port.value) && Number(port.value) <= MAX_PORT))
    throw new Error(`${port.name} must be a number from 0 to ${MAX_PORT}, not ${quote(port.value)}`);
  if (port && Number(port.value) > 0) url.port = port.value;
  return url.origin + url.pathname;
}

function timeoutOf(source: SettingValues): number {
  const given = source.get(`${SECTION}:Timeout`);
  if (!given?.value) return USUAL_TIMEOUT_MS;
  const [, hours, minutes, seconds] = DURATION.exec(given.value) ?? [];
  const timeoutMs = Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
  if (timeoutMs > 0) return timeoutMs;
  throw new Error(`${given.name} must be a duration such as 00:01:40, not ${quote(given.value)}`);
}

/** Where Payroll Engine's settings say that the backend is. */
export async function readBackendSettings(values: SettingValues): Promise<BackendSettings> {
  const ownSource = await ownSourceOf(values);
  const source = ownSource ?? values;
  const url = urlOf(source);
  const isMeant = ownSource !== null || ['Port', 'ApiKey'].some((name) => source.text(`${SECTION}:${name}`));
  if (url === null && isMeant && !values.text('WAGEWRIGHT_URL'))
    throw new Error(`The setting ${SECTION}__BaseUrl is missing`);
  // A file that happens to lie in the working folder must not be sent the key of the environment.
  const mayBorrowKey = !source.get(`${SECTION}:BaseUrl`)?.isFromFile;
  const borrowedKey = mayBorrowKey ? (values.text('WAGEWRIGHT_API_KEY') ?? values.text('PayrollApiKey')) : null;
  return {
    url,
    apiKey: source.text(`${SECTION}:ApiKey`) ?? borrowedKey,
    timeoutMs: timeoutOf(source),
    allowsInsecureSsl: values.oneOf('AllowInsecureSsl', ['true', 'false']) === 'true',
  };
}
