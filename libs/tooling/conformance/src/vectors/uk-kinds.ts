import { type CalendarTimeUnit, Decimal, Instant, unitsPerYear } from '@wagewright/values';
import { type Expectation, type Fact, fact, type PayYear, type SampleEmployee, type VectorKind } from './model';
import type { Row } from './row';
import { isPennyRow } from './uk-penny-rows';

const FREQUENCIES: Readonly<Record<string, CalendarTimeUnit>> = {
  weekly: 'Week',
  fortnightly: 'BiWeek',
  four_weekly: 'LunisolarMonth',
  monthly: 'CalendarMonth',
  quarterly: 'Quarter',
  annual: 'Year',
};
const UNITS_OF_WEEKS: readonly CalendarTimeUnit[] = ['Week', 'BiWeek', 'LunisolarMonth'];
const WEEKS_PER_YEAR = 52;

const SCENARIO_COLUMNS = ['scenario', 'tax_year', 'frequency', 'period', 'pay', 'pay_to_date'];
/** The regulation takes it from the stored results, so it is compared and not entered. */
const PAY_TO_DATE: Expectation = { column: 'pay_to_date', wageTypes: ['PeriodEarnings'], isToDate: true };
const LONE_ROW_COLUMNS = ['id', 'tax_year', 'frequency', 'pay'];

// The regulation pays nobody without a tax code and a category, also where a file is about one of them only.
const NO_TAX = fact('TaxCode', { TaxCode: 'NT' });
const STANDARD_CATEGORY = fact('NiCategory', { NiCategory: 'A' });

function readPayYear(row: Row): PayYear {
  const text = row.matching('tax_year', /^20\d\d-\d\d$/, 'a tax year such as 2025-26');
  const startYear = Number(text.slice(0, 4));
  if (Number(text.slice(5)) !== (startYear + 1) % 100) row.refuse('tax_year', `${text} is not one tax year`);
  return { country: 'UK', startYear, unit: row.choice('frequency', FREQUENCIES), hasExtraPeriod: false };
}

function readPeriod(row: Row, { unit }: PayYear): number {
  // A year's only payment is listed under its tax week.
  if (unit === 'Year') return Math.min(row.count('period', WEEKS_PER_YEAR + 1), 1);
  return row.count('period', unitsPerYear[unit] + (UNITS_OF_WEEKS.includes(unit) ? 1 : 0));
}

function readCategory(row: Row): Fact {
  return fact('NiCategory', { NiCategory: row.text('category').toUpperCase() });
}

function loneEmployee(row: Row, facts: readonly Fact[], expectations: readonly Expectation[]): SampleEmployee {
  return { year: readPayYear(row), payments: [{ row, period: 1, pay: row.amount('pay'), facts, expectations }] };
}

function groupScenarios(rows: readonly Row[]): [Row, ...Row[]][] {
  return [...Map.groupBy(rows, (row) => row.text('scenario')).values()] as [Row, ...Row[]][];
}

function scenarioEmployee(
  rows: readonly [Row, ...Row[]],
  factsOf: (row: Row, year: PayYear) => Fact[],
  expectations: readonly Expectation[],
): SampleEmployee {
  const year = readPayYear(rows[0]);
  let lastPeriod = 0;

  const payments = rows.map((row) => {
    const { startYear, unit } = readPayYear(row);
    if (startYear !== year.startYear) row.refuse('tax_year', 'It changes within the scenario');
    if (unit !== year.unit) row.refuse('frequency', 'It changes within the scenario');
    const period = readPeriod(row, year);
    if (period <= lastPeriod) row.refuse('period', 'The periods of a scenario must rise from row to row');
    lastPeriod = period;

    if (!row.isEmpty(PAY_TO_DATE.column)) row.amount(PAY_TO_DATE.column);
    return {
      row,
      period,
      pay: row.amount('pay'),
      facts: factsOf(row, year),
      expectations: [PAY_TO_DATE, ...expectations],
    };
  });
  return { year: { ...year, hasExtraPeriod: lastPeriod > unitsPerYear[year.unit] }, payments };
}

