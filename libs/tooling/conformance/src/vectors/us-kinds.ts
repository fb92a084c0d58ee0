import type { CalendarTimeUnit } from '@wagewright/values';
import { type Fact, fact, type SampleEmployee, type VectorKind } from './model';
import type { Row } from './row';

const FREQUENCIES: Readonly<Record<string, { unit: CalendarTimeUnit; facts?: Fact[] }>> = {
  daily: { unit: 'Week', facts: [fact('DaysPaid', { DaysPaid: '1' })] },
  weekly: { unit: 'Week' },
  biweekly: { unit: 'BiWeek' },
  semimonthly: { unit: 'SemiMonth' },
  monthly: { unit: 'CalendarMonth' },
  quarterly: { unit: 'Quarter' },
  semiannual: { unit: 'SemiYear' },
};

const FILING_STATUSES = { married_joint: 'MarriedJointly', head_of_household: 'HeadOfHousehold', single: 'Single' };

/** Each column of the IRS's table is another Form W-4. */
const COLUMNS = Object.entries(FILING_STATUSES)
  .flatMap(([name, W4FilingStatus]) => [
    { column: `expected_${name}`, form: fact('FormW4', { W4FilingStatus }) },
    { column: `expected_${name}_step2`, form: fact('FormW4', { W4FilingStatus, W4MultipleJobs: 'true' }) },
  ])
  .map(({ column, form }) => ({ form, expectation: { column, wageTypes: ['IncomeTax'] } }));

function employeesOfRow(row: Row): SampleEmployee[] {
  const { unit, facts = [] } = row.choice('frequency', FREQUENCIES);
  const startYear = Number(row.matching('tax_year', /^20\d\d$/, 'a year such as 2026'));
  const pay = row.amount('midpoint_wage');

  return COLUMNS.map(({ form, expectation }) => ({
    year: { country: 'US', startYear, unit, hasExtraPeriod: false },
    payments: [{ row, period: 1, pay, facts: [form, ...facts], expectations: [expectation] }],
  }));
}

const wageBrackets: VectorKind = {
  name: 'US wage brackets',
  inputColumns: ['id', 'tax_year', 'frequency', 'wage_at_least', 'wage_less_than', 'midpoint_wage'],
  expectations: COLUMNS.map(({ expectation }) => expectation),
  buildEmployees: (rows) => rows.flatMap(employeesOfRow),
};

export const usKinds = [wageBrackets];
