import type { BankFormat } from '@wagewright/contracts';
import { bacs } from './bacs';
import { bankCsv } from './bank-csv';
import type { BankFileFormat } from './bank-format';
import { nacha } from './nacha';
import { sepa } from './sepa';

const OF_ONE_CURRENCY: Record<Exclude<BankFormat, 'csv'>, BankFileFormat> = { sepa, nacha, bacs };

/** Only a CSV file can be in any currency. */
export function bankFileFormat(format: BankFormat, currency: string): BankFileFormat {
  return format === 'csv' ? bankCsv(currency) : OF_ONE_CURRENCY[format];
}

export function currencyOfFormat(format: BankFormat): string | null {
  return format === 'csv' ? null : OF_ONE_CURRENCY[format].currency;
}

export function usualFormatOf(currency: string): BankFormat {
  return (['sepa', 'nacha', 'bacs'] as const).find((format) => currencyOfFormat(format) === currency) ?? 'csv';
}
