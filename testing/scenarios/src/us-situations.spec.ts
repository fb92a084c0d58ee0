// A clerk's everyday situations under the US regulation. The amounts were worked out from Publications 15 and 15-T.
import {
  addDivision,
  addSampleYear,
  entry,
  forEmployee,
  importRegulation,
  openEmployer,
  pay,
} from './test-support/employer';
import { isOverHttp } from './test-support/platform';

const START = '2026-01-01';
const single = (start = START) => entry('FormW4', { W4FilingStatus: 'Single' }, start);
const earning = (salary, start = START, end = null) => [single(start), entry('Salary', salary, start, end)];
const leftFrom = (day) => entry('Leaving', { HasLeft: true }, day);

beforeAll(() => importRegulation('US'));

describe('from January to April', () => {
  let employer, january, february, march, april;
  const enter = (staff) => employer.enter(...Object.entries(staff).flatMap(([name, own]) => forEmployee(name, ...own)));
  beforeAll(async () => {
    const hours = () => [single(), entry('HourlyRate', 20, START), entry('Hours', 40, '2026-01-10')];
    const advance = {
      wageTypeNumber: 600,
      name: 'Advance',
      valueExpression:
        "['advance', 'instalments'].includes(employeeIdentifier) && periodStart.month === 1 ? 3000 : null",
      collectors: ['US.Deductions'],
    };
    const staff = {
      rateChange: [...hours(), entry('HourlyRate', 23, '2026-01-16'), entry('Hours', 48, '2026-01-20')],
      casual: hours(),
      leaver: [...earning(2800), leftFrom('2026-02-15')],
      leave: [...earning(3100), entry('UnpaidLeave', true, '2026-01-11', '2026-01-20')],
      overpaid: earning(5000),
      advance: earning(3000),
      instalments: [...earning(3000), entry('Debt', { DebtInstalment: 300 }, START)],
      rehired: [...earning(5000), leftFrom('2026-02-01'), entry('Leaving', { HasLeft: false }, '2026-03-01')],
    };
    employer = await openEmployer('US', undefined, staff, [advance]);
    january = await pay(employer, '2026-01');
    await enter({ casual: [entry('HourlyRate', 22, START)], leave: [entry('Salary', 3410, START)] });
    february = await pay(employer, '2026-02');
    await enter({ overpaid: [leftFrom('2026-02-01')] });
    march = await pay(employer, '2026-03');
    april = await pay(employer, '2026-04');
  });

  it('pays hours at the rate of their day, and a back-dated rate in a month without hours', () => {
    expect([january.rateChange.HourlyPay, february.casual.BackPay]).toEqual([1904, 80]);
  });

  it('stops the salary on leaving and during unpaid leave', () => {
    expect([february.leaver.Salary, march.leaver?.Salary]).toEqual([1400, undefined]);
    expect([january.leave.Salary, february.leave.BackPay]).toEqual([2100, 210]);
  });

  it('returns Social Security and Medicare with the pay that it takes back, and keeps the income tax', () => {
    expect(march.overpaid).toMatchObject({
      ...{ BackPay: -5000, SocialSecurity: -310, Medicare: -72.5, EmployerSocialSecurity: -310, IncomeTax: 0 },
      // 2,000 of February's wages were below the FUTA wage base.
      ...{ Futa: -12, NetPay: 0, DebtBalance: 4617.5 },
    });
  });

  it('recovers a negative net pay from later pay, in instalments if they are set', () => {
    // The net of 3,000 is 2,592.17.
    expect(january.advance).toMatchObject({ NetPay: 0, DebtBalance: 407.83 });
    expect(february.advance).toMatchObject({ NetPay: 2184.34, DebtBalance: 0 });
    expect([february, march, april].map((month) => month.instalments.NetPay)).toEqual([2292.17, 2484.34, 2592.17]);
  });

  it('keeps the wage bases of a rehire', () => {
    expect([january, march].map((month) => month.rehired.FutaWages)).toEqual([5000, 2000]);
  });
});

it("leaves last year's overpayment in last year's wages", async () => {
  const employer = await openEmployer('US', undefined, { A: earning(6000, '2026-12-01') });
  await addSampleYear(employer, 'US', '2026', '2027');
  await pay(employer, '2026-12');
  await employer.enter(...forEmployee('A', entry('Salary', 5000, '2026-12-01')));
  expect((await pay(employer, '2027-01')).A).toMatchObject({
    ...{ IncomeTaxWages: 5000, FicaWages: 5000, IncomeTax: 418.33 },
    ...{ EarlierYearRepayment: 1000, NetPay: 3199.17 },
  });
});

