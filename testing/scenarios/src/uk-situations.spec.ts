// A clerk's everyday situations under the UK regulation. The amounts were worked out from HMRC's method, apart from the rules.
import {
  addDivision,
  cancellationOf,
  ending,
  entry,
  forEmployee,
  importRegulation,
  openEmployer,
  pay,
} from './test-support/employer';

const START = '2026-04-01';
const MONTHLY = { firstMonthOfYear: 'April', attributes: { 'schedule.firstDayOfYear': 6 } };
const WEEKLY = {
  ...MONTHLY,
  periodTimeUnit: 'Week',
  attributes: { ...MONTHLY.attributes, 'schedule.periodStart': '2026-04-06', 'schedule.payDayOffset': -2 },
};
const taxed = (start = START) => [entry('TaxCode', '1257L', start), entry('NiCategory', 'A', start)];
const earning = (salary, start = START) => [...taxed(start), entry('Salary', salary, start)];
const leftFrom = (day) => entry('Leaving', { HasLeft: true }, day);
const backFrom = (day) => entry('Leaving', { HasLeft: false }, day);

beforeAll(() => importRegulation('UK'));

describe('from April to August', () => {
  let employer, april, may, june, july, august;
  const enter = (staff) => employer.enter(...Object.entries(staff).flatMap(([name, own]) => forEmployee(name, ...own)));
  beforeAll(async () => {
    const hours = [entry('HourlyRate', 20, START), entry('Hours', 40, '2026-04-10')];
    employer = await openEmployer('UK', MONTHLY, {
      rateChange: [...taxed(), ...hours, entry('HourlyRate', 23, '2026-04-16'), entry('Hours', 48, '2026-04-20')],
      casual: [...taxed(), ...hours, entry('Hours', 10, '2026-04-20')],
      leaver: [...earning(3100), leftFrom('2026-05-16')],
      ended: [...earning(3100), ending('Salary', '2026-05-15')],
      leave: [...earning(3000), entry('UnpaidLeave', true, '2026-04-11', '2026-04-20')],
      zeroSpan: [...earning(3000), entry('Salary', 0, '2026-04-11', '2026-04-20')],
      ...Object.fromEntries(['overpaid', 'writtenOff', 'cut'].map((name) => [name, earning(3000)])),
      ...Object.fromEntries(
        ['rehired', 'rehiredWithP45'].map((name) => [name, [...earning(3000), leftFrom('2026-05-01')]]),
      ),
    });
    april = await pay(employer, '2026-04');
    await enter({
      casual: [entry('HourlyRate', 22, '2026-04-15')],
      leave: [entry('Salary', 3300, START)],
      zeroSpan: [entry('Salary', 3300, START)],
    });
    may = await pay(employer, '2026-05');
    await enter({
      overpaid: [leftFrom('2026-05-01')],
      writtenOff: [leftFrom('2026-05-01')],
      cut: [entry('Salary', 1000, START)],
      rehired: [backFrom('2026-06-01')],
      rehiredWithP45: [
        backFrom('2026-06-01'),
        entry('PreviousEmployment', { PreviousPay: 3000, PreviousTax: 390.2 }, '2026-04-30'),
      ],
    });
    june = await pay(employer, '2026-06');
    await enter({ writtenOff: [entry('Debt', { DebtRepaid: 2000, DebtWrittenOff: 453.44 }, '2026-07-10')] });
    july = await pay(employer, '2026-07');
    august = await pay(employer, '2026-08');
  });

  it('pays hours at the rate of their day', () => {
    expect(april.rateChange.HourlyPay).toBe(40 * 20 + 48 * 23);
  });

  it('pays a back-dated rate in a month without hours, for the hours from its day on', () => {
    expect([may.casual.BackPay, june.casual?.BackPay]).toEqual([10 * 2, undefined]);
  });

  it('stops the salary on leaving, and on an ending', () => {
    for (const name of ['leaver', 'ended']) expect([may[name].Salary, june[name]?.Salary]).toEqual([1500, undefined]);
  });

  it('leaves unpaid leave unpaid under a back-dated raise', () => {
    for (const name of ['leave', 'zeroSpan']) expect([april[name].Salary, may[name].BackPay]).toEqual([2000, 200]);
  });

  it('gives the deductions back with the pay that it takes back, and carries the rest as a debt', () => {
    expect(june.overpaid).toMatchObject({
      ...{ BackPay: -3000, IncomeTax: -390.4, EmployeeNi: -156.16, EmployerNi: -387.45 },
      ...{ NetPay: 0, DebtCarried: -2453.44, DebtBalance: 2453.44 },
    });
    expect(august.overpaid).toMatchObject({ NetPay: 0, DebtBalance: 2453.44 });
    expect(august.warnedOf('still open')).toContain('overpaid');
  });

  it('returns the National Insurance of a cut that is larger than the pay of the month', () => {
    // 1,000 a month is below the threshold of 1,048 and below the free pay, so all of both months comes back.
    expect(june.cut).toMatchObject({
      Earnings: -3000,
      EmployeeNi: -2 * 156.16,
      IncomeTax: -780.6,
      DebtBalance: 1907.08,
    });
    expect(july.cut).toMatchObject({ DebtRecovered: 1000, NetPay: 0, DebtBalance: 907.08 });
    expect(august.cut).toMatchObject({ DebtRecovered: 907.08, NetPay: 92.92, DebtBalance: 0 });
  });

  it('ends a debt that is repaid and written off', () => {
    expect(july.writtenOff).toMatchObject({ DebtRepaid: 2000, DebtWrittenOff: 453.44, DebtBalance: 0, NetPay: 0 });
    expect(august.warnedOf('still open')).not.toContain('writtenOff');
  });

  it("counts a rehire's earlier pay once", () => {
    // Month 3 is taxed on 6,000: 571.00, less April's 390.20.
    expect([june.rehired.IncomeTax, june.rehiredWithP45.IncomeTax]).toEqual([180.8, 180.8]);
  });
});

