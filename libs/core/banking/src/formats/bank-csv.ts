import { Decimal } from '@wagewright/values';
import { bicIn, ibanIn } from '../accounts/iban';
import { ukAccountIn } from '../accounts/uk-account';
import { usAccountIn } from '../accounts/us-account';
import type { Details } from '../details';
import { bacs } from './bacs';
import type { BankFileFormat, Clearing, Order, Payee } from './bank-format';
import { reducedName, reducedText } from './bank-text';
import { nacha } from './nacha';
import { sepa } from './sepa';

interface Receiver extends Payee {
  readonly name: string;
  readonly cells: readonly string[];
  readonly reference: string | null;
}

/** How one currency's accounts are written. The first cells say which account it is. */
interface AccountColumns {
  readonly titles: readonly string[];
  readonly identifyingCells: number;
  readonly clearing: Clearing;
  cellsOf(details: Details): string[];
}

const IBAN_COLUMNS: AccountColumns = {
  titles: ['IBAN', 'BIC'],
  identifyingCells: 1,
  clearing: { bankingDays: 'EveryDay', leadDays: 0, timeZone: 'UTC' },
  cellsOf: (details) => [ibanIn(details, 'bank.iban'), bicIn(details, 'bank.bic') ?? ''],
};

const COLUMNS: Partial<Record<string, AccountColumns>> = {
  EUR: { ...IBAN_COLUMNS, clearing: sepa.clearing },
  GBP: {
    titles: ['Sort code', 'Account number'],
    identifyingCells: 2,
    // Online banking pays on the same day.
    clearing: { ...bacs.clearing, leadDays: 0 },
    cellsOf: (details) => Object.values({ ...ukAccountIn(details, 'bank') }),
  },
  USD: {
    titles: ['Routing number', 'Account number', 'Account type'],
    identifyingCells: 2,
    clearing: nacha.clearing,
    cellsOf: (details) => Object.values({ ...usAccountIn(details, 'bank') }),
  },
};

/** Without a comma, and without a sign in front that a spreadsheet would take for a formula, so it needs no quotes. */
function textCell(text: string): string {
  return reducedText(text.replaceAll(',', ' ')).replace(/^[+\- ]+/, '');
}

/** A plain list for online banking. The bank's own form says which account pays. */
export function bankCsv(currency: string): BankFileFormat<null, Receiver> {
  const columns = COLUMNS[currency] ?? IBAN_COLUMNS;
  const write = ({ transfers, periodName, executionDate }: Order<null, Receiver>): string => {
    const rows = transfers.map(({ payee, amount }) => [
      textCell(payee.name),
      ...payee.cells,
      amount.toString(),
      textCell(payee.reference ?? `Pay ${periodName}`),
      currency,
      executionDate.toDateString(),
    ]);
    const titles = ['Name', ...columns.titles, 'Amount', 'Reference', 'Currency', 'Date'];
    return [titles, ...rows].map((row) => `${row.join(',')}\r\n`).join('');
  };
  return {
    currency,
    contentType: 'text/csv; charset=us-ascii',
    extension: 'csv',
    largestAmount: Decimal.maxValue,
    clearing: columns.clearing,
    readPayer: () => null,
    readPayee(name, details) {
      const cells = columns.cellsOf(details);
      const account = cells.slice(0, columns.identifyingCells).join(' ');
      return {
        cells,
        account,
        name: reducedName(name, 'bank.accountHolder'),
        reference: details.text('bank.reference'),
      };
    },
    write,
  };
}
