// Faults of Payroll Engine in periods and in case values over time, and what holds here instead.
import { company, fact, on25th, openScenario } from '@wagewright/testing/samples';
import { platform } from './test-support/platform';

const open = (rules, parts) => openScenario(platform, rules, parts);
const payOf = async (rules, parts, ...job) => (await (await open(rules, parts)).pay(...job)).A;
const later = { created: '2020-02-01' };
const SALARY = { Salary: 'CaseValue["Salary"]' };
const ALIGNED = { Salary: ['^^Salary * ^^Level'] };
const dayOf = (date) => `${date}.Year * 10000 + ${date}.Month * 100 + ${date}.Day`;

function withField(field) {
  const { cases } = company().tenants[0].regulations[0];
  const slots = [{ name: 'One' }, { name: 'Two' }];
  return { cases: [...cases, { name: field.name, caseType: 'Employee', slots, fields: [field] }] };
}

describe('a total', () => {
  it('adds equal halves of a salary that was entered again', async () => {
    const facts = [fact('A', 'Salary', '3000', '2026-01-01'), fact('A', 'Salary', '3000', '2026-04-16', later)];
    expect(await payOf(SALARY, { facts }, '2026-04')).toMatchObject({ Salary: 3000 });
  });

  it('still adds the rates of a Period field, but warns', async () => {
    const facts = [fact('A', 'HourlyRate', '50', '2026-01-01'), fact('A', 'HourlyRate', '75', '2026-04-16', later)];
    const tenant = await open({ Rate: 'CaseValue["HourlyRate"]' }, { facts });
    const job = await tenant.run('2026-04');
    expect(job.warnings).toEqual([expect.objectContaining({ message: expect.stringContaining('HourlyRate') })]);
    expect((await tenant.resultSets())[0].wageTypeResults[0].value).toBe(125);
  });

  it('takes First among the values of the period', async () => {
    const regulation = withField({
      name: 'Grade',
      valueType: 'Decimal',
      timeType: 'Period',
      periodAggregation: 'First',
    });
    const facts = [
      fact('A', 'Grade', '1', '2025-01-01'),
      fact('A', 'Grade', '2', '2026-01-01', later),
      fact('A', 'Grade', '3', '2026-04-16', { created: '2020-03-01' }),
    ];
    expect(await payOf({ Grade: ['^^Grade'] }, { facts, regulation }, '2026-04')).toMatchObject({ Grade: 2 });
  });

  it('lets a line name one of several fields twice', async () => {
    const facts = [fact('A', 'Salary', '3000', '2026-01-01'), fact('A', 'Level', '0.5', '2026-01-01')];
    const rules = { Pay: ['^^Salary > 0 ? ^^Salary * ^^Level : 0'] };
    expect(await payOf(rules, { facts }, '2026-04')).toMatchObject({ Pay: 1500 });
  });
});

describe('periods', () => {
  it.each([
    [{ periodTimeUnit: 'Quarter' }, '2026-05-10', 20260401, 20260101],
    [{ periodTimeUnit: 'BiMonth' }, '2026-04-10', 20260301, 20260101],
    [{ periodTimeUnit: 'SemiYear' }, '2026-08-10', 20260701, 20260101],
    [{ periodTimeUnit: 'SemiMonth' }, '2026-03-20', 20260316, 20260301],
    // In en-US, week 1 of 2026 starts on 28 December, so week 9 starts on 22 February.
    [{ periodTimeUnit: 'BiWeek' }, '2026-03-03', 20260222, 20260208],
    [{ periodTimeUnit: 'LunisolarMonth' }, '2026-03-03', 20260222, 20260125],
    [{ periodTimeUnit: 'Quarter', firstMonthOfYear: 'April' }, '2026-01-10', 20260101, 20251001],
  ])('step by whole periods under %j', async (calendar, day, Start, Previous) => {
    const rules = { Start: dayOf('PeriodStart'), Previous: dayOf('GetPeriod(-1).Start') };
    expect(await payOf(rules, { calendar }, day)).toMatchObject({ Start, Previous });
  });

  it('pay no day twice at New Year', async () => {
    const calendar = { periodTimeUnit: 'BiWeek' };
    const tenant = await open({ End: dayOf('PeriodEnd'), Start: dayOf('PeriodStart') }, { calendar });
    expect([(await tenant.pay('2022-12-25')).A.End, (await tenant.pay('2023-01-01')).A.Start]).toEqual([
      20221231, 20230101,
    ]);
  });

  it("are the job's, also for an employee whose weeks start on another day", async () => {
    const tenant = await open({ Start: dayOf('PeriodStart') }, { calendar: { periodTimeUnit: 'Week' } });
    await tenant.add({ employees: [{ identifier: 'A', culture: 'de-CH', divisions: ['Office'] }] });
    expect((await tenant.pay('2026-03-04')).A.Start).toBe(20260301);
  });

  it('are counted rightly in every month of the cycle', async () => {
    const rules = { Count: 'PeriodsInCycle', Share: ['CycleToPeriod(1200)'] };
    expect(await payOf(rules, {}, '2026-12')).toMatchObject({ Count: 12, Share: 100 });
  });
});

