import { Decimal } from '@wagewright/values';
import fc from 'fast-check';
import { details } from '../test-support/orders';
import { findAccountFaults } from './account-checks';
import { accountsOf, splitPay } from './account-split';
import { isRoutingNumber } from './us-account';

function split(attributes, pay) {
  const accounts = accountsOf(details(attributes));
  const parts = splitPay(Decimal.parse(pay), accounts, 2);
  return Object.fromEntries(
    accounts.map((own, index) => [own.details.text('bank.accountNumber'), parts[index].withScale(2).toString()]),
  );
}

const LISTED = [{ accountNumber: '3', amount: '200' }, { accountNumber: '2', percent: '20' }, { accountNumber: '1' }];

it.each([
  [{ 'bank.accountNumber': { 1: '80', 2: '20' } }, '3395.67', { 1: '2716.54', 2: '679.13' }],
  [{ 'bank.accountNumber': { 1: '0.5', 2: '0.5' } }, '0.03', { 1: '0.02', 2: '0.01' }],
  [{ 'bank.accounts': LISTED }, '1200', { 3: '200.00', 2: '200.00', 1: '800.00' }],
  [{ 'bank.accounts': LISTED }, '150', { 3: '150.00', 2: '0.00', 1: '0.00' }],
])('splits by %j', (attributes, pay, parts) => {
  expect(split(attributes, pay)).toEqual(parts);
});

it('splits any pay into parts that add up, and of which none is negative', () => {
  const cents = fc.integer({ min: 1, max: 10_000_000 }).map((units) => Decimal.fromScaled(units, 2));
  const property = fc.property(
    cents,
    fc.array(cents, { maxLength: 3 }),
    fc.array(fc.integer({ min: 1, max: 33 }), { maxLength: 3 }),
    (pay, amounts, percents) => {
      const parts = [
        ...amounts.map((amount) => ({ amount })),
        {},
        ...percents.map((percent) => ({ percent: `${percent}` })),
      ];
      const accounts = accountsOf(details({ 'bank.accounts': parts.map((part) => ({ ...part, accountNumber: '1' })) }));
      const paid = splitPay(pay, accounts, 2);
      expect([Decimal.sum(paid).equals(pay), paid.some((part) => part.isNegative())]).toEqual([true, false]);
    },
  );
  fc.assert(property, { seed: 18, numRuns: 200 });
});

it('notices any one wrong digit of a routing number', () => {
  const valid = '123456780';
  const changed = [...valid].flatMap((_, place) =>
    [...'0123456789'].map((digit) => [...valid].with(place, digit).join('')),
  );
  expect(new Set(changed.filter(isRoutingNumber))).toEqual(new Set([valid]));
});

it.each([
  [{ 'bank.iban': 'DE00 1234' }, 'bank.iban is not a valid IBAN'],
  [{ 'employer.iban': 'DE89370400440532013001' }, 'employer.iban is not a valid IBAN'],
  [{ 'bank.bic': 'NO' }, 'bank.bic is not a valid BIC'],
  [{ 'bank.routingNumber': '999999992' }, 'an assigned prefix'],
  [{ 'bank.accountNumber': Decimal.one }, 'must be text'],
  [{ 'bank.accountNumber': '1'.repeat(18) }, 'up to 17'],
  [{ 'bank.accountType': 'loan' }, 'checking or savings'],
  [{ 'bank.sortCode': '12-34' }, 'bank.sortCode must have 6 digits'],
  [{ 'bank.sortCode': '123456', 'bank.accountNumber': '1234567' }, 'bank.accountNumber must have 8 digits'],
  [{ 'bank.accountNumber': { 1: '80', 2: '30' } }, 'add up to 1 or 100'],
  [{ 'bank.iban': { DE00: '100' } }, 'not a valid IBAN'],
  [{ 'bank.accounts': [{ accountNumber: '1', amount: '5' }] }, 'gets the rest'],
  [{ 'bank.accounts': [{ accountNumber: '1' }, { accountNumber: '2' }] }, 'gets the rest'],
  [{ 'bank.accounts': [{ accountNumber: '1', share: '5' }] }, 'bank.accounts[0] has "share"'],
  [{ 'bank.accounts': [{ accountNumber: '1', amount: '-5' }, { accountNumber: '2' }] }, 'a number above 0'],
  [
    { 'bank.accounts': [...Array(10).fill({ accountNumber: '1', amount: '1' }), { accountNumber: '2' }] },
    '10 accounts at most',
  ],
])('finds the fault of %j', (attributes, fault) => {
  expect(findAccountFaults(attributes)).toEqual([expect.stringContaining(fault)]);
});

it('passes good, missing and unchanged accounts', () => {
  const faulty = { 'bank.iban': 'DE00' };
  expect([
    ...findAccountFaults({
      'bank.iban': 'de89 3704 0044 0532 0130 00',
      'bank.bic': 'E097DEFFXXX',
      'bank.sortCode': '',
    }),
    ...findAccountFaults({ 'bank.routingNumber': '123456780', 'bank.accounts': LISTED }),
    ...findAccountFaults({ ...faulty, colour: 'blue' }, faulty),
  ]).toEqual([]);
});
