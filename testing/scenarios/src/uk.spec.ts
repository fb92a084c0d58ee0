import {
  addSampleYear,
  entry,
  failuresOf,
  forEmployee,
  importRegulation,
  openEmployer,
  pay,
} from './test-support/employer';
import { isOverHttp } from './test-support/platform';

// The expected amounts were calculated from HMRC's method in exact fractions, apart from the regulation.

const START = '2025-04-01';
const calendarOf = (periodTimeUnit, periodStart = undefined) => ({
  periodTimeUnit,
  firstMonthOfYear: 'April',
  attributes: { 'schedule.firstDayOfYear': 6, 'schedule.periodStart': periodStart },
});
const MONTHLY = calendarOf('CalendarMonth');

const employed = (salary, code = '1257L', start = START, end = null) => [
  entry('Salary', salary, start, end),
  entry('TaxCode', code, start),
  entry('NiCategory', 'A', start),
];
const p45 = (PreviousPay, PreviousTax, left) => entry('PreviousEmployment', { PreviousPay, PreviousTax }, left);
const director = (DirectorMethod, DirectorAppointed, start = START) =>
  entry('Director', { DirectorMethod, DirectorAppointed }, start);

beforeAll(() => importRegulation('UK'));

describe('from April to July', () => {
  let employer, april, may, june, juneAgain, july;
  beforeAll(async () => {
    employer = await openEmployer('UK', MONTHLY, {
      noAllowance: employed(5000, '0T'),
      ...Object.fromEntries(['L', 'M', 'N', 'T'].map((suffix) => [suffix, employed(3000, `1257${suffix}`)])),
      limited: [...employed(500, 'K1000'), entry('Salary', 3000, '2025-05-01')],
      emergency: [
        ...employed(1000, '1257L M1'),
        entry('Salary', 5000, '2025-05-01'),
        entry('Salary', 3000, '2025-06-01'),
        entry('TaxCode', '1257L', '2025-06-01'),
      ],
      joiner: [...employed(3000, '1257L', '2025-06-01'), p45(6000, 780.6, '2025-05-30')],
      joinerOfLastYear: [...employed(3000, '1257L', '2025-06-01'), p45(6000, 780.6, '2025-04-05')],
      raised: employed(3000),
      recoded: employed(3000),
      leaver: [
        ...employed(3000, '1257L', START, '2025-04-30'),
        entry('Leaving', { HasLeft: true }, '2025-05-01'),
        entry('Bonus', 1000, '2025-06-10'),
      ],
      unpaid: employed(3000, '1257L', START, '2025-04-30'),
      loans: [...employed(3000), entry('StudentLoan', { StudentLoanPlan: 'Plan2', PostgraduateLoan: true }, START)],
      ...Object.fromEntries(
        ['Plan1', 'Plan4'].map((plan) => [
          plan,
          [...employed(3000), entry('StudentLoan', { StudentLoanPlan: plan }, START)],
        ]),
      ),
      appointed: [...employed(20_000), director('Annual', '2025-06-01', '2025-06-01')],
      retiring: [...employed(10_000), director('Annual', '2020-01-01'), entry('NiCategory', 'C', '2025-06-01')],
      leavingDirector: [
        ...employed(10_000, '1257L', START, '2025-05-31'),
        director('Alternative', '2020-01-01'),
        entry('Leaving', { HasLeft: true }, '2025-06-01'),
      ],
    });
    april = await pay(employer, '2025-04');
    may = await pay(employer, '2025-05');
    await employer.enter(
      ...forEmployee('raised', entry('Salary', 3300, START)),
      ...forEmployee('recoded', entry('TaxCode', 'BR', START), entry('NiCategory', 'C', START)),
    );
    june = await pay(employer, '2025-06');
    await employer.enter(...forEmployee('raised', entry('Bonus', 500, '2025-06-20')));
    juneAgain = await pay(employer, '2025-06', { employeeIdentifiers: ['raised'] });
    july = await pay(employer, '2025-07', { employeeIdentifiers: ['raised'] });
  });

  it('gives 0T no allowance, and all suffixes the same', () => {
    expect(april.noAllowance.IncomeTax).toBe(1371.66);
    for (const suffix of 'LMNT') expect(april[suffix]).toMatchObject({ IncomeTax: 390.2, NetPay: 2453.64 });
  });

  it('deducts at most half of the pay, and collects the rest later', () => {
    // 266.80 is due in April, and 1,033.60 by May.
    expect([april.limited.IncomeTax, may.limited.IncomeTax]).toEqual([250, 783.6]);
  });

  it('counts the months on the month 1 basis once the code is cumulative', () => {
    expect([april, may, june].map((month) => month.emergency.IncomeTax)).toEqual([0, 952.06, 218.94]);
  });

  it("adds a joiner's pay and tax from an earlier job of the same tax year only", () => {
    expect(april.joiner).toBeUndefined();
    expect(june.joiner).toMatchObject({ IncomeTax: 390.4, EmployeeNi: 156.16 });
    expect(june.joinerOfLastYear.IncomeTax).toBe(0);
  });

  it('taxes a back-dated raise when it is paid, and leaves the earlier deductions as they were', async () => {
    expect(june.raised).toMatchObject({ BackPay: 600, IncomeTax: 570.4, EmployeeNi: 228.16, NetPay: 3101.44 });
    const retroJobs = await employer.retroJobsOf(june.job);
    expect(retroJobs.map(({ periodName }) => periodName)).toEqual(['2025-04', '2025-05']);
    const [corrected] = await employer.resultsOf(retroJobs[0]);
    expect(corrected.wageTypeResults.map(({ wageTypeName }) => wageTypeName)).toEqual([
      'UK.Salary',
      'UK.PeriodEarnings',
    ]);
  });

  it('still taxes that back pay when the month is run again for a bonus', async () => {
    expect(juneAgain.raised).toMatchObject({ TaxablePay: 4400, IncomeTax: 670.4, EmployeeNi: 255.5 });
    // 500, less 100 more tax and 27.34 more National Insurance.
    if (isOverHttp) {
      const register = await employer.call('GET', `/payruns/jobs/${juneAgain.job.id}/register`);
      expect(JSON.stringify(register)).toContain('372.66');
    }
    expect(july.raised).toMatchObject({ Earnings: 3300, IncomeTax: 450.2 });
  });

  it('applies a back-dated code to the year so far, and warns of a back-dated category', () => {
    expect(june.recoded).toMatchObject({ IncomeTax: 1019.4, EmployeeNi: 0 });
    expect(june.warnedOf('The category was changed')).toEqual(['recoded']);
  });

  it('refunds in a month without pay, but not to a leaver, whose later pay is taxed by 0T', () => {
    expect(may.unpaid.IncomeTax).toBe(-209.6);
    expect(may.warnedOf('Tax is refunded')).toEqual(['unpaid']);
    expect(may.leaver).toBeUndefined();
    expect(june.leaver.IncomeTax).toBe(200);
  });

  it('deducts the loans of 2025-26, a postgraduate one on top of a plan', () => {
    expect(april.loans).toMatchObject({ StudentLoan: 56, PostgraduateLoan: 75 });
    expect([april.Plan1.StudentLoan, april.Plan4.StudentLoan]).toEqual([74, 24]);
  });

  it('gives a new director 44 weeks of the thresholds, for the pay since the appointment', () => {
    expect(may.appointed).toMatchObject({ EmployeeNi: 567.5, EmployerNi: 2937.45 });
    expect(june.appointed).toMatchObject({ EmployeeNi: 749.04, EmployerNi: 2365.35, EarningsAtLel: 5500 });
  });

  it("keeps a director's earlier pay in its own category", () => {
    expect([april, may, june].map((month) => month.retiring.EmployeeNi)).toEqual([0, 594.4, 0]);
    expect([april, may, june].map((month) => month.retiring.EmployerNi)).toEqual([750, 1500, 1500]);
  });

  it('settles the alternative method with the last pay of a director who leaves', () => {
    expect([april.leavingDirector.EmployeeNi, may.leavingDirector.EmployeeNi]).toEqual([367.5, 226.9]);
  });

  it.each([
    [entry('TaxCode', '1257', START), 'must be a code such as'],
    [entry('TaxCode', 'K0', START), 'must be a code such as'],
    [entry('TaxCode', 'D2', '2025-05-01'), 'whose flat codes are BR, D0, D1'],
    [entry('NiCategory', 'Q', START), 'must be one of A, B'],
    [entry('StudentLoan', { StudentLoanPlan: 'Plan3' }, START), 'must be one of None'],
    [entry('Director', { DirectorMethod: 'Annual' }, START), 'is needed for a director'],
    [entry('Salary', -1, START), 'cannot be negative'],
    [entry('Bonus', 100, null), 'needs a start date'],
    [p45(100, 200, START), 'cannot be more than PreviousPay'],
    [entry('PreviousEmployment', { PreviousPay: 100 }, START), 'needs a value'],
  ])('refuses a faulty case (%#)', async (faulty, message) => {
    await expect(employer.enter(...forEmployee('L', faulty))).rejects.toThrow(message);
  });

  it('does not let a new code inherit the month 1 basis', async () => {
    const entries = [
      entry('TaxCode', { TaxCode: '0T', Week1Month1: true }, START),
      entry('TaxCode', '1257L', '2025-09-01'),
    ];
    await expect(employer.enter(...forEmployee('L', ...entries))).rejects.toThrow('Enter it with the new code');
  });
});

