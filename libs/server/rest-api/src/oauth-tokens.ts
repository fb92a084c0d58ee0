import { ApiError } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import type { OAuthSettings } from '@wagewright/platform';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import type { Credential } from './checked-credential';

const ALL_TENANTS = '*';
const READ_SCOPE = 'payroll:read';
const WRITE_SCOPE = 'payroll:write';
const DISCOVERY_TIMEOUT_MS = 5000;
const CLOCK_TOLERANCE_SECONDS = 30;

function isReadOnly(claims: JWTPayload): boolean {
  const scopes = [claims['scope'], claims['scp']]
    .flat()
    .flatMap((scope) => (typeof scope === 'string' ? scope.split(' ') : []));
  return scopes.includes(READ_SCOPE) && !scopes.includes(WRITE_SCOPE);
}

function isFaultOfAuthority(error: unknown): boolean {
  if (!(error instanceof errors.JOSEError)) return true;
  return (
    error instanceof errors.JWKSTimeout || error instanceof errors.JWKSInvalid || error.code === 'ERR_JOSE_GENERIC'
  );
}

/** Checks bearer tokens against the keys that the authority publishes. */
export class OAuthTokens {
  private keys: Promise<JWTVerifyGetKey> | null = null;

  constructor(
    private readonly settings: OAuthSettings,
    private readonly database: Database,
  ) {}

  async credentialOf(token: string): Promise<Credential> {
    const claims = await this.verify(token);
    const { tenantClaim } = this.settings;
    const identifier = claims[tenantClaim];
    if (typeof identifier !== 'string' || !identifier.isWellFormed() || identifier.includes('\0')) {
      throw new ApiError(401, `The token needs the claim ${tenantClaim}, with a tenant's identifier or ${ALL_TENANTS}`);
    }
    const tenantId = identifier === ALL_TENANTS ? null : await this.tenantIdOf(identifier);
    return {
      rights: { tenantId, isReadOnly: isReadOnly(claims), user: null },
      identity: `token ${JSON.stringify([tenantId, claims.sub, claims['client_id'], claims['azp']])}`,
    };
  }

  private async tenantIdOf(identifier: string): Promise<number> {
    const tenant = await this.database.prisma.tenant.findUnique({ where: { identifier }, select: { id: true } });
    if (!tenant) throw new ApiError(401, "The token's tenant does not exist");
    return tenant.id;
  }

  private async verify(token: string): Promise<JWTPayload> {
    const { authority, audience } = this.settings;
    const issuer = authority.replace(/\/$/, '');
    const options = {
      issuer: [issuer, `${issuer}/`],
      audience,
      requiredClaims: ['exp'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    };
    const findKey: JWTVerifyGetKey = async (header, content) => (await this.findKeys())(header, content);
    try {
      return (await jwtVerify(token, findKey, options)).payload;
    } catch (error) {
      if (isFaultOfAuthority(error)) throw new ApiError(503, "The OAuth authority's keys cannot be read; try again");
      throw new ApiError(401, `The token is not valid: ${(error as Error).message}`);
    }
  }

  private findKeys(): Promise<JWTVerifyGetKey> {
    this.keys ??= this.discoverKeysUrl().then(
      (url) => createRemoteJWKSet(url),
      (error: unknown) => {
        this.keys = null;
        throw error;
      },
    );
    return this.keys;
  }

  private async discoverKeysUrl(): Promise<URL> {
    const { authority, keysUrl, requiresHttps } = this.settings;
    if (keysUrl !== null) return new URL(keysUrl);
    const answer = await fetch(`${authority.replace(/\/$/, '')}/.well-known/openid-configuration`, {
      redirect: 'error',
      signal: AbortSignal.timeout(DISCOVERY_TIMEOUT_MS),
    });
    const url = new URL(((await answer.json()) as { jwks_uri: string }).jwks_uri);
    if (requiresHttps && url.protocol !== 'https:') throw new Error('The keys are not at an https address');
    return url;
  }
}
