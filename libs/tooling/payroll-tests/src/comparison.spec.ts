import { exchangeSchema, readWith } from '@wagewright/contracts';
import { Comparison } from './comparison';

function failuresOf(expected, actual, precision = 2) {
  const payrollResults = [expected, actual].map((part) => ({ employeeIdentifier: 'A', payrunJobName: 'May', ...part }));
  const [wanted, found] = readWith(exchangeSchema, { tenants: [{ identifier: 'T', payrollResults }] }).tenants[0]
    .payrollResults;
  const comparison = new Comparison(precision);
  comparison.compare([], wanted, found);
  return comparison.failures.map(({ message }) => message);
}

const wageType = (value, more = {}) => ({ wageTypeResults: [{ wageTypeNumber: '100', value, ...more }] });
const collector = (collectorName, value) => ({ collectorResults: [{ collectorName, value }] });

it('names employee, wage type, expected and actual', () => {
  expect(failuresOf(wageType('10.01'), wageType('10'))).toEqual([
    'Employee A, job May, wage type 100: expected 10.01, actual 10',
  ]);
});

it.each([
  ['10.005', 2, true],
  ['10.0051', 2, false],
  ['10.5', 0, true],
  ['10.51', 0, false],
  ['10.000001', 'exact', false],
])('takes %s for 10 at precision %s: %s', (value, precision, passes) => {
  expect(failuresOf(wageType('10'), wageType(value), precision).length === 0).toBe(passes);
});

it.each([
  ['no value and no result', wageType(null), {}, 0],
  ['no value and 0', wageType(null), wageType('0'), 1],
  ['0 and no result', wageType('0'), {}, 1],
  ['a collector without its namespace', collector('Gross', '1'), collector('DE.Gross', '1'), 0],
  ['tags in another order', wageType('1', { tags: ['a', 'b'] }), wageType('1', { tags: ['b', 'a'] }), 1],
  ['another culture', wageType('1', { culture: 'de-CH' }), wageType('1', { culture: 'en-US' }), 1],
  ['a missing attribute', wageType('1', { attributes: { a: '1' } }), wageType('1'), 1],
  ['a missing custom result', wageType('1', { customResults: [{ source: 'S', value: '1' }] }), wageType('1'), 1],
  [
    'another payrun result',
    { payrunResults: [{ name: 'N', value: 'a' }] },
    { payrunResults: [{ name: 'N', value: 'b' }] },
    1,
  ],
])('compares %s', (_, expected, actual, count) => expect(failuresOf(expected, actual)).toHaveLength(count));
