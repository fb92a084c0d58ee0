import { randomBytes } from 'node:crypto';

export const IDENTIFIER_LENGTH = 24;

export function newIdentifier(): string {
  return randomBytes(IDENTIFIER_LENGTH / 2).toString('hex');
}
