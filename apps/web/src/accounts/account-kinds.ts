/** The prefix of the details: `bank` for an employee, and `employer` for a division or a tenant. */
export type AccountOwner = 'bank' | 'employer';

interface AccountKind {
  readonly label: string;
  readonly currency: string;
  /** The detail that only this kind has. */
  readonly key: string;
  readonly parts: Readonly<Record<AccountOwner, readonly string[]>>;
}

export const ACCOUNT_KINDS: readonly [AccountKind, ...AccountKind[]] = [
  {
    label: 'IBAN',
    currency: 'EUR',
    key: 'iban',
    parts: { bank: ['iban', 'bic', 'accountHolder'], employer: ['iban', 'bic'] },
  },
  {
    label: 'United Kingdom',
    currency: 'GBP',
    key: 'sortCode',
    parts: {
      bank: ['sortCode', 'accountNumber', 'accountHolder'],
      employer: ['sortCode', 'accountNumber', 'serviceUserNumber'],
    },
  },
  {
    label: 'United States',
    currency: 'USD',
    key: 'routingNumber',
    parts: {
      bank: ['routingNumber', 'accountNumber', 'accountType', 'accountHolder'],
      employer: ['routingNumber', 'companyId'],
    },
  },
];

export const ACCOUNT_PARTS: Readonly<Record<string, { readonly label: string; readonly description?: string }>> = {
  iban: { label: 'IBAN' },
  bic: { label: 'BIC', description: 'It can be left empty.' },
  sortCode: { label: 'Sort code' },
  routingNumber: { label: 'Routing number' },
  accountNumber: { label: 'Account number' },
  accountType: { label: 'Account type', description: 'Checking, unless you enter savings.' },
  accountHolder: { label: 'Account holder', description: 'By default the employee’s name.' },
  serviceUserNumber: { label: 'Service user number', description: 'Your bank gives you this for Bacs.' },
  companyId: { label: 'Company ID', description: 'Your bank gives you this for NACHA.' },
};
