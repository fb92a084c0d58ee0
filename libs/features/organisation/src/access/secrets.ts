import { randomBytes } from 'node:crypto';
import { contentHash } from '@wagewright/utilities';

const KEY_PREFIX = 'wwk_';
const SESSION_PREFIX = 'wws_';

/** Keys and tokens are 256 random bits, so a fast hash is enough to store them. */
export function hashSecret(secret: string): string {
  return contentHash(secret);
}

export function newApiKey(): string {
  return KEY_PREFIX + randomBytes(32).toString('base64url');
}

export function newSessionToken(): string {
  return SESSION_PREFIX + randomBytes(32).toString('base64url');
}

export function isSessionToken(token: string): boolean {
  return token.startsWith(SESSION_PREFIX);
}
