import type { Credential } from '@wagewright/client';

const TOKEN = 'wagewright.token';
const KEY = 'wagewright.key';
const TENANT = 'wagewright.tenant';

/** A session runs out, so its token may serve other tabs. A key does not, and is forgotten with its tab. */
export function keptCredential(): Credential {
  const token = localStorage.getItem(TOKEN);
  return sessionStorage.getItem(KEY) ?? (token === null ? null : { token });
}

export function keepCredential(credential: Credential): void {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(TOKEN);
  if (typeof credential === 'string') sessionStorage.setItem(KEY, credential);
  else if (credential) localStorage.setItem(TOKEN, credential.token);
}

/** The tenant of the last sign-in. */
export function keptTenantIdentifier(): string {
  return localStorage.getItem(TENANT) ?? '';
}

export function keepTenantIdentifier(identifier: string): void {
  localStorage.setItem(TENANT, identifier);
}
