// Faults of Payroll Engine in retro pay and in the queries of stored results, and what holds here instead.
import { fact, on25th, openScenario } from '@wagewright/testing/samples';
import { platform } from './test-support/platform';

const RULES = { Salary: 'CaseValue["Salary"]', Arrears: ['^$Salary.RetroSum'] };
const salary = (value, start, created = '2020-01-01', more = {}) =>
  fact('A', 'Salary', value, start, { created, ...more });
const open = (facts, rules = {}, parts = {}) => openScenario(platform, { ...RULES, ...rules }, { facts, ...parts });

/** The pay of the last month. */
async function payMonths(tenant, months, choices = {}) {
  let pay;
  for (const month of months) pay = await tenant.pay(...on25th(`2026-0${month}`, choices));
  return pay.A;
}

describe('retro pay', () => {
  it('is found for a change entered between the end of the period and its run', async () => {
    const tenant = await open([salary('1000', '2026-01-01'), salary('1100', '2026-01-01', '2026-03-02')]);
    await tenant.pay('2026-01', { evaluationDate: '2026-02-05' });
    expect((await tenant.pay('2026-02', { evaluationDate: '2026-03-05' })).A).toMatchObject({
      Salary: 1100,
      Arrears: 100,
    });
  });

  it('is not hidden by a changed value without a start', async () => {
    const regulation = {
      cases: ['Salary', 'Grade'].map((name) => ({
        name,
        caseType: 'Employee',
        fields: [{ name, valueType: 'Money', timeType: name === 'Grade' ? 'Timeless' : 'CalendarPeriod' }],
      })),
    };
    const facts = [
      salary('1000', '2026-01-01'),
      fact('A', 'Grade', '2', null, { created: '2026-02-09' }),
      salary('1100', '2026-01-01', '2026-02-10'),
    ];
    const tenant = await open(facts, { Grade: ['^^Grade'] }, { regulation });
    expect(await payMonths(tenant, [1, 2])).toMatchObject({ Arrears: 100 });
  });

  it('counts a first result in a later period, and no old correction again', async () => {
    const tenant = await open([
      salary('1000', '2026-01-01', '2020-01-01', { end: '2026-02-28' }),
      salary('1100', '2026-02-01', '2026-03-10', { end: '2026-02-28' }),
      salary('1010', '2026-01-01', '2026-04-10', { end: '2026-01-31' }),
      salary('500', '2026-03-01', '2026-04-11'),
    ]);
    expect(await payMonths(tenant, [1, 2, 3])).toMatchObject({ Arrears: 100 });
    expect(await payMonths(tenant, [4])).toMatchObject({ Salary: 500, Arrears: 10 + 500 });
  });

  it.each([
    ['0', 'CaseValue["Salary"]'],
    ['nothing', 'CaseValue["Salary"] > 0m ? CaseValue["Salary"] : null'],
  ])('takes back an amount that has become %s', async (_, Salary) => {
    const tenant = await open(
      [salary('1000', '2026-01-01'), salary('0', '2026-01-01', '2026-02-10', { end: '2026-01-31' })],
      { Salary },
    );
    expect(await payMonths(tenant, [1, 2])).toMatchObject({ Salary: 1000, Arrears: -1000 });
  });

  it('is worked out within a forecast', async () => {
    const tenant = await open([
      salary('1000', '2026-01-01'),
      salary('1200', '2026-01-01', '2026-02-10', { forecast: 'Plan' }),
    ]);
    expect(await payMonths(tenant, [1, 2], { forecast: 'Plan', completedJobStatus: null })).toMatchObject({
      Arrears: 200,
    });
  });

  it('fails its job when a corrected period fails', async () => {
    const rules = { Fussy: 'if (IsRetroPayrun) throw new ScriptException("Closed"); return 0;' };
    const tenant = await open([salary('1000', '2026-01-01'), salary('1100', '2026-01-01', '2026-02-10')], rules);
    await payMonths(tenant, [1]);
    expect(await tenant.run(...on25th('2026-02'))).toMatchObject({
      jobStatus: 'Abort',
      errorMessage: expect.stringContaining('Closed'),
    });
    expect(await tenant.resultSets()).toHaveLength(1);
  });

  it('steps through quarters', async () => {
    const tenant = await open(
      [salary('900', '2026-01-01'), salary('1000', '2026-01-01', '2026-07-10')],
      {},
      { calendar: { periodTimeUnit: 'Quarter' } },
    );
    expect(await payMonths(tenant, [1, 4, 7])).toMatchObject({ Arrears: 200 });
  });

  it('is previewed, also when the change starts in the period itself', async () => {
    const tenant = await open([salary('1000', '2026-01-01'), salary('1100', '2026-02-01', '2026-02-10')]);
    await payMonths(tenant, [1]);
    const [{ wageTypeResults }] = (await tenant.preview(...on25th('2026-02'))).resultSets;
    expect(wageTypeResults.map(({ value }) => value)).toEqual([1100, 0]);
  });

  it("tags the periods from a request's own onwards, collectors' custom results too", async () => {
    const rules = {
      Marker: `if (PeriodStartMonth == 4) {
        ScheduleRetroPayrun(new DateTime(2026, 1, 1), ["Early"]);
        ScheduleRetroPayrun(new DateTime(2026, 3, 1), ["Late"]);
      }
      return 1;`,
    };
    const collectors = [
      { name: 'Gross', language: 'csharp', endExpression: 'AddCustomResult("Note", 1); SetValues([1]);' },
    ];
    const tenant = await open([], rules, { regulation: { collectors } });
    await payMonths(tenant, [4]);
    const corrected = (await tenant.resultSets()).filter(({ parentJobId }) => parentJobId);
    const tags = [['Early'], ['Early'], ['Early', 'Late']];
    expect(corrected.map(({ wageTypeResults }) => wageTypeResults.at(-1).tags)).toEqual(tags);
    expect(corrected.map(({ collectorResults }) => collectorResults[0].customResults[0].tags)).toEqual(tags);
  });
});

