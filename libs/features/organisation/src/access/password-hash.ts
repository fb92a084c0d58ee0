import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { ApiError, limits } from '@wagewright/contracts';

/** One of the settings that OWASP recommends for scrypt: 32 MB for each hash. A stored hash names its own. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const HASH_BYTES = 32;
const LEAST_LENGTH = 8;
const KINDS = [/\p{Nd}/u, /\p{Ll}/u, /\p{Lu}/u, /[^\p{L}\p{Nd}]/u];

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose an accent.
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, options, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

export function checkNewPassword(password: string): void {
  const hasLength = password.length >= LEAST_LENGTH && password.length <= limits.passwordLength;
  if (hasLength && KINDS.every((kind) => kind.test(password))) return;
  throw new ApiError(
    400,
    `A password needs ${LEAST_LENGTH} to ${limits.passwordLength} characters, among them a digit, a lower-case letter, an upper-case letter and a special character`,
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const hash = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), hash.toString('base64')].join('$');
}

/** It takes as long without a hash, so that the time does not tell which users exist. */
export async function matchesHash(password: string, stored: string | null): Promise<boolean> {
  const [, N, r, p, salt = '', hash = ''] = stored?.split('$') ?? [];
  const cost = stored === null ? COST : { N: Number(N), r: Number(r), p: Number(p) };
  const derived = await derive(password, Buffer.from(salt, 'base64'), cost);
  return stored !== null && timingSafeEqual(derived, Buffer.from(hash, 'base64'));
}
