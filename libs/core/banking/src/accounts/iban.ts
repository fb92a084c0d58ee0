import { isValidIBAN } from 'ibantools';
import { DetailFault, type Details } from '../details';

// The European Payments Council's list of SEPA scheme countries (EPC409-09), as it stood in May 2026.
const IN_EEA = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');
const OUTSIDE_EEA = 'AD AL CH GB GI MC MD ME MK RS SM VA'.split(' ');

/** The pattern of the ISO schema, which allows digits in the first four places. */
const BIC = /^[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?$/;

export function ibanIn(details: Details, name: string): string {
  const iban = details.code(name);
  if (!isValidIBAN(iban)) throw new DetailFault(`${name} is not a valid IBAN`);
  return iban;
}

export function bicIn(details: Details, name: string): string | null {
  const bic = details.has(name) ? details.code(name) : null;
  if (bic !== null && !BIC.test(bic)) throw new DetailFault(`${name} is not a valid BIC`);
  return bic;
}

export function isInEea(iban: string): boolean {
  return IN_EEA.includes(iban.slice(0, 2));
}

export function isInSepa(iban: string): boolean {
  return isInEea(iban) || OUTSIDE_EEA.includes(iban.slice(0, 2));
}
