import { DetailFault, type Details } from '../details';

const ROUTING_WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7, 1];
/** The first two digits that are assigned: 00 to 12, 21 to 32, 61 to 72, and 80. */
const ROUTING_NUMBER = /^(0\d|1[0-2]|[26][1-9]|[37][0-2]|80)\d{7}$/;

export interface UsAccount {
  readonly routingNumber: string;
  readonly accountNumber: string;
  readonly accountType: 'checking' | 'savings';
}

export function isRoutingNumber(code: string): boolean {
  const sum = ROUTING_WEIGHTS.reduce((total, weight, index) => total + weight * Number(code[index]), 0);
  return ROUTING_NUMBER.test(code) && sum > 0 && sum % 10 === 0;
}

export function routingNumberIn(details: Details, name: string): string {
  const code = details.code(name);
  if (!isRoutingNumber(code))
    throw new DetailFault(
      `${name} is not a routing number: nine digits, with an assigned prefix and a right check digit`,
    );
  return code;
}

/** NACHA drops the spaces of an account number, and keeps its hyphens. */
export function usAccountNumberIn(details: Details, name: string): string {
  const code = details.code(name, /\s/g);
  if (!/^[A-Z0-9][A-Z0-9-]{0,16}$/.test(code) || /^[0-]+$/.test(code))
    throw new DetailFault(`${name} must have up to 17 letters, digits or hyphens, and not only zeros`);
  return code;
}

export function accountTypeIn(details: Details, name: string): UsAccount['accountType'] {
  const type = details.text(name)?.toLowerCase() ?? 'checking';
  if (type !== 'checking' && type !== 'savings') throw new DetailFault(`${name} must be checking or savings`);
  return type;
}

/** The owner is `bank` for an employee, and `employer`. */
export function usAccountIn(details: Details, owner: string): UsAccount {
  return {
    routingNumber: routingNumberIn(details, `${owner}.routingNumber`),
    accountNumber: usAccountNumberIn(details, `${owner}.accountNumber`),
    accountType: accountTypeIn(details, `${owner}.accountType`),
  };
}
