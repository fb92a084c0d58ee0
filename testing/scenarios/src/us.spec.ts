import { readExchangeFile } from '@wagewright/files/node';
import {
  addSampleYear,
  entry,
  failuresOf,
  forEmployee,
  importRegulation,
  openEmployer,
  pay,
  regulationPath,
} from './test-support/employer';

const START = '2026-01-01';
const w4 = (W4FilingStatus, lines = {}, start = START, end = null) =>
  entry('FormW4', { W4FilingStatus, ...lines }, start, end);
const filing = (salary, status = 'Single', lines = {}) => [entry('Salary', salary, START), w4(status, lines)];
const bonus = (amount, month) => entry('Bonus', amount, `2026-${month}-15`);
const nonresident = () => entry('NonresidentAlien', true, START);
const OLD_FORM = { W4Before2020: true };

/** Monthly wages, with January's withholding. Each comment is the adjusted annual wage and the annual tax. */
const WORKSHEETS = {
  single: [filing(5000), 418.33], // 51,400; 5,020
  separately: [filing(5000, 'MarriedSeparately'), 418.33],
  withoutForm: [[entry('Salary', 5000, START)], 418.33],
  allSteps: [
    filing(5000, 'Single', { W4OtherIncome: 6000, W4Deductions: 3000, W4Credits: 2200, W4ExtraWithholding: 50 }),
    315,
  ], // 54,400; 5,380
  largeCredits: [filing(5000, 'Single', { W4Credits: 9000, W4ExtraWithholding: 10 }), 10],
  at32Percent: [filing(20_000), 4008.67], // 231,400; 48,104
  at35Percent: [filing(25_000), 5677.85], // 291,400; 68,134.25
  at37Percent: [filing(100_000, 'MarriedJointly'), 29_520.88], // 1,187,100; 354,250.50
  twoJobs: [filing(30_000, 'HeadOfHousehold', { W4MultipleJobs: true }), 8817.23], // 360,000; 105,806.75
  oldForm: [filing(5000, 'MarriedJointly', { ...OLD_FORM, W4Allowances: 3, W4ExtraWithholding: 20 }), 256.67], // 47,100; 2,840
  nonresident: [[...filing(5000), nonresident()], 659.34], // 67,500.40; 7,912.088
  oldNonresident: [[...filing(5000, 'Single', { ...OLD_FORM, W4Allowances: 1 }), nonresident()], 659.33], // 67,499.60; 7,911.912
  tenDays: [[...filing(2000), entry('DaysPaid', 10, '2026-01-15')], 156.15], // 43,400; 4,060 for 260 days
  extraAboveWages: [filing(100, 'Single', { W4ExtraWithholding: 500 }), 92.35],
};

beforeAll(() => importRegulation('US'));