describe('stored results', () => {
  const raise = [salary('1000', '2026-01-01'), salary('1100', '2026-01-01', '2026-03-10')];

  it('count a corrected period once in PrevPeriod and Cycle', async () => {
    const tenant = await open(raise, { Previous: ['^$Salary.PrevPeriod'], Cycle: ['^$Salary.Cycle'] });
    expect(await payMonths(tenant, [1, 2, 3])).toMatchObject({ Previous: 1100, Cycle: 2200 });
  });

  it('include, in a corrected period, the corrections before it', async () => {
    const tenant = await open(raise, { Cycle: ['^$Salary.Cycle'], Change: ['^$Cycle.RetroSum'] });
    expect(await payMonths(tenant, [1, 2, 3])).toMatchObject({ Change: 100 });
  });

  it('keep all custom results of a period when they are consolidated', async () => {
    const tenant = await open([], {
      Parts: 'AddCustomResult("a", 1); AddCustomResult("b", 20, PeriodStart.AddDays(5), PeriodEnd); return 1;',
      Sum: 'GetConsolidatedWageTypeCustomResults(new(3, CycleStart)).Sum()',
    });
    expect(await payMonths(tenant, [1, 2])).toMatchObject({ Sum: 21 });
  });

  it('are filtered alike by every query of a batch, whatever was asked first', async () => {
    const query = (settings) => `GetConsolidatedWageTypeResults(new(1, CycleStart) { ${settings} }).Sum()`;
    const tenant = await open(raise, {
      Tagged: query('Tag = "x"'),
      All: query(''),
      First: query('NoRetro = true'),
      Drafts: query('JobStatus = PayrunJobStatus.Draft'),
    });
    expect(await payMonths(tenant, [1, 2, 3])).toMatchObject({ Tagged: 0, All: 2200, First: 2000, Drafts: 0 });
  });

  it('are not stored again by an incremental job for digits that were never stored', async () => {
    const tenant = await open([], { Third: '100m / 3' });
    await payMonths(tenant, [1]);
    expect(await payMonths(tenant, [1], { jobResult: 'Incremental' })).toBeUndefined();
  });

  it('of a forecast are what its incremental job compares with', async () => {
    const tenant = await open([
      salary('1000', '2026-01-01'),
      salary('1200', '2026-01-01', '2026-01-10', { forecast: 'Plan' }),
    ]);
    const plan = { forecast: 'Plan', completedJobStatus: null };
    await payMonths(tenant, [1]);
    await payMonths(tenant, [1], plan);
    expect(await payMonths(tenant, [1], { ...plan, jobResult: 'Incremental' })).toBeUndefined();
  });
});

it('keeps job attributes to the employee who sets them, and the values of employee start for the second pass', async () => {
  const facts = ['A', 'B'].flatMap((name) => [
    fact(name, 'Salary', '1000', '2026-01-01'),
    fact(name, 'Salary', '1100', '2026-01-01', { created: '2026-02-10' }),
  ]);
  const rules = {
    Seen: 'if (EmployeeIdentifier == "A") SetPayrunJobAttribute("Mark", 5); return GetPayrunJobAttribute<decimal>("Mark");',
    Kept: ['^|Start'],
  };
  const payrun = { employeeStartExpression: 'SetRuntimeValue("Start", 7); return true;' };
  const tenant = await open(facts, rules, { employees: ['A', 'B'], payrun });
  await tenant.pay(...on25th('2026-01'));
  expect(await tenant.pay(...on25th('2026-02'))).toMatchObject({
    A: { Seen: 5, Kept: 7, Arrears: 100 },
    B: { Seen: 0, Kept: 7 },
  });
});
