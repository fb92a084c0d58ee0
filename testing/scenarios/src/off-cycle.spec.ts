// Off-cycle pay and pay days. A job's results are its period's amounts so far, and were worked out from HMRC's and the IRS's methods.
import { entry, forEmployee, importRegulation, openEmployer, pay } from './test-support/employer';

const offCycle = (payDay, more = {}) => ({ offCycle: true, payDay, ...more });
const payDayOf = ({ job }) => job.payDay.slice(0, 10);
const codesOf = ({ job }) => job.warnings.map(({ code }) => code);

beforeAll(() => Promise.all(['US', 'UK'].map(importRegulation)));

describe('in the US', () => {
  const earning = (salary, start = '2026-01-01') => [
    entry('FormW4', { W4FilingStatus: 'Single' }, start),
    entry('Salary', salary, start),
  ];

  it('pays a bonus alone before and after the regular job, and nothing else', async () => {
    const own = [
      {
        wageTypeNumber: 130,
        name: 'Car',
        valueExpression: "employeeIdentifier === 'car' ? 200 : null",
        collectors: ['US.Earnings'],
      },
      {
        wageTypeNumber: 600,
        name: 'Dues',
        valueExpression: "employeeIdentifier === 'car' ? 30 : null",
        collectors: ['US.Deductions'],
        attributes: { 'offCycle.hold': true },
      },
    ];
    const bonus = () => entry('Bonus', 1000, '2026-02-09');
    const staff = {
      early: [...earning(4000), bonus(), entry('Bonus', 50, '2026-02-25')],
      car: [...earning(4000), bonus()],
      late: earning(4000),
    };
    const employer = await openEmployer('US', undefined, staff, own);
    await pay(employer, '2026-01');

    // 22% of income tax and 7.65% of Social Security and Medicare leave 703.50.
    const before = await pay(employer, '2026-02', offCycle('2026-02-10'));
    expect([before.early.NetPay, before.car.NetPay, before.late, before.early.Salary]).toEqual([
      703.5,
      703.5,
      undefined,
      undefined,
    ]);
    expect([payDayOf(before), before.warnedOf('pays nothing'), before.warnedOf('starts after the pay day')]).toEqual([
      '2026-02-10',
      ['late'],
      ['early'],
    ]);

    // The salary leaves 3,395.67, and the second bonus 35.17.
    const regular = await pay(employer, '2026-02');
    expect([regular.early.NetPay, regular.late.NetPay, regular.car.Car, regular.car.Dues]).toEqual([
      4134.34, 3395.67, 200, 30,
    ]);
    expect([payDayOf(regular), codesOf(regular)]).toEqual(['2026-02-27', []]);

    // The raise is not this job's to pay, so March pays it as back pay.
    await employer.enter(...forEmployee('late', bonus(), entry('Salary', 4100, '2026-02-01')));
    const after = await pay(employer, '2026-02', offCycle('2026-03-03', { employeeIdentifiers: ['late', 'early'] }));
    expect([after.late.NetPay, after.late.Salary, after.early]).toEqual([4099.17, undefined, undefined]);
    expect((await pay(employer, '2026-03')).late.BackPay).toBe(100);
  });

  it('takes an incremental job before the regular one for off-cycle, unless it is told otherwise', async () => {
    const bonus = () => entry('Bonus', 1000, '2026-02-09');
    const employer = await openEmployer('US', undefined, {
      A: [...earning(4000), bonus()],
      B: [...earning(4000), bonus()],
    });
    await pay(employer, '2026-01', { evaluationDate: '2026-01-31' });
    const incremental = (name, more) => ({
      jobResult: 'Incremental',
      employeeIdentifiers: [name],
      evaluationDate: '2026-02-10',
      ...more,
    });
    const assumed = await pay(employer, '2026-02', incremental('A'));
    expect([assumed.A.NetPay, payDayOf(assumed), codesOf(assumed)]).toEqual([
      703.5,
      '2026-02-10',
      ['off-cycle-assumed'],
    ]);
    expect((await pay(employer, '2026-02', incremental('B', { offCycle: false }))).B.NetPay).toBe(4099.17);
  });

  it('warns of a period that has had only an off-cycle job, and pays nobody its salary as back pay', async () => {
    const employer = await openEmployer('US', undefined, { A: earning(4000), B: earning(4000) });
    await pay(employer, '2026-01');
    await employer.enter(...forEmployee('A', entry('Bonus', 1000, '2026-02-09')));
    await pay(employer, '2026-02', offCycle('2026-02-10', { employeeIdentifiers: ['A'] }));
    const march = await pay(employer, '2026-03');
    expect([march.A.NetPay, march.B.NetPay, codesOf(march)]).toEqual([3395.67, 3395.67, ['period-skipped']]);
    expect(march.job.warnings[0].message).toContain('from 2026-02-01 to 2026-02-28');
    const february = await pay(employer, '2026-02');
    expect([february.A.NetPay, february.B.NetPay, codesOf(february)]).toEqual([4099.17, 3395.67, []]);
    expect((await pay(employer, '2026-04')).A.NetPay).toBe(3395.67);
  });

  it('pays back pay off-cycle once, and only when it is named', async () => {
    const employer = await openEmployer('US', undefined, { A: earning(4000) });
    await pay(employer, '2026-01');
    await employer.enter(...forEmployee('A', entry('Salary', 5000, '2026-01-01')));
    expect((await pay(employer, '2026-02', offCycle('2026-02-10'))).A).toBeUndefined();
    const arrears = await pay(employer, '2026-02', offCycle('2026-02-10', { offCycleWageTypes: ['BackPay'] }));
    expect(arrears.A).toMatchObject({ BackPay: 1000, NetPay: 703.5 });
    const { A } = await pay(employer, '2026-02');
    expect([A.Salary, A.BackPay, A.BackPayOfEarlierJobs, A.SupplementalIncomeTax]).toEqual([
      5000,
      undefined,
      1000,
      220,
    ]);
  });

  it("adds an early bonus to the last period's wages under the aggregate method", async () => {
    const employer = await openEmployer('US', undefined, { A: [...earning(4000), entry('Bonus', 1000, '2026-02-09')] });
    await employer.enter(entry('EmployerChoices', { SupplementalMethod: 'Aggregate' }, '2026-01-01'));
    await pay(employer, '2026-01');
    // The tax on 5,000 is 418.33, and on 4,000 it is 298.33.
    expect((await pay(employer, '2026-02', offCycle('2026-02-10'))).A.SupplementalIncomeTax).toBe(120);
    expect((await pay(employer, '2026-02')).A.SupplementalIncomeTax).toBe(120);
  });

  const FORTNIGHTS = {
    periodTimeUnit: 'BiWeek',
    attributes: { 'schedule.periodStart': '2025-12-15', 'schedule.payDayOffset': 5 },
  };

  it("pays the fortnight of New Year's Day on 31 December, as that year's", async () => {
    const employer = await openEmployer('US', FORTNIGHTS, { A: earning(2000, '2026-12-14') });
    const last = await pay(employer, '2026-12-14');
    expect([payDayOf(last), last.job.cycleName, last.A.SocialSecurity]).toEqual(['2026-12-31', '2026', 124]);
  });

  it('keeps a pay day that was moved by hand, and with it the tax year, for later jobs', async () => {
    const employer = await openEmployer('US', FORTNIGHTS, { A: earning(4000, '2025-12-15') });
    // 2 January 2026 is the regular pay day of the first fortnight, so it would use 4,000 of 2026's base of 7,000.
    const moved = await employer.run('2025-12-15', { payDay: '2025-12-31' });
    expect([moved.cycleName, moved.errorMessage]).toEqual(['2025', expect.stringContaining('tax year 2025')]);
    await pay(employer, '2026-12-14', { payDay: '2026-12-23' });
    await pay(employer, '2026-12-28', { payDay: '2026-12-30' });
    const again = await pay(employer, '2026-12-28');
    expect([payDayOf(again), again.job.cycleName, again.A.FutaWages]).toEqual(['2026-12-30', '2026', 3000]);
  });

  it.each([
    [
      { payDay: '2026-02-16' },
      'Banks are closed on 2026-02-16. The nearest banking days are 2026-02-13 and 2026-02-17',
    ],
    [{ payDay: '2026-06-01' }, 'can be moved by 28 days at most'],
    [offCycle('2027-01-05'), 'belongs to the tax year 2026, and 2027-01-05 does not'],
    [offCycle('2026-02-10', { forecast: 'Plan' }), 'A forecast cannot be off-cycle'],
  ])('refuses %j', async (choices, message) => {
    const employer = await openEmployer('US', undefined, { A: earning(4000) });
    await expect(employer.run('2026-02', choices)).rejects.toThrow(message);
  });

  it('names the earnings when it is asked to pay something else', async () => {
    const employer = await openEmployer('US', undefined, { A: earning(4000) });
    const job = await employer.run('2026-02', { offCycleWageTypes: ['Bonsu'] });
    expect(job.errorMessage).toMatch(/"Bonsu" is none. Choose from US.Salary, US.HourlyPay, US.Bonus/);
  });
});