describe('proration', () => {
  const salary = fact('A', 'Salary', '3000', '2025-01-01');

  it.each(['2026-01', '2026-02'])('pays all of %s under a fixed count of 30 days', async (month) => {
    const parts = { facts: [salary], calendar: { periodDayCount: 30 } };
    expect(await payOf(SALARY, parts, month)).toMatchObject({ Salary: 3000 });
  });

  it.each([
    // 15 of 30 days.
    [30, '2026-01-17', 1500],
    // 27 days are more than 22, and a part of a period never pays more than the whole.
    [22, '2026-01-05', 3000],
  ])('pays a joiner under a fixed count of %i days', async (periodDayCount, start, Salary) => {
    const parts = { facts: [fact('A', 'Salary', '3000', start)], calendar: { periodDayCount } };
    expect(await payOf(SALARY, parts, '2026-01')).toMatchObject({ Salary });
  });

  it('rounds a share to six decimals', async () => {
    // 3,000 x 2/31 is 193.5483870…, and x 3/31 is 290.3225806…
    const facts = [fact('A', 'Salary', '3000', '2026-01-30'), fact('B', 'Salary', '3000', '2026-01-29')];
    expect(await (await open(SALARY, { facts, employees: ['A', 'B'] })).pay('2026-01')).toMatchObject({
      A: { Salary: 193.548387 },
      B: { Salary: 290.322581 },
    });
  });

  it('divides aligned parts by the work days of the whole period', async () => {
    // February 2026 has 20 work days, 10 in each half.
    const facts = [salary, fact('A', 'Level', '1', '2025-01-01'), fact('A', 'Level', '0.5', '2026-02-15', later)];
    expect(await payOf(ALIGNED, { facts, calendar: { weekMode: 'WorkWeek' } }, '2026-02')).toMatchObject({
      Salary: 1500 + 750,
    });
  });

  it('divides an amount per cycle by the periods of that cycle', async () => {
    const calendar = { cycleTimeUnit: 'Quarter', timeMap: 'Cycle' };
    expect(await payOf(SALARY, { facts: [salary], calendar }, '2026-02')).toMatchObject({ Salary: 1000 });
  });

  it('cuts at one instant when a value starts at noon', async () => {
    const facts = [salary, fact('A', 'Salary', '6000', '2026-04-11T12:00:00Z', later)];
    expect(await payOf(SALARY, { facts }, '2026-04')).toMatchObject({ Salary: 10.5 * 100 + 19.5 * 200 });
  });

  it('pays all of the first day of a value that follows none', async () => {
    const facts = [fact('A', 'Salary', '3000', '2026-04-11T09:00:00Z')];
    expect(await payOf(SALARY, { facts }, '2026-04')).toMatchObject({ Salary: 2000 });
  });

  it('aligns two fields alike in all three notations', async () => {
    const facts = [
      salary,
      fact('A', 'Salary', '3600', '2026-04-21', later),
      fact('A', 'Level', '1', '2025-01-01'),
      fact('A', 'Level', '0.5', '2026-04-11', { ...later, end: '2026-04-25' }),
    ];
    const rules = {
      ...ALIGNED,
      CSharp: 'var v = GetCaseValues("Salary", "Level"); return v["Salary"] * v["Level"];',
      TypeScript: { language: 'typescript', valueExpression: "caseValue('Salary') * caseValue('Level')" },
    };
    expect(await payOf(rules, { facts }, '2026-04')).toMatchObject({ Salary: 2400, CSharp: 2400, TypeScript: 2400 });
  });
});

describe('a raw read', () => {
  it('finds a value on all of its last day', async () => {
    const facts = [fact('A', 'HourlyRate', '20', '2026-01-01', { end: '2026-04-30' })];
    const rules = { Rate: 'GetRawCaseValue<decimal>("HourlyRate", PeriodEnd)' };
    expect(await payOf(rules, { facts }, '2026-04')).toMatchObject({ Rate: 20 });
  });

  it('lists the values of a slot, and no slot that was entered later', async () => {
    const inSlot = (caseSlot, created) => {
      const change = fact('A', 'Child', '200', '2026-01-01', { created });
      return { ...change, case: { ...change.case, caseSlot, values: [{ ...change.case.values[0], caseSlot }] } };
    };
    const regulation = withField({ name: 'Child', valueType: 'Money', timeType: 'Period' });
    const parts = { regulation, facts: [inSlot('One', '2026-01-01'), inSlot('Two', '2026-06-01')] };
    const rules = { Slots: 'GetCaseValueSlots("Child").Count', Values: 'GetRawCaseValues("Child:One").Count' };
    expect(await payOf(rules, parts, ...on25th('2026-04'))).toMatchObject({ Slots: 1, Values: 1 });
  });
});

it('pays nothing of a bonus that is cancelled', async () => {
  const bonus = fact('A', 'Bonus', '500', '2026-04-10', { created: '2026-04-10' });
  const cancellation = {
    ...bonus,
    created: '2026-04-12',
    cancellationCreated: '2026-04-10',
    case: { caseName: 'Bonus' },
  };
  const facts = [fact('A', 'Bonus', '70', '2026-04-02', { created: '2026-04-02' }), bonus, cancellation];
  expect(await payOf({ Bonus: ['^^Bonus'] }, { facts }, '2026-04')).toMatchObject({ Bonus: 70 });
});

it('warns of a known value that starts after the evaluation date', async () => {
  const tenant = await open(SALARY, { facts: [fact('A', 'Salary', '3000', '2026-04-28')] });
  const { warnings } = await tenant.run(...on25th('2026-04'));
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/Salary.*starts after the evaluation date/),
    expect.stringMatching(/no result/i),
  ]);
});
