import { parseVectorFile } from './vector-file';

const HEADER = 'scenario,tax_year,frequency,period,tax_code,basis,pay,pay_to_date,expected_tax,expected_tax_to_date';

it.each([
  [['2025-26,monthly,1,S45L,week1_month1,3164.24'], [true]],
  [['2025-26,monthly,1,s45l,week1_month1,3164.250'], [true]],
  [['2025-26,monthly,1,S45L,week1_month1,3164.26'], [false]],
  [['2025-26,monthly,1,S45L,cumulative,3164.24'], [false]],
  [['2025-26,monthly,1,45L,week1_month1,3164.24'], [false]],
  [['2025-26,weekly,1,S45L,week1_month1,3164.24'], [false]],
  [['2026-27,monthly,1,S45L,week1_month1,3164.24'], [false]],
  [
    [895, 1250, 765, 765].map((pay, index) => `2025-26,monthly,${index + 1},SK585,cumulative,${pay}`),
    [true, true, true, false],
  ],
  [[900, 1250].map((pay, index) => `2025-26,monthly,${index + 1},SK585,cumulative,${pay}`), [false, false]],
])('allows a penny in %j: %j', (rows, allowed) => {
  const { employees } = parseVectorFile('f.csv', [HEADER, ...rows.map((row) => `any name,${row},,1,`)].join('\n'));
  expect(employees[0].payments.map(({ mayDifferByPenny }) => mayDifferByPenny)).toEqual(allowed);
});