it('charges a period that is run again on what later periods have left of its pay', async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: earning(5000) });
  // 8% of 4,189 - 1,048, and 2% of the rest.
  expect((await pay(employer, '2026-04')).A.EmployeeNi).toBe(267.5);
  await employer.enter(...forEmployee('A', entry('Salary', 3000, START)));
  // 3,000 bears 156.16, so April returns 111.34.
  expect((await pay(employer, '2026-05')).A.EmployeeNi).toBe(44.82);

  // The bonus takes April from 3,000 to 4,000, and so bears 8% and not 2%.
  await employer.enter(...forEmployee('A', entry('Bonus', 1000, '2026-04-20')));
  expect((await pay(employer, '2026-04')).A.EmployeeNi).toBe(347.5);
  expect((await pay(employer, '2026-04')).A.EmployeeNi).toBe(347.5);
  // May has nothing new, although April's pay has changed since May took some of it back.
  expect((await pay(employer, '2026-05')).A.EmployeeNi).toBe(44.82);
});

it('does the same for a student loan and for tax on the month 1 basis', async () => {
  const standingAlone = [
    entry('StudentLoan', { StudentLoanPlan: 'Plan2' }, START),
    entry('TaxCode', { TaxCode: '1257L', Week1Month1: true }, START),
  ];
  const employer = await openEmployer('UK', MONTHLY, { A: [...earning(5000), ...standingAlone] });
  // 9% of 5,000 - 2,448.75. The tax is 20% of 3,141.67 and 40% of the rest of 3,951.
  expect((await pay(employer, '2026-04')).A).toMatchObject({ StudentLoan: 229, IncomeTax: 952.06 });
  await employer.enter(...forEmployee('A', entry('Salary', 2000, START)));
  // 2,000 bears no repayment, and a tax of 190.20.
  const may = { StudentLoan: -229, IncomeTax: -571.66 };
  expect((await pay(employer, '2026-05')).A).toMatchObject(may);

  // The bonus takes April from 2,000 to 3,000, which bears a repayment of 49 and 200 more in tax.
  await employer.enter(...forEmployee('A', entry('Bonus', 1000, '2026-04-20')));
  const april = { StudentLoan: 278, IncomeTax: 1152.06 };
  expect((await pay(employer, '2026-04')).A).toMatchObject(april);
  expect((await pay(employer, '2026-04')).A).toMatchObject(april);
  expect((await pay(employer, '2026-05')).A).toMatchObject(may);
});

it('taxes someone who comes back in the middle of a period by their code', async () => {
  const staff = { A: [...earning(3000), leftFrom('2026-05-01'), backFrom('2026-06-16')] };
  const employer = await openEmployer('UK', MONTHLY, staff);
  for (const month of ['04', '05']) await pay(employer, `2026-${month}`);
  // 4,500 less three months' free pay of 3,144.78 bears 271.00, and April has deducted 390.20.
  expect((await pay(employer, '2026-06')).A).toMatchObject({ Salary: 1500, IncomeTax: -119.2 });
});

it("does not tax a late leaver's pay anew once it has been taken back", async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: earning(3000) });
  await pay(employer, '2026-04');
  // Two months of 3,000 bear 780.60, of which April has deducted 390.20.
  expect((await pay(employer, '2026-05')).A.IncomeTax).toBe(390.4);
  await employer.enter(...forEmployee('A', leftFrom('2026-05-01')));
  expect((await pay(employer, '2026-06')).A).toMatchObject({ BackPay: -3000, IncomeTax: -390.4 });
  expect((await pay(employer, '2026-05')).A.IncomeTax).toBe(390.4);
});

it('returns the tax on pay after leaving only once', async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: [...earning(900), leftFrom('2026-05-01')] });
  await pay(employer, '2026-04');
  const [bonus, rehire] = forEmployee('A', entry('Bonus', 500, '2026-05-10'), backFrom('2026-06-01'));
  await employer.enter(bonus, rehire);
  // The code 0T takes 20% of the bonus. The year's pay is below the free pay, so the rehire's first month returns that.
  expect((await pay(employer, '2026-05')).A.IncomeTax).toBe(100);
  expect((await pay(employer, '2026-06')).A.IncomeTax).toBe(-100);

  await employer.enter(cancellationOf(bonus), cancellationOf(rehire));
  expect((await pay(employer, '2026-07')).A).toMatchObject({ BackPay: -1400, IncomeTax: 0 });
});

