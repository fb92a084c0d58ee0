import { isIP } from 'node:net';
import { type SettingNames, SettingsError, SettingSource } from './setting-source';

export interface RateLimit {
  /** 0 is no limit. */
  readonly permits: number;
  readonly windowSeconds: number;
}

export interface OAuthSettings {
  readonly authority: string;
  readonly audience: string;
  /** Null finds it through the authority's discovery document. */
  readonly keysUrl: string | null;
  readonly tenantClaim: string;
  readonly requiresHttps: boolean;
}

export interface CorsSettings {
  /** None switches it off. */
  readonly origins: readonly string[];
  readonly methods: readonly string[];
  readonly headers: readonly string[];
  readonly allowsCredentials: boolean;
  readonly preflightSeconds: number;
}

export interface Network {
  readonly address: string;
  readonly prefix: number;
  readonly family: 'ipv4' | 'ipv6';
}

const SECONDS_OF_DAY = 86_400;
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS'];
const USUAL_HEADERS = ['Content-Type', 'Authorization', 'Api-Key', 'Auth-Tenant', 'Idempotency-Key'];

/** The administrator's key, under any of its names. */
export function readApiKey(source: SettingSource): string | null {
  const inSection = source.text([null, 'Authentication:ApiKey']);
  return source.text(['WAGEWRIGHT_API_KEY']) ?? source.text(['PayrollApiKey']) ?? inSection;
}

export function readRateLimit(source: SettingSource, own: string, ...sections: string[]): RateLimit {
  const paths = (name: string): string[] => sections.map((section) => `RateLimiting:${section}:${name}`);
  return {
    permits: source.integer([own, ...paths('PermitLimit')], 0, 1_000_000_000) ?? 0,
    windowSeconds: source.integer([`${own}_WINDOW_SECONDS`, ...paths('WindowSeconds')], 1, SECONDS_OF_DAY) ?? 60,
  };
}

export function readOAuth(source: SettingSource): OAuthSettings | null {
  // Mode None is refused: nothing answers without a credential.
  const mode = source.oneOf([null, 'Authentication:Mode'], ['ApiKey', 'OAuth']);
  const requiresHttps =
    source.flag(['WAGEWRIGHT_OAUTH_REQUIRE_HTTPS', 'Authentication:OAuth:RequireHttpsMetadata']) ?? true;
  const address = (names: SettingNames): string | null =>
    source.read(names, requiresHttps ? 'an https address' : 'an http or https address', (text) =>
      URL.canParse(text) && (requiresHttps ? /^https:/i : /^https?:/i).test(text) ? text : undefined,
    );
  const authority = address(['WAGEWRIGHT_OAUTH_AUTHORITY', 'Authentication:OAuth:Authority']);
  const audience = source.text(['WAGEWRIGHT_OAUTH_AUDIENCE', 'Authentication:OAuth:Audience']);
  const keysUrl = address(['WAGEWRIGHT_OAUTH_JWKS_URL']);
  if (mode === 'ApiKey' || (mode ?? authority ?? audience ?? keysUrl) === null) return null;
  if (authority === null || audience === null) {
    throw new SettingsError('OAuth needs both WAGEWRIGHT_OAUTH_AUTHORITY and WAGEWRIGHT_OAUTH_AUDIENCE');
  }
  return {
    authority,
    audience,
    keysUrl,
    requiresHttps,
    tenantClaim: source.text(['WAGEWRIGHT_OAUTH_TENANT_CLAIM']) ?? 'tenant',
  };
}

export function readCors(source: SettingSource): CorsSettings {
  const origin = (text: string): string | undefined =>
    text === '*' || URL.parse(text)?.origin === text ? text : undefined;
  const word = (text: string): string | undefined => (/^[\w*-]+$/.test(text) ? text : undefined);
  const origins =
    source.list(
      ['WAGEWRIGHT_CORS_ORIGINS', 'Cors:AllowedOrigins'],
      '* or origins such as https://pay.example',
      origin,
    ) ?? [];
  const allowsCredentials = source.flag(['WAGEWRIGHT_CORS_CREDENTIALS', 'Cors:AllowCredentials']) ?? false;
  return {
    origins,
    methods: source.list(['WAGEWRIGHT_CORS_METHODS', 'Cors:AllowedMethods'], 'names of methods', word) ?? USUAL_METHODS,
    headers: source.list(['WAGEWRIGHT_CORS_HEADERS', 'Cors:AllowedHeaders'], 'names of headers', word) ?? USUAL_HEADERS,
    allowsCredentials: allowsCredentials && !origins.includes('*'),
    preflightSeconds:
      source.integer(['WAGEWRIGHT_CORS_PREFLIGHT_SECONDS', 'Cors:PreflightMaxAgeSeconds'], 0, SECONDS_OF_DAY) ?? 600,
  };
}

export function readNetworks(source: SettingSource, name: string): Network[] {
  const networks = source.list([name], 'addresses or networks such as 10.1.0.0/16', (text): Network | undefined => {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
    const bits = isIP(address) === 4 ? 32 : 128;
    if (isIP(address) === 0 || Number(prefix ?? bits) > bits) return undefined;
    return { address, prefix: Number(prefix ?? bits), family: bits === 32 ? 'ipv4' : 'ipv6' };
  });
  return networks ?? [];
}