it('counts later periods against the yearly limits when an earlier one is run again', async () => {
  const employer = await openEmployer('US', undefined, { A: earning(90_000) });
  for (const month of ['01', '02', '03']) await pay(employer, `2026-${month}`);
  await employer.enter(...forEmployee('A', entry('Bonus', 10_000, '2026-01-20')));
  expect((await pay(employer, '2026-01')).A).toMatchObject({
    Bonus: 10_000,
    SocialSecurity: 5580,
    AdditionalMedicare: 90,
  });
});

it('keeps to the yearly limits when an earlier period is cancelled and run anew', async () => {
  const employer = await openEmployer('US', undefined, { high: earning(100_000), low: earning(5000) });
  const january = await pay(employer, '2026-01');
  for (const month of ['02', '03']) await pay(employer, `2026-${month}`);
  expect((await employer.changeStatus(january.job, 'Cancel', { patchMode: true })).status).toBeLessThan(300);

  // February and March have used up only the rest of each wage base, and March has borne the Additional Medicare Tax.
  const anew = await pay(employer, '2026-01');
  expect(anew.high).toMatchObject({ SocialSecurityWages: 100_000, SocialSecurity: 6200, Futa: 42 });
  expect(anew.high.AdditionalMedicare).toBeUndefined();
  expect(anew.low).toMatchObject({ FutaWages: 5000, Futa: 30 });
});

it('withholds the mandatory rate once when an earlier period is cancelled and run anew', async () => {
  const bonuses = [entry('Bonus', 900_000, '2026-01-10'), entry('Bonus', 300_000, '2026-02-10')];
  const employer = await openEmployer('US', undefined, { A: [...earning(5000), ...bonuses] });
  const january = await pay(employer, '2026-01');
  // 22% of 100,000, and 37% of the 200,000 above a million.
  expect((await pay(employer, '2026-02')).A.SupplementalIncomeTax).toBe(96_000);
  await employer.changeStatus(january.job, 'Cancel', { patchMode: true });
  expect((await pay(employer, '2026-01')).A.SupplementalIncomeTax).toBe(198_000);
});

it.each([
  ['one employer', [], { SocialSecurity: 5239, FutaWages: 0 }],
  [
    'separate employers',
    [entry('Employer', { SeparateEmployer: true }, START)],
    { SocialSecurity: 6200, FutaWages: 7000 },
  ],
])('counts the wage bases on a move between divisions of %s', async (_, settings, expected) => {
  const employer = await openEmployer('US', undefined, { A: earning(100_000, START, '2026-01-31') });
  await pay(employer, '2026-01');
  await addDivision(employer, 'US', 'West', {}, { A: earning(100_000, '2026-02-01') });
  const cases = settings.map((change) => ({ ...change, divisionName: 'West' }));
  await employer.add({ payrolls: [{ name: 'West', updateMode: 'NoUpdate', cases }] });
  expect((await pay(employer, '2026-02', { payrunName: 'West' })).A).toMatchObject(expected);
});

describe.each(['Full', 'Incremental'])('a period that is run again as %s', (jobResult) => {
  const dueIn = async (employer, job) => (await employer.call('GET', `/payruns/jobs/${job.id}/register`)).Register[0];

  it.each([5500, 4500])('pays only what is new after its salary was corrected to %i', async (salary) => {
    const employer = await openEmployer('US', undefined, { A: earning(5000) });
    await pay(employer, '2026-01');
    await employer.enter(...forEmployee('A', entry('Salary', salary, START)));
    await pay(employer, '2026-02');
    // A bonus of 1,000 bears 220 of income tax, and 76.50 of Social Security and Medicare.
    for (const count of [1, 2]) {
      await employer.enter(...forEmployee('A', entry('Bonus', 1000, `2026-01-1${count}`)));
      const again = await pay(employer, '2026-01', { jobResult });
      expect(again.A.NetPay).toBeCloseTo(4199.17 + count * 703.5, 2);
      if (!isOverHttp) continue;
      expect(await dueIn(employer, again.job)).toMatchObject({ TotalEarnings: 1000, NotItemised: 0, NetPay: 703.5 });
      const { headers } = await employer.request('GET', `/payruns/jobs/${again.job.id}/register`);
      expect(headers.get('Wagewright-Notices')).not.toContain('paid twice');
    }
    expect((await pay(employer, '2026-03')).A.BackPay).toBeUndefined();
  });

  it('turns what was overpaid into a debt', async () => {
    const employer = await openEmployer('US', undefined, { A: earning(5000) });
    await pay(employer, '2026-01');
    await employer.enter(...forEmployee('A', entry('Salary', 3000, START)));
    // The net of 5,000 is 4,199.17, and that of 3,000 is 2,592.17.
    const again = await pay(employer, '2026-01', { jobResult });
    expect(again.A.DebtBalance).toBe(1607);
    if (isOverHttp) expect(await dueIn(employer, again.job)).toMatchObject({ NotItemised: 0, NetPay: 0 });
    expect((await pay(employer, '2026-02')).A).toMatchObject({ NetPay: 985.17, DebtBalance: 0 });
  });
});

