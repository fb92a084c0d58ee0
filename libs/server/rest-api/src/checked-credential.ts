import type { Rights } from '@wagewright/platform';

export interface Credential {
  readonly rights: Rights;
  /** The same for all requests with one key, of one user, or of one OAuth client. */
  readonly identity: string;
}
