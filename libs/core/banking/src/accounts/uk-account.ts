import { DetailFault, type Details } from '../details';
import { ibanIn } from './iban';

export interface UkAccount {
  readonly sortCode: string;
  readonly accountNumber: string;
}

function digitsIn(details: Details, name: string, count: number, example: string): string {
  const code = details.code(name);
  if (!new RegExp(`^\\d{${count}}$`).test(code))
    throw new DetailFault(`${name} must have ${count} digits, such as ${example}`);
  if (/^0+$/.test(code)) throw new DetailFault(`${name} must not be all zeros`);
  return code;
}

export function sortCodeIn(details: Details, name: string): string {
  return digitsIn(details, name, 6, '12-34-56');
}

export function ukAccountNumberIn(details: Details, name: string): string {
  return digitsIn(details, name, 8, '01234567');
}

export function serviceUserNumberIn(details: Details, name: string): string {
  return digitsIn(details, name, 6, '123456');
}

/** The owner is `bank` for an employee, and `employer`. A British IBAN ends in the sort code and the account number. */
export function ukAccountIn(details: Details, owner: string): UkAccount {
  if (!details.has(`${owner}.sortCode`) && /^GB/i.test(details.text(`${owner}.iban`) ?? '')) {
    const iban = ibanIn(details, `${owner}.iban`);
    return { sortCode: iban.slice(8, 14), accountNumber: iban.slice(14) };
  }
  return {
    sortCode: sortCodeIn(details, `${owner}.sortCode`),
    accountNumber: ukAccountNumberIn(details, `${owner}.accountNumber`),
  };
}