describe('from January to March', () => {
  let employer, january, february, march;
  beforeAll(async () => {
    const staff = {
      ...Object.fromEntries(Object.entries(WORKSHEETS).map(([name, [entries]]) => [name, entries])),
      newForm: [...filing(5000, 'Single', { W4Credits: 2400 }), w4('Single', {}, '2026-02-01')],
      exempt: [...filing(5000), w4('Single', { W4Exempt: true }, '2026-01-02', '2026-02-15'), bonus(1_000_100, '01')],
      bonuses: [...filing(5000), bonus(2000, '01'), bonus(2000, '03')],
      bonusOnly: [w4('Single'), bonus(5000, '01')],
      millionaire: [...filing(5000), bonus(600_000, '01'), bonus(600_000, '02')],
      overpaid: [w4('Single'), bonus(190_000, '01'), bonus(-10_000, '02')],
      roundedUp: [w4('Single'), bonus(100.25, '01'), bonus(100.25, '02'), bonus(190_000, '03')],
      raised: filing(5000),
      joiner: [entry('Salary', 8000, '2026-03-01'), w4('Single')],
      insured: filing(5200),
    };
    const premium = "employeeIdentifier === 'insured' ? 200 : null";
    employer = await openEmployer('US', undefined, staff, [
      { wageTypeNumber: 300, name: 'Health', valueExpression: premium, collectors: ['US.DeductionsBeforeAllTaxes'] },
    ]);
    await employer.enter(
      entry('EmployerChoices', { SupplementalMethod: 'Aggregate', FutaCreditReduction: 0.003 }, '2026-03-01'),
    );
    january = await pay(employer, '2026-01');
    await employer.enter(...forEmployee('raised', entry('Salary', 5500, START)));
    february = await pay(employer, '2026-02');
    march = await pay(employer, '2026-03');
  });
  const quarterOf = (employee, name) => [january, february, march].map((month) => month[employee][name]);

  it.each(Object.entries(WORKSHEETS))('withholds by the worksheet: %s', (name, [, tax]) => {
    expect(january[name].IncomeTax).toBe(tax);
  });

  it('warns of a missing form, and of wages that do not cover the tax', () => {
    expect(january.warnedOf('There is no Form W-4')).toEqual(['withoutForm']);
    expect(january.warnedOf('do not cover')).toEqual(['extraAboveWages']);
  });

  it('takes no line of the last form into a new one', () => {
    expect(quarterOf('newForm', 'IncomeTax')).toEqual([218.33, 418.33, 418.33]);
  });

  it('withholds only the mandatory rate while an exemption lasts', () => {
    expect(january.exempt).toMatchObject({ IncomeTax: 0, SupplementalIncomeTax: 37 });
    expect(february.exempt.IncomeTax).toBe(418.33);
  });

  it('withholds on supplemental wages at the flat rates, or together with the regular ones', () => {
    // 804.17 is due on 7,000.
    expect(quarterOf('bonuses', 'SupplementalIncomeTax')).toEqual([440, undefined, 385.84]);
    expect(january.bonusOnly.SupplementalIncomeTax).toBe(418.33);
    expect(quarterOf('millionaire', 'SupplementalIncomeTax')).toEqual([132_000, 162_000, undefined]);
  });

  it('stops Social Security and FUTA at their wage bases, and adds Medicare above 200,000', () => {
    expect(quarterOf('at37Percent', 'SocialSecurity')).toEqual([6200, 5239, 0]);
    expect(quarterOf('at37Percent', 'EmployerSocialSecurity')).toEqual([6200, 5239, 0]);
    expect(quarterOf('at37Percent', 'Medicare')).toEqual([1450, 1450, 1450]);
    expect(quarterOf('at37Percent', 'EmployerMedicare')).toEqual([1450, 1450, 1450]);
    expect(quarterOf('at37Percent', 'AdditionalMedicare')).toEqual([undefined, undefined, 900]);
    expect(quarterOf('single', 'Futa')).toEqual([30, 12, 0]);
  });

  it('refunds only the Social Security that was taken, and never takes more than 11,439', () => {
    expect([january.overpaid.SocialSecurity, february.overpaid.SocialSecurity]).toEqual([11_439, -279]);
    expect(quarterOf('roundedUp', 'SocialSecurity')).toEqual([6.22, 6.22, 11_426.56]);
  });

  it('starts the wage bases anew for a joiner, at the FUTA rate of a reduced credit', () => {
    expect(march.joiner).toMatchObject({ SocialSecurity: 496, FutaWages: 7000, Futa: 63 });
  });

  it('treats a back-dated raise as supplemental wages of the pay day', () => {
    expect(february.raised).toMatchObject({
      BackPay: 500,
      IncomeTax: 478.33,
      SupplementalIncomeTax: 110,
      SocialSecurity: 372,
      FutaWages: 2000,
    });
    expect(march.raised.BackPay).toBeUndefined();
  });

  it("takes a company's deduction off the wages of all taxes", () => {
    expect(january.insured).toMatchObject({ IncomeTax: 418.33, SocialSecurity: 310, Medicare: 72.5, NetPay: 4199.17 });
  });

  it('starts the next year anew, and only with its own figures', async () => {
    expect((await failuresOf(employer, '2027-01')).single).toContain('has no figures for the tax year 2027');
    await addSampleYear(employer, 'US', '2026', '2027');
    const { at37Percent } = await pay(employer, '2027-01', { employeeIdentifiers: ['at37Percent'] });
    expect(at37Percent).toMatchObject({ SocialSecurity: 6200, FutaWages: 7000 });
    expect(at37Percent.AdditionalMedicare).toBeUndefined();
  });

  it.each([
    [w4('Married'), 'must be one of Single'],
    [w4('Single', { W4Credits: -1 }), 'cannot be negative'],
    [w4('Single', { W4Allowances: 2 }), 'only on a form of 2019 or earlier'],
    [w4('Single', { ...OLD_FORM, W4Credits: 500 }), 'is not on a form of 2019 or earlier'],
    [w4('HeadOfHousehold', OLD_FORM), 'cannot be HeadOfHousehold'],
    [w4('Single', { W4Exempt: true }), 'needs an end'],
    [entry('FormW4', { W4Credits: 500 }, START), 'must start on the same day as W4FilingStatus'],
  ])('refuses a faulty form (%#)', async (faulty, message) => {
    await expect(employer.enter(...forEmployee('single', faulty))).rejects.toThrow(message);
  });
});

it('has schedules in which each line continues the one below, to within the rounding of its limit', async () => {
  const { source } = await readExchangeFile(regulationPath('US', 'years/2026.json'));
  const [{ values }] = JSON.parse(JSON.stringify(source.document.content)).tenants[0].regulations[0].lookups;
  const gaps = values.flatMap(({ valueObject: { lines } }) =>
    lines
      .slice(1)
      .map((line, index) => lines[index].base + (line.from - lines[index].from) * lines[index].rate - line.base),
  );
  expect(gaps).toHaveLength(36);
  expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(0.2);
});

it('refuses weeks that are not counted by their pay day', async () => {
  const employer = await openEmployer('US', { periodTimeUnit: 'BiWeek' }, { A: filing(1000) });
  expect((await failuresOf(employer, '2026-03-02')).A).toContain('schedule.periodStart');
});
