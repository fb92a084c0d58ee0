import { type Cents, parseCents, sumOf } from '../money';

export interface Transfer {
  readonly account: string;
  readonly amount: Cents;
}

/** Positions count from 1 and include both ends, as the formats' descriptions have them. */
function field(line: string, first: number, last: number): string {
  return line.slice(first - 1, last).trim();
}

function requireTotal(what: string, stated: string, actual: bigint | number): void {
  if (!/^\d+$/.test(stated) || BigInt(stated) !== BigInt(actual))
    throw new Error(`${what} is "${stated}", and the transfers come to ${actual}`);
}

function totalOf(transfers: readonly Transfer[]): Cents {
  return sumOf(transfers, ({ amount }) => amount);
}

function parseNacha(lines: readonly string[]): Transfer[] {
  if (lines.some(({ length }) => length !== 94)) throw new Error('A record does not have 94 characters');
  const entries = lines.filter((line) => line.startsWith('6'));
  if (entries.some((line) => !['22', '32'].includes(field(line, 2, 3)))) throw new Error('An entry is not a credit');
  const transfers = entries.map((line) => ({ account: field(line, 13, 29), amount: BigInt(field(line, 30, 39)) }));
  const [batch = '', file = ''] = ['8', '9'].map((type) => lines.find((line) => line.startsWith(type)));
  requireTotal("The batch's count", field(batch, 5, 10), transfers.length);
  requireTotal("The batch's credit", field(batch, 33, 44), totalOf(transfers));
  requireTotal("The file's credit", field(file, 44, 55), totalOf(transfers));
  return transfers;
}

function parseBacs(lines: readonly string[]): Transfer[] {
  const withCode = (code: string): Transfer[] =>
    lines
      .filter((line) => /^\d{14}/.test(line) && field(line, 16, 17) === code)
      .map((line) => ({ account: field(line, 7, 14), amount: BigInt(field(line, 36, 46)) }));
  const transfers = withCode('99');
  const trailer = lines.find((line) => line.startsWith('UTL1')) ?? '';
  requireTotal('The contra', String(totalOf(withCode('17'))), totalOf(transfers));
  requireTotal("The trailer's credit", field(trailer, 18, 30), totalOf(transfers));
  requireTotal("The trailer's count", field(trailer, 38, 44), transfers.length);
  return transfers;
}

function parseCsv(lines: readonly string[]): Transfer[] {
  const [titles = [], ...rows] = lines.map((line) => line.split(','));
  return rows.map((cells) => ({
    account: cells[titles.indexOf('Account number')] ?? '',
    amount: parseCents(cells[titles.indexOf('Amount')] ?? ''),
  }));
}

/** Reads a NACHA, Bacs or CSV file. It throws where a bank would reject the file for its control totals. */
export function parseBankFile(name: string, text: string): Transfer[] {
  const lines = text.split(/\r?\n/).filter(Boolean);
  try {
    if (text.startsWith('101')) return parseNacha(lines);
    return text.startsWith('VOL1') ? parseBacs(lines) : parseCsv(lines);
  } catch (error) {
    throw new Error(`The bank file ${name} is faulty. ${(error as Error).message}`, { cause: error });
  }
}
