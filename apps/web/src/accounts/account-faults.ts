import { findAccountFaults } from '@wagewright/banking';
import type { JsonObject } from '@wagewright/values';

/** A fault starts with the name of its detail, as in "bank.iban is not a valid IBAN". */
export function detailOfFault(fault: string): string {
  return /^[\w.]*/.exec(fault)?.[0] ?? '';
}

/** What no bank would take. A fault that was stored before does not count while its detail stays as it was. */
export function findNewAccountFaults(attributes: JsonObject | null, before: JsonObject | null): string[] {
  const known = findAccountFaults(before);
  const isUnchanged = (name: string): boolean => JSON.stringify(attributes?.[name]) === JSON.stringify(before?.[name]);
  return findAccountFaults(attributes, before).filter(
    (fault) => !(known.includes(fault) && isUnchanged(detailOfFault(fault)) && isUnchanged('bank.accounts')),
  );
}
