import { Decimal, Instant } from '@wagewright/values';
import { InvalidArgumentError } from 'commander';

const MAX_PORT = 65_535;

function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

/** For an option that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function portArgument(text: string): number {
  return /^\d+$/.test(text) && Number(text) <= MAX_PORT ? Number(text) : refuse(`Give a number from 0 to ${MAX_PORT}.`);
}

export function dateArgument(text: string): Instant {
  return Instant.tryParse(text) ?? refuse('Give a date such as 2026-01-31.');
}

/** The date as written, whatever time or zone follows it. */
export function dayArgument(text: string): Instant {
  dateArgument(text);
  return dateArgument(/^\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? text).startOfDay();
}

export function periodArgument(text: string): Instant {
  const day = Instant.tryParse(/^\d{4}-\d\d$/.test(text) ? `${text}-01` : text);
  return day ?? refuse('Give a month such as 2026-01, or a day of the period such as 2026-01-12.');
}

export function amountArgument(text: string): Decimal {
  const amount = Decimal.tryParse(text);
  return amount && !amount.isNegative() ? amount : refuse('Give a number such as 10.50.');
}

export function idArgument(text: string): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : refuse('Give a number.');
}
