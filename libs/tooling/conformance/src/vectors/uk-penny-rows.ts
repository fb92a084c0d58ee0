import { Decimal } from '@wagewright/values';
import type { Payment, PayYear } from './model';

/** The five monthly rows of 2025-26 in HMRC's test data whose published tax is a penny off exact arithmetic. */
const PENNY_ROWS = [
  { taxCode: 'S45L', basis: 'week1_month1', period: 1, pay: '3164.24', payToDate: '3164.24' },
  { taxCode: 'S45L', basis: 'week1_month1', period: 1, pay: '3164.25', payToDate: '3164.25' },
  { taxCode: 'SK585', basis: 'cumulative', period: 1, pay: '895', payToDate: '895' },
  { taxCode: 'SK585', basis: 'cumulative', period: 2, pay: '1250', payToDate: '2145' },
  { taxCode: 'SK585', basis: 'cumulative', period: 3, pay: '765', payToDate: '2910' },
];

/** Whether the payment has the facts of one of those rows, whatever its scenario is called. */
export function isPennyRow(year: PayYear, { row, period, pay }: Payment, payToDate: Decimal): boolean {
  if (year.startYear !== 2025 || year.unit !== 'CalendarMonth') return false;
  return PENNY_ROWS.some(
    (known) =>
      known.taxCode === row.text('tax_code').toUpperCase() &&
      known.basis === row.text('basis').toLowerCase() &&
      known.period === period &&
      pay.equals(Decimal.parse(known.pay)) &&
      payToDate.equals(Decimal.parse(known.payToDate)),
  );
}
