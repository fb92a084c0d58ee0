import { timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ApiError } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { findKeyRights, findSessionRights, hashSecret, isSessionToken } from '@wagewright/organisation';
import { requireSetting, Settings } from '@wagewright/platform';
import type { FastifyRequest } from 'fastify';
import type { Credential } from './checked-credential';
import { OAuthTokens } from './oauth-tokens';

/** Finds out who a request is from. Nothing is cached, so a revoked key stops working at once. */
@Injectable()
export class Credentials {
  private readonly administratorDigest: Buffer;
  private readonly tokens: OAuthTokens | null;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.administratorDigest = Buffer.from(hashSecret(requireSetting('WAGEWRIGHT_API_KEY', settings.apiKey)));
    this.tokens = settings.oauth && new OAuthTokens(settings.oauth, database);
  }

  async of({ headers }: FastifyRequest): Promise<Credential> {
    const key = headers['api-key'];
    if (typeof key === 'string') return this.ofKey(key);
    const [, token] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    if (!token) throw new ApiError(401, 'Send an API key in the header Api-Key, or a bearer token in Authorization');
    if (isSessionToken(token)) return this.ofSession(token);
    if (!this.tokens) throw new ApiError(401, 'This server takes no OAuth tokens');
    return this.tokens.credentialOf(token);
  }

  private async ofKey(key: string): Promise<Credential> {
    const digest = hashSecret(key);
    const isAdministrator = timingSafeEqual(Buffer.from(digest), this.administratorDigest);
    const rights = isAdministrator
      ? { tenantId: null, isReadOnly: false, user: null }
      : await findKeyRights(this.database, key);
    if (!rights) throw new ApiError(401, 'The API key is wrong or revoked');
    return { rights, identity: `key ${digest}` };
  }

  private async ofSession(token: string): Promise<Credential> {
    const rights = await findSessionRights(this.database, token);
    if (!rights) throw new ApiError(401, 'The session has ended; sign in again');
    return { rights, identity: `user ${rights.user?.id}` };
  }
}
