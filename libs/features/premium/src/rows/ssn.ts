import { createHmac } from 'node:crypto';
import { ApiError } from '@wagewright/contracts';

const LOOKS_LIKE_SSN = /(?<!\d)\d{3}[- ]?\d{2}[- ]?\d{4}(?!\d)/g;

/** For text that is echoed or stored: a shifted column can put a social security number into any field. */
export function withoutSsn(text: string): string {
  return text.replace(LOOKS_LIKE_SSN, '***-**-****');
}

/** There are only a billion numbers, so a hash hides one only with a secret that the database does not hold. */
export class SsnHasher {
  constructor(private readonly secret: string | null) {}

  /** Differs from secret to secret. */
  get check(): string {
    return this.hashOf('check');
  }

  hashOf(digits: string): string {
    if (this.secret === null)
      throw new ApiError(409, 'Rows cannot have an ssn until the operator has set WAGEWRIGHT_PREMIUM_SECRET');
    return createHmac('sha256', this.secret).update(digits).digest('base64url');
  }
}
