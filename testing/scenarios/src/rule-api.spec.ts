import { fact, openScenario } from '@wagewright/testing/samples';
import { platform } from './test-support/platform';

const open = (rules, parts) => openScenario(platform, rules, parts);
const typeScript = (valueExpression) => ({ language: 'typescript', valueExpression });

describe('in April 2026, after March was paid', () => {
  const facts = [
    fact('A', 'Salary', '3000.50', '2026-01-01'),
    fact('A', 'Level', '0.8', '2026-01-01'),
    fact('A', 'Children', '3', '2026-01-01'),
    fact('A', 'Born', '1976-04-30', null),
    fact('A', 'Town', 'Bern', '2026-01-01'),
  ];
  const fields = [
    ['Salary', 'Money', 'CalendarPeriod'],
    ['Level', 'Percent', 'Period'],
    ['Missing', 'Money', 'CalendarPeriod'],
    ['Children', 'Integer', 'Period'],
    ['Born', 'Date', 'Timeless'],
    ['Town', 'String', 'Period'],
  ];
  const regulation = {
    cases: fields.map(([name, valueType, timeType]) => ({
      name,
      caseType: 'Employee',
      fields: [{ name, valueType, timeType }],
    })),
    lookups: [
      {
        name: 'Rates',
        values: [
          { key: 'Bern', value: '0.04' },
          { key: 'Plan', value: '{"rate": 0.25}' },
          { keyValues: ['B', 2], value: '7' },
        ],
      },
      {
        name: 'Tax',
        rangeMode: 'Progressive',
        values: [
          { key: 'Low', rangeValue: 0, value: '0.1' },
          { key: 'High', rangeValue: 1000, value: '0.2' },
        ],
      },
    ],
  };
  const cases = [
    ['CaseValue["Salary"] * 2', 6001],
    ['CaseValue["Salary"] > 1000 ? CaseValue["Salary"] : 0', 3000.5],
    ['CaseValue["Children"]', 3],
    ['CaseValue["Children"] * 1.5m', 4.5],
    ['(int)CaseValue["Salary"]', 3000],
    ['PeriodStart.AddMonths(CaseValue["Children"] + 1).Month', 8],
    ['CaseValue["Missing"]', undefined],
    ['CaseValue["Missing"] * 1m', 0],
    ['CaseValue["Born"].ValueAs<DateTime>().Age(PeriodEnd)', 50],
    ['CaseValue["Salary"].Sum(slice => slice.ToDecimal())', 3000.5],
    ['GetRawCaseValue("Salary", PeriodEnd).ValueAs<decimal>()', 3000.5],
    ['GetPeriodCaseValue(-2, 0, "Salary").Values.Sum(value => (decimal)value)', 9001.5],
    ['GetLookup<decimal>("Rates", CaseValue["Town"])', 0.04],
    ['GetLookup<decimal?>("Rates", new Key("B", 2.0m))', 7],
    ['GetLookupField<decimal>("Rates", "Plan", "rate")', 0.25],
    ['GetPreviousWorkDay(null, PeriodStart).Day', 31],
    ['new DateTime(2026, 12, 31).IsLastDayOfYear() ? 1 : 0', 1],
    ['new WageTypeConsolidatedResultCache(CycleStart).GetConsolidatedResults(this, new(1, CycleStart)).Sum()', 3000.5],
    ['GetPastCyclePeriods(false).Count', 3],
    [
      'GetWageTypeResults(new(1, start: CycleStart, end: PeriodEnd, jobJobStatus: PayrunJobStatus.Complete)).Sum()',
      3000.5,
    ],
    ['SetPayrunResult("Note", 1); SetPayrunResult("Note", 2.5); return GetPayrunResult<decimal>("Note");', 2.5],
    ['Attribute["Days"] = 5; return Attribute["Days"] * 2;', 10],
    ['GetResultAttribute("None") == null ? 1 : 0', 1],
    [
      'SetEmployeeRuntimeValue("List", new[] { 1.5m, 2 }); return GetEmployeeRuntimeValue<List<decimal>>("List").Sum();',
      3.5,
    ],
    [["^^Town == 'BERN' and ^^Town != 'Basel' ? 1 : 0"], 1],
    [['^^Salary * ^#Rates(^^Town)'], 120.02],
    [["^#Rates('Plan', 'rate') + ^#Rates('Bern')"], 0.29],
    [['^|Part = ^$1 / 2', '? ^|Part == 1500.25', '^|Part + ^|Part'], 3000.5],
    [['^@Shown = 4', '^@Shown + ^$Base.PrevPeriod + ^&Gross.Cycle'], 6005],
    [['(^^Born).Year + ^^Children'], 1979],
    [['^^Salary * ^^Level + ^$1'], 5400.9],
    [['Age(^^Born, PeriodStart) + YearDiff(^^Born, PeriodEnd)'], 99],
    [["HasFieldValue('Missing') ? 1 : 2"], 2],
    [['(^^Children).Power(2)'], 9],
    [["AnnualProjection(100, 'Tax')"], 11.67],
    [['CappedContribution(1000, 0.1, 6000) + PhaseIn(150, 100, 0.1, 200, 0.2)'], 70],
    [typeScript("caseValue('Salary') * caseValue('Level')"), 2400.4],
    [typeScript("caseValue('Missing') * 2"), undefined],
    [typeScript("caseValue('Salary') - caseValue('Missing')"), 3000.5],
    [typeScript("caseValue('Salary') * lookup('Rates', caseValue('Town'))"), 120.02],
    [typeScript("lookup('Rates', ['B', 2]) + lookup('Rates', 'Plan').rate"), 7.25],
    [typeScript("applyRangeValue('Tax', wageType('Base'))"), 500.1],
    [typeScript("caseValue('Born').addYears(50) <= periodEnd ? 1 : 0"), 1],
    [typeScript("sum(wageTypeResults('Base').map((result) => result.value))"), 3000.5],
    [typeScript("caseValue('Salary', previousPeriod) + caseSlices('Level').length"), 3001.5],
    [typeScript("setEmployeeValue('x', { a: 0.1 }); return employeeValue('x').a + 0.2;"), 0.3],
  ];

  let pay;
  beforeAll(async () => {
    const rules = Object.fromEntries(cases.map(([rule], index) => [`Case${index}`, rule]));
    const Base = { valueActions: ['^^Salary'], collectors: ['Gross'] };
    const tenant = await open({ Base, ...rules }, { facts, regulation });
    await tenant.pay('2026-03');
    pay = (await tenant.pay('2026-04')).A;
  });

  it.each(cases.map((row, index) => [...row, index]))('%j is %s', (_, expected, index) => {
    expect(pay[`Case${index}`]).toBe(expected);
  });
});