describe('in the UK', () => {
  const START = '2026-04-01';
  const MONTHLY = { firstMonthOfYear: 'April', attributes: { 'schedule.firstDayOfYear': 6 } };
  const earning = (start = START) => [
    entry('TaxCode', '1257L', start),
    entry('NiCategory', 'A', start),
    entry('Salary', 3000, start),
  ];

  it('taxes an early bonus and the salary as one payment of the tax month, and refunds nobody else', async () => {
    const employer = await openEmployer('UK', MONTHLY, {
      A: [...earning(), entry('Bonus', 1000, '2026-05-01')],
      B: earning(),
    });
    await pay(employer, '2026-04');
    // 380.60 is due on 4,000 by month 2, and April has deducted 390.20. With the salary, 980.60 is due on 7,000.
    const bonus = await pay(employer, '2026-05', offCycle('2026-05-05'));
    expect([bonus.A.IncomeTax, bonus.A.EmployeeNi, bonus.B]).toEqual([-9.6, 0, undefined]);
    expect(codesOf(bonus)).toEqual(['pay-day-in-other-tax-period', 'off-cycle-without-pay']);
    expect((await pay(employer, '2026-05')).A).toMatchObject({ IncomeTax: 590.4, EmployeeNi: 236.16, NetPay: 3173.44 });
  });

  it('pays before Easter, and taxes by the regular pay day in the new year', async () => {
    const calendar = { ...MONTHLY, attributes: { ...MONTHLY.attributes, 'schedule.payDayOffset': 6 } };
    const march = await pay(await openEmployer('UK', calendar, { A: earning('2026-03-01') }), '2026-03');
    expect([payDayOf(march), march.job.cycleName, march.A.IncomeTax]).toEqual(['2026-04-02', '2026-27', 390.2]);
  });
});