it("keeps the year's pay and tax on a move from weekly to monthly pay", async () => {
  const staff = { A: [...taxed('2026-04-06'), entry('Salary', 700, '2026-04-06', '2026-05-03')] };
  const employer = await openEmployer('UK', WEEKLY, staff);
  for (const day of ['06', '13', '20', '27']) await pay(employer, `2026-04-${day}`);
  await addDivision(employer, 'UK', 'Head office', MONTHLY, { A: earning(3000, '2026-05-01') });
  // 740.60 on 5,800, less the 366.40 of four weeks.
  expect((await pay(employer, '2026-05', { payrunName: 'Head office' })).A.IncomeTax).toBe(374.2);
});

it("recovers last year's overpayment after tax", async () => {
  const employer = await openEmployer('UK', MONTHLY, {
    A: [...taxed('2026-03-01'), entry('Salary', 4000, '2026-03-01')],
  });
  await pay(employer, '2026-03');
  await employer.enter(...forEmployee('A', entry('Salary', 3000, '2026-03-01')));
  const april = await pay(employer, '2026-04');
  expect(april.A).toMatchObject({ TaxablePay: 3000, IncomeTax: 390.2, EarlierYearRepayment: 1000, NetPay: 1453.64 });
  expect(april.warnedOf('earlier tax year')).toEqual(['A']);
});

describe("across the tax year's end", () => {
  let may;
  beforeAll(async () => {
    const staff = { cut: earning(3000, '2026-02-01'), raised: earning(3000, '2026-02-01') };
    const employer = await openEmployer('UK', MONTHLY, staff);
    const mistakes = [
      ...forEmployee('cut', entry('Salary', 2500, '2026-03-01', '2026-03-31')),
      ...forEmployee('raised', entry('Salary', 4000, '2026-02-01')),
    ];
    for (const month of ['02', '03']) await pay(employer, `2026-${month}`);
    await employer.enter(...mistakes);
    await pay(employer, '2026-04');
    await employer.enter(...mistakes.map((mistake) => cancellationOf(mistake)));
    may = await pay(employer, '2026-05');
  });

  it('returns untaxed what was recovered after tax by mistake', () => {
    expect(may.cut).toMatchObject({ TaxablePay: 3000, EarlierYearRepayment: -500, NetPay: 2453.44 + 500 });
  });

  it('takes back pay for last year back from the period that paid it', () => {
    // April's 6,000 bore 287.50, and 3,000 bears 156.16.
    expect(may.raised).toMatchObject({ TaxablePay: 0, EmployeeNi: 24.82 });
    expect(may.warnedOf('Tax is refunded')).toEqual([]);
  });
});

it('returns the deductions of pay that is taken back from a month of the opening balances', async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: earning(3000) });
  const wageTypeResults = Object.entries({ 290: 9000, 400: 9000, 500: 1171 }).map(([wageTypeNumber, value]) => ({
    wageTypeNumber,
    value,
  }));
  const job = { ...employer.invocation('2026-06'), divisionName: 'Office', jobStatus: 'Complete' };
  await employer.importJobs([{ ...job, resultSets: [{ employeeIdentifier: 'A', wageTypeResults }] }]);
  await employer.enter(...forEmployee('A', leftFrom('2026-06-01')));
  expect((await pay(employer, '2026-07')).A).toMatchObject({
    ...{ BackPay: -3000, IncomeTax: -390.4, EmployeeNi: -156.16, EmployerNi: -387.45, DebtBalance: 2453.44 },
  });
});

it("pays a late joiner's first month once, as back pay, and does not advise running it", async () => {
  const employer = await openEmployer('UK', MONTHLY, { A: earning(3000), late: [] });
  await pay(employer, '2026-04');
  await employer.enter(...forEmployee('late', ...earning(3000)));
  const may = await pay(employer, '2026-05');
  expect([may.late.BackPay, may.warnedOf('Run them')]).toEqual([3000, []]);
  expect((await pay(employer, '2026-04', { employeeIdentifiers: ['late'] })).late).toMatchObject({
    TaxablePay: 0,
    NetPay: 0,
  });
});

it('names each missing fact once, for all employees together, before a job is started', async () => {
  const employer = await openEmployer('UK', MONTHLY, {
    A: [entry('Salary', 100, START)],
    B: [entry('Hours', 8, '2026-04-10')],
    C: [entry('Salary', 100, START), entry('TaxCode', 'BR', START)],
    D: earning(100),
  });
  const { missingFacts } = await employer.preview('2026-04');
  const byCase = missingFacts.map(({ message, employeeIdentifiers }) => [
    /the case (\w+)/.exec(message)[1],
    employeeIdentifiers,
  ]);
  expect(Object.fromEntries(byCase)).toEqual({ TaxCode: ['A', 'B'], NiCategory: ['A', 'B', 'C'], HourlyRate: ['B'] });
  expect((await employer.run('2026-04')).errorMessage.split('\n')).toHaveLength(3);
});