it('starts each tax year anew, and only with its own figures', async () => {
  const staff = { A: [...employed(3000, '1257L', '2026-03-01'), p45(33_000, 4293.6, '2026-02-27')] };
  const employer = await openEmployer('UK', MONTHLY, staff);
  expect((await pay(employer, '2026-03')).A).toMatchObject({ IncomeTax: 390.4, EarningsAtLel: 542 });

  await employer.enter(...forEmployee('A', entry('Salary', 3300, '2026-03-01')));
  const april = await pay(employer, '2026-04');
  expect(april.job.cycleName).toBe('2026-27');
  expect(april.A).toMatchObject({ BackPay: 300, IncomeTax: 510.2, EmployeeNi: 204.16, EarningsAtLel: 559 });

  expect((await failuresOf(employer, '2027-04')).A).toContain('has no figures for the tax year 2027-28');
  await addSampleYear(employer, 'UK', '2026-27', '2027-28');
  expect((await pay(employer, '2027-04')).A.IncomeTax).toBe(450.2);
});

it('warns of a year that starts in its middle, until the opening balances are imported', async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: employed(3000) });
  const { warnings } = await employer.preview('2025-06');
  expect(warnings).toMatchObject([{ message: expect.stringContaining('import opening balances') }]);

  const balances = Object.entries({ 290: 6000, 400: 6000, 500: 780.6 });
  const wageTypeResults = balances.map(([wageTypeNumber, value]) => ({ wageTypeNumber, value }));
  const job = { ...employer.invocation('2025-05'), divisionName: 'Office', jobStatus: 'Complete' };
  await employer.importJobs([{ ...job, resultSets: [{ employeeIdentifier: 'A', wageTypeResults }] }]);
  const june = await pay(employer, '2025-06');
  expect([june.A.IncomeTax, june.job.warnings]).toEqual([390.4, []]);
});

