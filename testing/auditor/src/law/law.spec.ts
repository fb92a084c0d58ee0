import { parseCents } from '../money';
import { payeToDate } from './uk-income-tax';
import { nationalInsurance } from './uk-national-insurance';
import { withholding } from './us-taxes';

it.each([
  // 33,435.77 - 3 × 1,048.26 leaves 30,290 whole pounds: 1,885 + 40% × (30,290 - 9,425).
  ['1257L', '33435.77', 3n, '10231.00'],
  ['1257L', '1048.26', 1n, '0'],
  // The code adds 416.67 + 71.59, so 20% of 1,488.
  ['K585', '1000', 1n, '297.60'],
  ['BR', '1000.99', 5n, '200.00'],
])('taxes the code %s on %s after %i months', (code, pay, elapsed, tax) => {
  expect(payeToDate(parseCents(pay), code, 2026, { elapsed, units: 12n })).toBe(parseCents(tax));
});

it.each([
  // 8% of 4,189 - 1,048, and 2% of 811.
  ['A', 'employee', '5000', '267.50'],
  ['A', 'employer', '5000', '687.45'],
  ['M', 'employer', '5000', '121.65'],
  // 8% of 0.07 is 0.0056, which goes down.
  ['A', 'employee', '1048.07', '0'],
  ['A', 'employee', '1048.08', '0.01'],
])('charges the category %s to the %s on %s a month', (category, payer, pay, due) => {
  expect(nationalInsurance(parseCents(pay), category, payer, 12)).toBe(parseCents(due));
});

it.each([
  // (2,900 + 22% × (60,840 - 33,250)) / 52
  [{ status: 'Single', hasMultipleJobs: true, credits: '0', extraWithholding: '0' }, '1170', 52, '172.50'],
  // (2,480 + 12% × (104,000 - 12,900 - 44,100) - 4,400) / 26 + 25
  [{ status: 'MarriedJointly', hasMultipleJobs: false, credits: '4400', extraWithholding: '25' }, '4000', 26, '168.08'],
])('withholds by the form %j', (form, wages, periodsPerYear, tax) => {
  expect(withholding(parseCents(wages), form, periodsPerYear)).toBe(parseCents(tax));
});
