import { Decimal, instant } from '@wagewright/values';
import { Details } from '../details';

export const details = (own) => new Details(own);

/** An order that pays amounts in cents to one account. */
export function orderOf(format, employer, account, cents, more = {}) {
  const payer = format.readPayer('Sample Company', details(employer));
  const payee = format.readPayee(more.name ?? 'Sample Employee', details(account), payer);
  const created = instant('2026-01-27T08:05:00Z');
  const transfers = cents.map((units, employeeId) => ({
    employeeId,
    identifier: 'A',
    position: 0,
    payee,
    amount: Decimal.fromScaled(units, 2),
  }));
  const executionDate = instant('2026-01-30');
  return {
    fileId: 'WW-1-0123456789AB',
    jobId: 1,
    periodName: '2026-01',
    created,
    createdLocally: created,
    numberOfDay: 1,
    executionDate,
    payer,
    transfers,
    ...more,
  };
}
