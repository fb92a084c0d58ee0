import { Decimal, Instant } from '@wagewright/values';

/** What a file says that was made before the ledger existed. Such a file has one transfer for each employee. */
export interface ReadFile {
  readonly executionDate: Instant;
  readonly participants: string | null;
  /** In the order of the file. */
  readonly transfers: readonly { readonly account: string; readonly amount: Decimal }[];
}

function readSepa(content: string): ReadFile {
  const transfers = content.matchAll(/<InstdAmt Ccy="EUR">([\d.]+)<[^]*?<CdtrAcct><Id><IBAN>(\w+)</g);
  return {
    executionDate: Instant.parse(/<ReqdExctnDt><Dt>([\d-]+)</.exec(content)?.[1] ?? ''),
    participants: null,
    transfers: Array.from(transfers, ([, amount = '', account = '']) => ({ account, amount: Decimal.parse(amount) })),
  };
}

function readNacha(content: string): ReadFile {
  const [fileHeader = '', batchHeader = '', ...records] = content.split('\r\n');
  return {
    executionDate: Instant.parse(batchHeader.slice(69, 75).replace(/(..)(..)(..)/, '20$1-$2-$3')),
    participants: `${fileHeader.slice(4, 13)} ${fileHeader.slice(13, 23).trim()}`,
    transfers: records
      .filter((record) => record.startsWith('6'))
      .map((entry) => ({
        account: `${entry.slice(3, 12)} ${entry.slice(12, 29).trim()}`,
        amount: Decimal.fromScaled(BigInt(entry.slice(29, 39)), 2),
      })),
  };
}

export function readFirstReleaseFile(format: string, content: string): ReadFile {
  return format === 'sepa' ? readSepa(content) : readNacha(content);
}
