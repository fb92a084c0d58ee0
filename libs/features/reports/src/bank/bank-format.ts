import type { Decimal, Instant } from '@wagewright/values';
import type { Details } from '../pay/details';

/** Why a payer or payee cannot be in a file. */
export class DetailFault extends Error {}

export interface Transfer<Payee> {
  readonly employeeId: number;
  readonly identifier: string;
  readonly payee: Payee;
  readonly amount: Decimal;
}

export interface Order<Payer, Payee> {
  readonly fileId: string;
  readonly jobId: number;
  readonly periodName: string;
  readonly created: Instant;
  /** Counts the payer's files of the day, from 0. */
  readonly numberOfDay: number;
  readonly executionDate: Instant;
  readonly payer: Payer;
  readonly transfers: readonly Transfer<Payee>[];
}

/** The readers throw a `DetailFault`. */
export interface BankFileFormat<Payer, Payee> {
  readonly currency: string;
  readonly contentType: string;
  readonly extension: string;
  readonly largestAmount: Decimal;
  readPayer(name: string, details: Details): Payer;
  readPayee(name: string, details: Details): Payee;
  write(order: Order<Payer, Payee>): string;
}

/** Letters that are more than a base letter with an accent. */
const LETTERS = new Map(
  Object.entries({
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    đ: 'd',
    ð: 'd',
    þ: 'th',
    ł: 'l',
    ħ: 'h',
    ı: 'i',
    ŧ: 't',
    ŋ: 'n',
    ə: 'e',
    ʻ: "'",
    ʼ: "'",
  }),
);

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘`´]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('&', '+')
    .replace(/\p{L}/gu, (letter) => {
      const plain = LETTERS.get(letter.toLowerCase());
      return plain === undefined ? letter : letter === letter.toLowerCase() ? plain : plain.toUpperCase();
    });
}

/** In SEPA's basic Latin characters, which NACHA has too. Any other becomes a space. */
export function reducedText(text: string): string {
  return withoutAccents(text)
    .replace(/[^A-Za-z0-9/?:().,'+-]+/g, ' ')
    .trim();
}

/** A name that would lose letters is refused, since a bank may check it against the account. */
export function reducedName(name: string, detailName: string): string {
  const reduced = reducedText(name);
  if (reduced === '' || /(?![A-Za-z])\p{L}/u.test(withoutAccents(name)))
    throw new DetailFault(`the name cannot be written in Latin letters; give it in ${detailName}`);
  return reduced;
}

/** Without spaces and hyphens. A number is refused, since it may have lost leading zeros. */
export function codeIn(details: Details, name: string): string {
  const value = details.get(name);
  if (value !== null && typeof value !== 'string') throw new DetailFault(`${name} must be text, in quotes`);
  const code = value?.replace(/[\s-]/g, '').toUpperCase();
  if (!code) throw new DetailFault(`${name} is missing`);
  return code;
}
