import type { JsonObject } from '@wagewright/values';
import { DetailFault, Details } from '../details';
import { accountsOf } from './account-split';
import { bicIn, ibanIn } from './iban';
import { serviceUserNumberIn, sortCodeIn, ukAccountNumberIn } from './uk-account';
import { accountTypeIn, routingNumberIn, usAccountNumberIn } from './us-account';

type Reader = (details: Details, name: string) => unknown;

function faultOf(check: () => unknown): string[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof DetailFault)) throw error;
    return [error.message];
  }
}

function faultsOfAccount(details: Details, owner: string): string[] {
  const isBritish = details.has(`${owner}.sortCode`) && !details.has(`${owner}.routingNumber`);
  const readers: Record<string, Reader> = {
    iban: ibanIn,
    bic: bicIn,
    routingNumber: routingNumberIn,
    sortCode: sortCodeIn,
    accountNumber: isBritish ? ukAccountNumberIn : usAccountNumberIn,
    accountType: accountTypeIn,
    serviceUserNumber: serviceUserNumberIn,
  };
  return Object.entries(readers)
    .filter(([part]) => details.has(`${owner}.${part}`))
    .flatMap(([part, read]) => faultOf(() => read(details, `${owner}.${part}`)));
}

function faultsOf(attributes: JsonObject): string[] {
  const details = new Details(attributes);
  const faults = faultsOfAccount(details, 'employer');
  const ofSplit = faultOf(() =>
    faults.push(...accountsOf(details).flatMap((own) => faultsOfAccount(own.details, 'bank'))),
  );
  return [...new Set([...ofSplit, ...faults])];
}

/** The details of an employee's accounts as one text, so that two states of them can be compared. */
export function accountKeyOf(attributes: JsonObject | null, names = /^bank\./): string {
  const own = Object.entries(attributes ?? {}).filter(([name, value]) => names.test(name) && value !== null);
  return JSON.stringify(own.sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** A fault starts with the name of its detail, as in "bank.iban is not a valid IBAN". */
export function detailOfFault(fault: string): string {
  return /^[\w.]*/.exec(fault)?.[0] ?? '';
}

/**
 * What no bank would take among the account details that have just been entered. Details that are missing are no fault yet, and
 * a fault that was stored before does not count while its detail stays as it was.
 */
export function findAccountFaults(attributes: JsonObject | null, before: JsonObject | null = null): string[] {
  const names = /^(bank|employer)\./;
  if (attributes === null || accountKeyOf(attributes, names) === accountKeyOf(before, names)) return [];
  const known = before === null ? [] : faultsOf(before);
  const isUnchanged = (name: string): boolean => JSON.stringify(attributes[name]) === JSON.stringify(before?.[name]);
  return faultsOf(attributes).filter(
    (fault) => !(known.includes(fault) && isUnchanged(detailOfFault(fault)) && isUnchanged('bank.accounts')),
  );
}
