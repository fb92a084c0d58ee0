import { readFileSync } from 'node:fs';
import { type SettingSource, SettingsError } from './setting-source';

/** In PEM. Without `ca` the system's authorities count. */
interface TlsFiles {
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

export interface BrokerSettings {
  /** Holds the credential, so it must not be logged. */
  readonly url: string;
  /** Null for a connection in the clear. */
  readonly tls: TlsFiles | null;
}

const SCHEMES = { NATS: ['nats:', 'tls:'], REDIS: ['redis:', 'rediss:'] } as const;

function readPem(source: SettingSource, name: string): string | undefined {
  const file = source.text([name]);
  try {
    return file === null ? undefined : readFileSync(file, 'utf8');
  } catch (error) {
    throw new SettingsError(`${name}: ${file} cannot be read`, { cause: error });
  }
}

export function readBroker(source: SettingSource, name: keyof typeof SCHEMES): BrokerSettings | null {
  const url = source.text([`${name}_URL`]);
  if (url === null) return null;
  const [plain, secure] = SCHEMES[name];
  const scheme = URL.parse(url)?.protocol;
  if (scheme !== plain && scheme !== secure)
    throw new SettingsError(`${name}_URL must be one address that starts with ${plain}// or ${secure}//`);
  const [ca, cert, key] = ['CA', 'CERT', 'KEY'].map((part) => readPem(source, `${name}_${part}_FILE`));
  if (scheme === secure) return { url, tls: { ca, cert, key } };
  if (ca ?? cert ?? key) throw new SettingsError(`With certificate files, ${name}_URL must start with ${secure}//`);
  return { url, tls: null };
}
