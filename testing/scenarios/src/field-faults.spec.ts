import { arrearsWageType, company, fact, payOf, salaryWageType } from '@wagewright/testing/samples';
import { platform } from './test-support/platform';

// Wrong pay that users of other systems have met. Every amount was worked out from the scenario.

const open = (parts) => platform.openTenant(company(parts));

it('pays a joiner from the first day', async () => {
  const tenant = await open({ facts: [fact('A', 'Salary', '3100', '2026-03-20')] });
  expect((await tenant.pay('2026-03')).A.Gross).toBe(1200);
});

it('pays a leaver on the first of the month for that day, and nothing after', async () => {
  const tenant = await open({ facts: [fact('A', 'Salary', '3000', '2026-01-01', { end: '2026-06-01' })] });
  expect((await tenant.pay('2026-06')).A.Gross).toBe(100);
  expect(await tenant.pay('2026-07')).toEqual({});
});

it('splits the month at a raise', async () => {
  const facts = [
    fact('A', 'Salary', '3000', '2026-01-01'),
    fact('A', 'Salary', '3600', '2026-04-11', { created: '2026-04-01' }),
  ];
  expect(await (await open({ facts })).pay('2026-04')).toEqual({ A: { Salary: 3400, Gross: 3400 } });
});

it('pays two back-dated raises over the same months once each', async () => {
  const tenant = await open({
    facts: [fact('A', 'Salary', '4000', '2026-01-01')],
    wageTypes: [salaryWageType, arrearsWageType],
  });
  const gross = async (month) => (await tenant.pay(month, { evaluationDate: `${month}-25` })).A.Gross;
  expect(await gross('2026-01')).toBe(4000);
  await tenant.enter(fact('A', 'Salary', '4200', '2026-01-01', { created: '2026-02-10' }));
  expect(await gross('2026-02')).toBe(4400);
  await tenant.enter(fact('A', 'Salary', '4500', '2026-01-01', { created: '2026-03-10' }));
  expect(await gross('2026-03')).toBe(5100);
  expect(await gross('2026-04')).toBe(4500);
});

it('refuses a second run while the first is a draft, naming it', async () => {
  const employees = ['A', 'B', 'C'];
  const tenant = await open({
    employees,
    facts: employees.map((employee) => fact(employee, 'Salary', '2000', '2026-01-01')),
  });
  const first = await tenant.run('2026-05', { name: 'May', completedJobStatus: null });
  await expect(tenant.run('2026-05')).rejects.toThrow(`job ${first.id} (May)`);
  expect((await tenant.resultSets()).map((set) => set.collectorResults[0].value)).toEqual([2000, 2000, 2000]);
});

it('takes a reversed payslip out of the year to date', async () => {
  const yearToDate = { wageTypeNumber: 200, name: 'Earlier', valueActions: ['^$Salary.Cycle'] };
  const tenant = await open({
    facts: [fact('A', 'Salary', '2500', '2026-01-01')],
    wageTypes: [salaryWageType, yearToDate],
  });
  const inRules = async () => payOf((await tenant.preview('2026-03', { retroPayMode: 'None' })).resultSets).A.Earlier;
  const inLists = async () => (await tenant.resultSets()).reduce((sum, set) => sum + set.collectorResults[0].value, 0);

  await tenant.run('2026-01', { evaluationDate: '2026-01-31' });
  const february = await tenant.run('2026-02', { evaluationDate: '2026-02-28' });
  await tenant.changeStatus(february, 'Cancel', { patchMode: true });
  expect([await inRules(), await inLists()]).toEqual([2500, 2500]);

  await tenant.enter(fact('A', 'Salary', '2650', '2026-02-01', { created: '2026-03-01' }));
  await tenant.run('2026-02', { evaluationDate: '2026-03-02' });
  expect([await inRules(), await inLists()]).toEqual([5150, 5150]);
});

it('pays 53 weeks in the ISO year 2026', async () => {
  const calendar = { periodTimeUnit: 'Week', yearWeekRule: 'FirstFourDayWeek', firstDayOfWeek: 'Monday' };
  const yearToDate = { wageTypeNumber: 200, name: 'YearToDate', valueActions: ['^$Salary.Cycle + ^$Salary'] };
  const tenant = await open({
    calendar,
    wageTypes: [salaryWageType, yearToDate],
    facts: [fact('A', 'Salary', '600', '2025-01-01')],
  });
  const jobs = [];
  for (let day = '2025-12-29'; day < '2027-01-05';) {
    jobs.push(await tenant.run(day));
    day = new Date(Date.parse(jobs.at(-1).periodEnd.slice(0, 10)) + 86_400_000).toISOString().slice(0, 10);
  }
  const [lastWeek, nextYear] = jobs.slice(-2);
  expect(lastWeek).toMatchObject({ periodName: '2026 w53', cycleName: '2026', periodStart: '2026-12-28T00:00:00Z' });
  expect(nextYear).toMatchObject({ periodName: '2027 w1', cycleName: '2027', periodStart: '2027-01-04T00:00:00Z' });
  expect(payOf(await tenant.resultsOf(lastWeek)).A.YearToDate).toBe(31_800);
  expect(payOf(await tenant.resultsOf(nextYear)).A.YearToDate).toBe(600);
});

it('has 366 days in a fiscal year with a leap day', async () => {
  const days = { wageTypeNumber: 200, name: 'Days', language: 'csharp', valueExpression: 'PeriodDays' };
  const tenant = await open({
    calendar: { firstMonthOfYear: 'April' },
    wageTypes: [salaryWageType, days],
    facts: [fact('A', 'Salary', '2900', '2028-02-15')],
  });
  for (let month = 3; month < 15; month++) await tenant.run(new Date(Date.UTC(2027, month)).toISOString().slice(0, 7));
  const sets = await tenant.resultSets();
  expect(new Set(sets.map(({ cycleStart, cycleEnd }) => `${cycleStart} ${cycleEnd}`))).toEqual(
    new Set(['2027-04-01T00:00:00Z 2028-03-31T23:59:59.9999999Z']),
  );
  expect(sets.map((set) => payOf([set]).A.Days)).toEqual([30, 31, 30, 31, 31, 30, 31, 30, 31, 31, 29, 31]);
  expect(sets[10].periodEnd).toBe('2028-02-29T23:59:59.9999999Z');
  expect(payOf([sets[10]]).A.Salary).toBe(1500);
});

it('says so when a value was entered after the date that the run looks from', async () => {
  const tenant = await open({ facts: [fact('A', 'Salary', '2800', '2026-05-01', { created: '2026-08-10' })] });
  const early = await tenant.run('2026-05', { evaluationDate: '2026-06-01' });
  expect(await tenant.resultSets()).toEqual([]);
  expect(early.warnings).toContainEqual(
    expect.objectContaining({
      message: expect.stringMatching(/Salary.*after the evaluation date/),
      employeeIdentifiers: ['A'],
    }),
  );
  expect((await tenant.pay('2026-05', { evaluationDate: '2026-08-11' })).A.Gross).toBe(2800);
});
