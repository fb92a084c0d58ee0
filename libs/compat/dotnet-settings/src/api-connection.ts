import { quote } from '@wagewright/values';
import { readSettingsFile, type Setting, SettingsError, SettingValues } from './setting-values';

// Payroll Engine's clients find their server in a connection string, in a file, or in the section `ApiSettings` of
// their settings. The first two are read into that section, so that `readApiAddress` serves all three.

const SECTION = 'ApiSettings';
const MAX_PORT = 65_535;

export interface ApiAddress {
  readonly url: string;
  /** The `ApiKey` of the same section or connection string. */
  readonly apiKey: string | null;
  /**
   * The file that gave `BaseUrl`, if one did. Anyone may have left a file in the working folder, so such an
   * address gets `apiKey` or no key, and never `WAGEWRIGHT_API_KEY` or `PayrollApiKey`.
   */
  readonly file: string | null;
}

/** Reads `BaseUrl=…; Port=…; Timeout=…; ApiKey=…`. Its parts count as coming from the same file as the whole. */
export function parseConnectionString({ name, value, file }: Setting, otherParts: 'refuse' | 'ignore'): SettingValues {
  const values = new SettingValues();
  for (const part of value.split(';').filter((candidate) => candidate.trim() !== '')) {
    const [, key, text = ''] = /^\s*(BaseUrl|Port|Timeout|ApiKey)\s*=(.*)$/is.exec(part) ?? [];
    if (key) values.set(`${SECTION}:${key}`, text, `${key} of ${name}`, file);
    // The message does not quote the part, since it may be the key.
    else if (otherParts === 'refuse')
      throw new SettingsError(`${name} must be like BaseUrl=…; Port=…; Timeout=…; ApiKey=…`);
  }
  return values;
}

/** Reads a file that has `BaseUrl` and the other properties in its section `ApiSettings`, or else at its top. */
export function readConnectionFile(file: string): SettingValues {
  const content = readSettingsFile(file);
  const values = new SettingValues().addJson(file, '', content);
  return values.below(SECTION).length > 0 ? values : new SettingValues().addJson(file, SECTION, content);
}

/** Null if there is no `BaseUrl`. A `Port` of 0 leaves the port as `BaseUrl` has it. */
export function readApiAddress(values: SettingValues): ApiAddress | null {
  const base = values.get(`${SECTION}:BaseUrl`);
  if (!base?.value) return null;
  const url = URL.parse(base.value);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new SettingsError(`${base.name} must be an address such as http://127.0.0.1:8640`);
  const port = values.get(`${SECTION}:Port`);
  if (port?.value && !(/^\d+$/.test(port.value) && Number(port.value) <= MAX_PORT))
    throw new SettingsError(`${port.name} must be a number from 0 to ${MAX_PORT}, not ${quote(port.value)}`);
  if (port && Number(port.value) > 0) url.port = port.value;
  return { url: url.origin + url.pathname, apiKey: values.text(`${SECTION}:ApiKey`), file: base.file };
}

/** Tells the user why an address from a file gets no key, and what to do about it. */
export function describeMissingKey(url: string, file: string): string {
  return (
    `No key is sent to ${url}. That address comes from ${file}, and the environment's key is never sent to an ` +
    'address from a file. Write ApiKey beside BaseUrl there, or name the address with --url or WAGEWRIGHT_URL.'
  );
}
