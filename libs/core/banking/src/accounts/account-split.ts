import { limits } from '@wagewright/contracts';
import { Decimal, isJsonObject, type Json, type JsonObject, quote } from '@wagewright/values';
import { DetailFault, Details } from '../details';
import { allocate } from '../money';

const HUNDRED = Decimal.fromInteger(100);
const ACCOUNT_PARTS = [
  'iban',
  'bic',
  'routingNumber',
  'sortCode',
  'accountNumber',
  'accountType',
  'accountHolder',
  'reference',
];

/** One of an employee's accounts. It gets a fixed amount, or else a percentage of what the fixed amounts leave. */
export interface SplitAccount {
  /** The employee's details, with this account's in place of the usual ones. */
  readonly details: Details;
  readonly amount: Decimal | null;
  readonly percent: Decimal | null;
}

function positiveNumber(value: Json | undefined, name: string): Decimal | null {
  if (value === null || value === undefined) return null;
  const number = Decimal.tryParse(String(value));
  if (!number || number.sign <= 0) throw new DetailFault(`${name} must be a number above 0`);
  return number;
}

function withAccount({ own, inherited }: Details, account: JsonObject): Details {
  return new Details({ ...own, ...account }, inherited);
}

/** The short form, such as `bank.accountNumber: { '1001': 80, '2001': 20 }`. */
function accountsByShare(details: Details, name: string, shares: JsonObject): SplitAccount[] {
  // By account, so that the odd cent goes to the same one in every file.
  const accounts = Object.keys(shares).sort();
  const numbers = accounts.map((account) => Decimal.tryParse(String(shares[account])) ?? Decimal.one.negated());
  const whole = Decimal.sum(numbers);
  if (numbers.some((share) => share.isNegative()) || !(whole.equals(Decimal.one) || whole.equals(HUNDRED)))
    throw new DetailFault(`${name} must give each account a share, and the shares must add up to 1 or 100`);
  return accounts.map((account, index) => ({
    details: withAccount(details, { [name]: account }),
    amount: null,
    percent: (numbers[index] ?? Decimal.zero).times(HUNDRED).dividedBy(whole),
  }));
}

function listedAccount(details: Details, entry: Json, index: number): SplitAccount {
  const place = `bank.accounts[${index}]`;
  if (!isJsonObject(entry)) throw new DetailFault(`${place} must be an object`);
  const { amount, percent, ...parts } = entry;
  const unknown = Object.keys(parts).find((name) => !ACCOUNT_PARTS.includes(name));
  if (unknown !== undefined)
    throw new DetailFault(`${place} has ${quote(unknown)}. It takes amount, percent, ${ACCOUNT_PARTS.join(', ')}`);
  if (!parts['iban'] && !parts['accountNumber']) throw new DetailFault(`${place} needs an iban or an accountNumber`);
  // The bank and the holder may be given once for all accounts, and the account itself may not.
  const shared = { 'bank.iban': null, 'bank.accountNumber': null, 'bank.reference': null };
  const own = Object.fromEntries(Object.entries(parts).map(([name, value]) => [`bank.${name}`, value]));
  const account = {
    details: withAccount(details, { ...shared, ...own }),
    amount: positiveNumber(amount, `${place}.amount`),
    percent: positiveNumber(percent, `${place}.percent`),
  };
  if (account.amount && account.percent) throw new DetailFault(`${place} takes an amount or a percent, and not both`);
  return account;
}

function listedAccounts(details: Details, entries: Json): SplitAccount[] {
  if (!Array.isArray(entries)) throw new DetailFault('bank.accounts must be a list');
  const accounts = entries.map((entry, index) => listedAccount(details, entry, index));
  const rest = HUNDRED.minus(Decimal.sum(accounts.flatMap(({ percent }) => percent ?? [])));
  const takingRest = accounts.filter(({ amount, percent }) => !amount && !percent);
  if (rest.isNegative() || takingRest.length > 1 || (takingRest.length === 0 && !rest.isZero()))
    throw new DetailFault(
      'bank.accounts needs percentages that add up to 100, or one account without amount and percent that gets the rest',
    );
  return accounts.map((account) => (takingRest.includes(account) ? { ...account, percent: rest } : account));
}

/** An employee's one account or several. */
export function accountsOf(details: Details): SplitAccount[] {
  const listed = details.get('bank.accounts');
  const splitName = ['bank.iban', 'bank.accountNumber'].find((name) => isJsonObject(details.get(name)));
  const shares = splitName === undefined ? null : details.get(splitName);
  let accounts: SplitAccount[] = [{ details, amount: null, percent: HUNDRED }];
  if (listed !== null) accounts = listedAccounts(details, listed);
  else if (splitName !== undefined && isJsonObject(shares)) accounts = accountsByShare(details, splitName, shares);
  if (accounts.length > limits.accountsPerEmployee)
    throw new DetailFault(`pay can be split over ${limits.accountsPerEmployee} accounts at most`);
  return accounts;
}

/** What each account gets. The fixed amounts are served first and in their order, as far as the pay reaches. */
export function splitPay(pay: Decimal, accounts: readonly SplitAccount[], places: number): Decimal[] {
  if (accounts.length === 1) return [pay];
  let rest = pay;
  const fixed = accounts.map(({ amount }) => {
    const part = Decimal.min(amount?.withScale(places) ?? Decimal.zero, rest);
    rest = rest.minus(part);
    return part;
  });
  const shares = allocate(
    rest,
    accounts.map(({ percent }) => percent ?? Decimal.zero),
    places,
  );
  return shares.map((share, index) => share.plus(fixed[index] ?? Decimal.zero));
}