function readPayeFacts(row: Row): Fact[] {
  const Week1Month1 = row.choice('basis', { cumulative: 'false', week1_month1: 'true' });
  return [fact('TaxCode', { TaxCode: row.text('tax_code'), Week1Month1 }), STANDARD_CATEGORY];
}

const paye: VectorKind = {
  name: 'UK income tax',
  inputColumns: [...SCENARIO_COLUMNS, 'tax_code', 'basis'],
  expectations: [
    { column: 'expected_tax', wageTypes: ['IncomeTax'] },
    { column: 'expected_tax_to_date', wageTypes: ['IncomeTax'], isToDate: true },
  ],
  buildEmployees: (rows) =>
    groupScenarios(rows).map((scenario) => {
      const { year, payments } = scenarioEmployee(scenario, readPayeFacts, paye.expectations);
      let payToDate = Decimal.zero;
      const marked = payments.map((payment) => {
        payToDate = payToDate.plus(payment.pay);
        return { ...payment, mayDifferByPenny: isPennyRow(year, payment, payToDate) };
      });
      return { year, payments: marked };
    }),
};

const nationalInsurance: VectorKind = {
  name: 'UK National Insurance',
  inputColumns: [...LONE_ROW_COLUMNS, 'category'],
  expectations: [
    { column: 'expected_employee', wageTypes: ['EmployeeNi'] },
    { column: 'expected_employer', wageTypes: ['EmployerNi'] },
    { column: 'expected_total', wageTypes: ['EmployeeNi', 'EmployerNi'] },
    { column: 'expected_earnings_at_lel', wageTypes: ['EarningsAtLel'] },
    { column: 'expected_earnings_lel_to_pt', wageTypes: ['EarningsLelToPt'] },
    { column: 'expected_earnings_pt_to_uel', wageTypes: ['EarningsPtToUel'] },
  ],
  buildEmployees: (rows) =>
    rows.map((row) => loneEmployee(row, [NO_TAX, readCategory(row)], nationalInsurance.expectations)),
};

function readDirectorFacts(row: Row, { startYear }: PayYear): Fact[] {
  const weeksBefore = WEEKS_PER_YEAR - row.count('weeks_as_director', WEEKS_PER_YEAR);
  const appointed = Instant.of(startYear, 4, 6).addDays(7 * weeksBefore);
  const DirectorMethod = row.choice('method', { annual: 'Annual', alternative: 'Alternative' });
  return [NO_TAX, readCategory(row), fact('Director', { DirectorMethod, DirectorAppointed: appointed.toDateString() })];
}

const directors: VectorKind = {
  name: 'UK National Insurance of directors',
  inputColumns: [...SCENARIO_COLUMNS, 'method', 'weeks_as_director', 'category'],
  expectations: [
    { column: 'expected_employee', wageTypes: ['EmployeeNi'] },
    { column: 'expected_employer', wageTypes: ['EmployerNi'] },
    { column: 'expected_employee_to_date', wageTypes: ['EmployeeNi'], isToDate: true },
    { column: 'expected_employer_to_date', wageTypes: ['EmployerNi'], isToDate: true },
  ],
  buildEmployees: (rows) =>
    groupScenarios(rows).map((scenario) => scenarioEmployee(scenario, readDirectorFacts, directors.expectations)),
};

function readLoan(row: Row): Fact {
  const plans = Object.fromEntries([1, 2, 4, 5].map((plan) => [`plan_${plan}`, { StudentLoanPlan: `Plan${plan}` }]));
  return fact(
    'StudentLoan',
    row.choice<Fact['values']>('plan', { ...plans, postgraduate: { PostgraduateLoan: 'true' } }),
  );
}

const studentLoans: VectorKind = {
  name: 'UK student loans',
  inputColumns: [...LONE_ROW_COLUMNS, 'plan'],
  expectations: [{ column: 'expected_deduction', wageTypes: ['StudentLoan', 'PostgraduateLoan'] }],
  buildEmployees: (rows) =>
    rows.map((row) => loneEmployee(row, [NO_TAX, STANDARD_CATEGORY, readLoan(row)], studentLoans.expectations)),
};

export const ukKinds = [paye, nationalInsurance, directors, studentLoans];