if (isOverHttp) {
  it('says that a job without results has nothing to pay and nothing to post', async () => {
    const employer = await openEmployer('US', undefined, { A: [single()] });
    const { job } = await pay(employer, '2026-01');
    const answer = await employer.request('POST', `/payruns/jobs/${job.id}/bankfiles`, { format: 'csv' });
    expect(answer).toMatchObject({ status: 422, body: expect.stringContaining('nothing to pay') });
    expect(await employer.call('GET', `/payruns/jobs/${job.id}/ledgerjournal`)).toEqual({ Journal: [] });
  });
}

it('returns no tax that the year has not borne', async () => {
  const employer = await openEmployer('US', undefined, { A: [single(), entry('Bonus', -2000, '2026-01-10')] });
  expect((await pay(employer, '2026-01')).A).toMatchObject({
    SocialSecurity: 0,
    Medicare: 0,
    Futa: 0,
    DebtBalance: 2000,
  });
});

it.each([
  [
    'a second equal bonus on one day',
    [
      ['Bonus', 500, '2026-01-15'],
      ['Bonus', 500, '2026-01-15'],
    ],
    'so this one is not stored',
  ],
  [
    'an equal bonus on a day that had one before the latest',
    [
      ['Bonus', 500, '2026-01-15'],
      ['Bonus', 70, '2026-01-20'],
      ['Bonus', 500, '2026-01-15'],
    ],
    'paid on top of it',
  ],
  [
    'a leaving date that is moved to a later day',
    [
      ['Leaving', { HasLeft: true }, '2026-06-16'],
      ['Leaving', { HasLeft: true }, '2026-09-26'],
    ],
    'since 2026-06-16, and that start still counts',
  ],
  [
    'a salary for someone who has left',
    [
      ['Leaving', { HasLeft: true }, '2026-02-01'],
      ['Salary', 4000, '2026-04-01'],
    ],
    'has left',
  ],
  ['unpaid leave that is not switched on', [['UnpaidLeave', false, '2026-06-08', '2026-06-12']], 'not switched on'],
])('warns of %s', async (_, entries, message) => {
  const employer = await openEmployer('US', undefined, { A: entries.map((own) => entry(...own)) });
  expect(await employer.logs()).toMatchObject([{ message: expect.stringContaining(message) }]);
});

it('does not warn of a bonus in a file that is read again', async () => {
  const bonus = entry('Bonus', 500, '2026-01-15');
  expect(await (await openEmployer('US', undefined, { A: [bonus, bonus] })).logs()).toEqual([]);
});

it("carries a debt over two years' ends and into another division", async () => {
  const employer = await openEmployer('US', undefined, { A: [single(), entry('Bonus', -2000, '2026-12-10')] });
  for (const year of ['2027', '2028']) await addSampleYear(employer, 'US', '2026', year);
  await pay(employer, '2026-12');
  await employer.enter(...forEmployee('A', entry('Debt', { DebtRepaid: 500 }, '2027-01-10')));
  expect((await pay(employer, '2027-01')).A.DebtBalance).toBe(1500);
  await addDivision(employer, 'US', 'West', {}, { A: earning(3000, '2028-01-01') });
  await employer.add({
    payrolls: [{ name: 'West', updateMode: 'NoUpdate', layers: [{ level: 1, regulationName: 'Pay' }] }],
  });
  expect((await pay(employer, '2028-01', { payrunName: 'West' })).A).toMatchObject({ NetPay: 1092.17, DebtBalance: 0 });
});