it('runs the eleven functions in their order', async () => {
  const log = (name) => `LogInformation("${name}");`;
  const payrunFunctions = ['employeeAvailable', 'start', 'employeeStart', 'wageTypeAvailable'];
  const payrun = {
    ...Object.fromEntries(payrunFunctions.map((name) => [`${name}Expression`, `${log(name)} return true;`])),
    employeeEndExpression: log('employeeEnd'),
    endExpression: 'LogInformation("end")',
  };
  const collector = {
    startExpression: log('collectorStart'),
    applyExpression: log('apply'),
    endExpression: log('collectorEnd'),
  };
  const Pay = { valueExpression: `${log('value')} return 1;`, resultExpression: log('result'), collectors: ['Gross'] };
  const tenant = await open(
    { Pay },
    { payrun, regulation: { collectors: [{ name: 'Gross', language: 'csharp', ...collector }] } },
  );
  await tenant.pay('2026-01');
  expect((await tenant.logs()).map(({ message }) => message).join(' ')).toBe(
    'employeeAvailable start employeeStart collectorStart wageTypeAvailable value result apply collectorEnd employeeEnd end',
  );
});

describe('a restart', () => {
  it('runs the start functions of collectors again', async () => {
    const Pay = { valueExpression: 'if (ExecutionCount == 1) RestartExecution(); return 5;', collectors: ['Gross'] };
    const tenant = await open(
      { Pay },
      { regulation: { collectors: [{ name: 'Gross', startExpression: 'setValues([100])' }] } },
    );
    expect((await tenant.pay('2026-01')).A.Gross).toBe(105);
  });

  it('fails the job when there is no end to it', async () => {
    const tenant = await open({ Pay: 'RestartExecution(); return 5;' });
    expect((await tenant.run('2026-01')).errorMessage).toMatch(/^Employee A: .*100/);
  });
});

it('keeps the earlier results of an aborted calculation', async () => {
  const tenant = await open({ First: '1', Second: 'AbortExecution(); return 2;', Third: '3' });
  expect((await tenant.pay('2026-01')).A).toEqual({ First: 1, Gross: 0 });
});

it('shows the collected values to the end function of a lower layer', async () => {
  const collectors = [{ name: 'Gross', endExpression: 'setValues([...getValues(), 10])' }];
  const tenant = await open({ Pay: { valueExpression: '5', collectors: ['Gross'] } }, { regulation: { collectors } });
  await tenant.add({
    regulations: [{ name: 'Top', language: 'typescript', collectors }],
    payrolls: [{ name: 'Payroll', updateMode: 'NoUpdate', layers: [{ level: 2, regulationName: 'Top' }] }],
  });
  expect((await tenant.pay('2026-01')).A.Gross).toBe(25);
});

it("keeps one employee's script state from the next", async () => {
  const scripts = [{ name: 'Counter', value: 'let calls = 0; export const count = () => ++calls;' }];
  const tenant = await open(
    { Pay: typeScript('count() + count()') },
    { employees: ['A', 'B'], regulation: { scripts } },
  );
  expect(await tenant.pay('2026-01')).toMatchObject({ A: { Pay: 3 }, B: { Pay: 3 } });
});

it.each([
  ['a case field', 'CaseValue["Salry"]'],
  ['a wage type', ['^$Salry']],
  ['a wage type in TypeScript', typeScript("wageType('Salry')")],
  ['a collector', ['^&Salry']],
  ['a lookup', 'GetLookup<decimal>("Salry", "x")'],
])('does not pass over the misspelt name of %s', async (_, Pay) => {
  const { errorMessage, warnings } = await (await open({ Pay })).run('2026-01');
  expect(errorMessage ?? warnings.map(({ message }) => message).join()).toContain('Salry');
});
