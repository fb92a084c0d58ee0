import { ApiError, type BankFile, type BankFormat, type LedgerEntry } from '@wagewright/contracts';
import { ACCOUNT_PARTS } from '../accounts/account-kinds';
import type { Culture } from '../format/culture';
import { counted } from '../format/words';
import type { OpenTotal } from './ledger-totals';

export const FORMAT_NAMES: Readonly<Record<BankFormat, string>> = {
  sepa: 'SEPA',
  nacha: 'NACHA',
  bacs: 'Bacs',
  csv: 'CSV',
};

const WAYS: Readonly<Record<NonNullable<LedgerEntry['method']>, string>> = {
  BankFile: 'by bank file',
  Elsewhere: 'by the system that the job was imported from',
  Cash: 'in cash',
  Cheque: 'by cheque',
  Transfer: 'by a transfer made by hand',
  Other: 'by other means',
};

/** Such as "by cheque". */
export function describeWay({ method, fileId }: Pick<LedgerEntry, 'method' | 'fileId'>): string {
  return fileId === null ? WAYS[method ?? 'Other'] : `by the bank file ${fileId}`;
}

export function describeEntry(entry: LedgerEntry): string {
  const isPlus = entry.amount.sign > 0;
  switch (entry.kind) {
    case 'Due':
      return isPlus ? 'Net pay became due' : 'The net pay was negative, so the employee owes it';
    case 'Reversal':
      return 'The job was taken back, so its pay is no longer due';
    case 'Payment':
      return `${isPlus ? 'Paid back by the employee' : 'Paid'} ${describeWay(entry)}`;
    case 'Return':
      return `The ${isPlus ? 'payment' : 'repayment'} ${describeWay(entry)} came back or was never made`;
    case 'CarriedOver':
      return 'Moved between jobs, which leaves the balance the same';
  }
}

export function describeFile(file: BankFile, culture: Culture): string {
  const { isPrenote, total, currency, transferCount, created, createdBy } = file;
  const transfers = counted(transferCount, isPrenote ? 'prenote' : 'transfer', culture.count(transferCount));
  const content = isPrenote ? transfers : `${culture.money(total, currency)} in ${transfers}`;
  return `${content}, made ${createdBy === null ? '' : `by ${createdBy} `}on ${culture.moment(created)}`;
}

export function describeOpenTotals(totals: readonly OpenTotal[], culture: Culture): string {
  return totals
    .map(
      ({ amount, currency, employeeCount }) =>
        `${culture.money(amount, currency)} for ${counted(employeeCount, 'employee', culture.count(employeeCount))}`,
    )
    .join(' and ');
}

/** The server names options and details as the API and the command line have them. */
export function inDialogWords(text: string): string {
  return text
    .replace(
      'The option presentAccounts (--present-account)',
      'A file in its place, with “Pay the present account of”,',
    )
    .replace('the option further (--further)', 'a further file')
    .replace(/\b(?:bank|employer)\.(\w+)/g, (name, part: string) =>
      ACCOUNT_PARTS[part] ? `“${ACCOUNT_PARTS[part].label}”` : name,
    );
}

/** One line for each cause, without the names of the request's properties. */
export function describeCauses(error: Error): string {
  const problems = error instanceof ApiError ? error.problems : [];
  return inDialogWords(problems.map(({ message }) => message).join('\n') || error.message);
}
