import { findAccountFaults } from './account-checks';

const BAD_IBAN = { 'employer.iban': 'DE00 1234' };
const IBAN_FAULT = 'employer.iban is not a valid IBAN';

it.each([
  ['a new faulty account', BAD_IBAN, null, [IBAN_FAULT]],
  ['an unchanged faulty account', { ...BAD_IBAN, 'employer.name': 'New' }, BAD_IBAN, []],
  ['another faulty account in its place', { 'employer.iban': 'DE00 5678' }, BAD_IBAN, [IBAN_FAULT]],
  [
    'a new fault beside an old one',
    { ...BAD_IBAN, 'employer.bic': 'X' },
    BAD_IBAN,
    ['employer.bic is not a valid BIC'],
  ],
  ['an account that is removed', null, BAD_IBAN, []],
])('judges %s', (_, attributes, before, faults) => {
  expect(findAccountFaults(attributes, before)).toEqual(faults);
});