it.each([
  ['53', 'Week', '2026-03-30', 600, [30_600, 3652.4], [71.6, 71.6], 28.64],
  ['56', 'LunisolarMonth', '2026-03-09', 2400, [28_800, 3400], [324, 286.4], 114.64],
])('taxes week %s on the week 1 basis', async (_, unit, lastStart, salary, before, taxes, contribution) => {
  const earlierStart = new Date(Date.parse(lastStart) - (unit === 'Week' ? 7 : 28) * 86_400_000).toISOString();
  const staff = { A: [...employed(salary, '1257L', earlierStart), p45(...before, '2026-01-31')] };
  const employer = await openEmployer('UK', calendarOf(unit, lastStart), staff);
  // Tax to week 52 is 3,724.00. The next period is paid on 5 April.
  const [week52, extra] = [await pay(employer, earlierStart), await pay(employer, lastStart)];
  expect([week52.A.IncomeTax, extra.A.IncomeTax]).toEqual(taxes);
  expect([extra.job.cycleName, extra.A.EmployeeNi]).toEqual(['2025-26', contribution]);
});

it('names what keeps it from paying an employee', async () => {
  const late = {
    wageTypeNumber: 450,
    name: 'Late',
    valueExpression: "employeeIdentifier === 'late' ? 5 : null",
    collectors: ['UK.Earnings'],
  };
  const staff = {
    noCode: [entry('Salary', 100, START), entry('NiCategory', 'A', START)],
    noCategory: [entry('Salary', 100, START), entry('TaxCode', 'BR', START)],
    noRate: [...employed(100), entry('Hours', 8, '2025-04-10')],
    plan5: [...employed(100), entry('StudentLoan', { StudentLoanPlan: 'Plan5' }, START)],
    late: employed(100),
  };
  const employer = await openEmployer('UK', MONTHLY, staff, [late]);
  expect(await failuresOf(employer, '2025-04')).toEqual({
    noCode: expect.stringContaining('Enter the case TaxCode'),
    noCategory: expect.stringContaining('Enter the case NiCategory'),
    noRate: expect.stringContaining('Enter the case HourlyRate'),
    plan5: expect.stringContaining('no figures for the tax year 2025-26, Plan5'),
    late: expect.stringContaining('Give it a number below 290'),
  });

  await employer.add({ calendars: [{ name: 'Pay' }] });
  expect((await failuresOf(employer, '2025-04')).late).toContain("The calendar's year is not the tax year");
  await expect(employer.add({ calendars: [{ name: 'Pay', ...calendarOf('Week') }] })).rejects.toThrow(
    'needs schedule.periodStart',
  );
});

it('keeps the tax year for an employee who has a calendar of work days', async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: employed(2200, 'BR', '2025-04-17') });
  const employee = { identifier: 'A', firstName: 'Sample', lastName: 'A', divisions: ['Office'], calendar: 'Work' };
  await employer.add({ calendars: [{ name: 'Work', weekMode: 'WorkWeek' }], employees: [employee] });
  // 10 of April's 22 work days.
  expect((await pay(employer, '2025-04')).A).toMatchObject({ Salary: 1000, IncomeTax: 200 });
});
