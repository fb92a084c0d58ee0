import { company, fact, on25th, openScenario, sharedPlatform } from '@wagewright/testing';

let platform;
beforeAll(async () => (platform = await sharedPlatform()));

const open = (rules, parts) => openScenario(platform, rules, parts);
const salary = fact('A', 'Salary', '5000', '2026-01-01');
const raise = (value, start, created) => fact('A', 'Salary', value, start, { created });
const changePayroll = (tenant, parts) =>
  tenant.add({ payrolls: [{ name: 'Payroll', divisionName: 'Office', ...parts }] });

it('takes short and full names under a namespace, in all notations', async () => {
  const regulation = { namespace: 'DE', lookups: [{ name: 'Rates', values: [{ key: 'A', value: '0.1' }] }] };
  const rules = {
    Pay: { valueExpression: 'CaseValue["Salary"]', collectors: ['Gross'] },
    InCSharp: 'CaseValue["DE.Salary"] * GetLookup<decimal>("Rates", "A") + Collector["Gross"] + GetWageType("Pay")',
    InActions: ["^^Salary * ^#DE.Rates('A') + ^&DE.Gross + ^$Pay.Period"],
    Aligned: ['^^DE.Salary * ^^Level'],
    InTypeScript: {
      language: 'typescript',
      valueExpression: "caseValue('Salary') * lookup('Rates', 'A') + collector('Gross')",
    },
    Earlier: ['^$DE.Pay.Cycle + ^&Gross.Cycle'],
  };
  const tenant = await open(rules, { regulation, facts: [salary, fact('A', 'DE.Level', '0.5', '2026-01-01')] });
  await tenant.pay('2026-01');
  expect((await tenant.pay('2026-02')).A).toEqual({
    'DE.Pay': 5000,
    'DE.InCSharp': 10_500,
    'DE.InActions': 10_500,
    'DE.Aligned': 2500,
    'DE.InTypeScript': 5500,
    'DE.Earlier': 10_000,
    'DE.Gross': 5000,
  });
});

it('lines up fields on one line of actions, and not through runtime values', async () => {
  const facts = [
    salary,
    fact('A', 'Level', '2', '2026-01-01'),
    fact('A', 'Level', '1.5', '2026-11-16', { created: '2021-01-01' }),
  ];
  const rules = {
    Together: ['^^Salary * ^^Level'],
    Apart: ['^|Pay = ^^Salary', '^|Factor = ^^Level', '^|Pay * ^|Factor'],
  };
  expect((await (await open(rules, { facts })).pay('2026-11')).A).toMatchObject({ Together: 8750, Apart: 17_500 });
});

it('asks the layers from the top for a value, and from the bottom for the result', async () => {
  const mark = (digit) => `SetEmployeeRuntimeValue("Order", GetEmployeeRuntimeValue("Order") + "${digit}");`;
  const tenant = await open({
    Passed: { valueExpression: '1', resultExpression: mark(1) },
    Sealed: '/* #sealed */ 2',
    Removed: '3',
    Order: ['^|Order'],
  });
  const wageTypes = [
    { wageTypeNumber: 1, name: 'Passed', valueExpression: 'null', resultExpression: mark(2) },
    { wageTypeNumber: 2, name: 'Sealed', valueExpression: '20' },
    { wageTypeNumber: 3, name: 'Removed', overrideType: 'Inactive' },
  ];
  await tenant.add({ regulations: [{ name: 'Top', wageTypes }] });
  await changePayroll(tenant, { layers: [{ level: 2, regulationName: 'Top' }] });
  expect((await tenant.pay('2026-01')).A).toEqual({ Passed: 1, Sealed: 2, Order: 12, Gross: 0 });
});

it('collects by mode, sign, bounds and actions', async () => {
  const collectors = [
    ...['Minimum', 'Maximum', 'Average', 'Range', 'Count'].map((name) => ({ name, collectMode: name })),
    { name: 'Bounded', negated: true, minResult: -500 },
    { name: 'Doubled', applyActions: ['? WageTypeNumber > 1', 'WageTypeValue * 2'] },
    { name: 'Ended', startActions: ['^|Seen = 1'], endActions: ['? ^|Seen == 1', '^@Total = CollectorResult'] },
  ].map((collector) => ({ ...collector, collectorGroups: ['All'] }));
  const rules = {
    First: { valueExpression: '300', collectorGroups: ['All'], resultActions: ["DisableCollector('Ended')"] },
    Second: { valueExpression: '400', collectorGroups: ['All'] },
  };
  const tenant = await open(rules, { regulation: { collectors } });
  const { First, Second, ...collected } = (await tenant.pay('2026-01')).A;
  expect(collected).toEqual({
    Minimum: 300,
    Maximum: 400,
    Average: 350,
    Range: 100,
    Count: 2,
    Bounded: -500,
    Doubled: 800,
    Ended: 400,
  });
  expect((await tenant.resultSets())[0].payrunResults).toMatchObject([
    { name: 'Total', numericValue: 400, valueType: 'Money' },
  ]);
});

it('chooses by clusters what runs, what is corrected, and which parts and case values are stored', async () => {
  const rules = {
    Salary: { valueActions: ['^^Salary'], clusters: ['Pay', 'Retro'] },
    Once: { valueExpression: 'IsRetroPayrun ? 9 : 1', clusters: ['Pay'] },
    Never: '2',
  };
  const tenant = await open(rules, { facts: [salary, raise('6200', '2026-01-17', '2026-02-10')] });
  await changePayroll(tenant, {
    clusterSets: ['Pay', 'Retro'].map((name) => ({ name, includeClusters: [name] })),
    clusterSet: {
      clusterSetWageType: 'Pay',
      clusterSetWageTypeRetro: 'Retro',
      clusterSetWageTypePeriod: 'Retro',
      clusterSetCaseValue: '*',
    },
  });
  await tenant.pay(...on25th('2026-01'));
  expect((await tenant.pay(...on25th('2026-02'))).A).toEqual({ Salary: 6200, Once: 1, Gross: 0 });
  const corrected = (await tenant.resultSets()).find(({ parentJobId }) => parentJobId);
  // 5000 x 16/31 and 6200 x 15/31
  const parts = [{ value: 2580.645161 }, { value: 3000 }];
  expect(corrected.wageTypeResults).toMatchObject([{ wageTypeName: 'Salary', customResults: parts }]);
  expect(corrected.payrunResults.map(({ name, numericValue }) => [name, numericValue])).toEqual([
    ['Salary', 5000],
    ['Salary', 6200],
  ]);
});

it('stores tags and attributes, and finds results by tag', async () => {
  const tenant = await open({
    Tagged: {
      valueExpression: '5',
      resultExpression: 'SetResultTags(new[] { "a", "b" }); SetResultAttribute("Days", 1.5m);',
    },
    Any: 'GetWageTypeCycleResults(new(1) { Tags = new List<string> { "*", "b", "c" } }).Sum()',
    All: 'GetWageTypeCycleResults(new(1) { Tags = ["b", "c"] }).Sum()',
  });
  await tenant.pay('2026-01');
  expect((await tenant.pay('2026-02')).A).toMatchObject({ Any: 5, All: 0 });
  expect((await tenant.resultSets())[0].wageTypeResults[0]).toMatchObject({
    tags: ['a', 'b'],
    attributes: { Days: 1.5 },
  });
});

describe('retro pay', () => {
  const rules = { Salary: ['^^Salary'], Arrears: ['^$Salary.RetroSum'] };

  it('passes over for good the changes that a job without it has seen', async () => {
    const tenant = await open(rules, {
      facts: [salary, raise('5100', '2026-01-01', '2026-02-10'), raise('5600', '2026-02-01', '2026-03-10')],
    });
    await tenant.pay(...on25th('2026-01'));
    const { warnings } = await tenant.run(...on25th('2026-02', { retroPayMode: 'None' }));
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'retro-switched-off' }));
    expect((await tenant.pay(...on25th('2026-03'))).A.Arrears).toBe(500);
  });

  it('stops at the start of the fiscal year if the payrun says so', async () => {
    const parts = { calendar: { firstMonthOfYear: 'April' }, payrun: { retroBackCycles: 0 } };
    const tenant = await open(rules, { ...parts, facts: [salary, raise('5100', '2026-03-01', '2026-05-10')] });
    for (const month of ['2026-03', '2026-04']) await tenant.pay(...on25th(month));
    expect((await tenant.pay(...on25th('2026-05'))).A.Arrears).toBe(100);
  });

  it('uses for each period the version of its own time', async () => {
    const tenant = await open(rules, { facts: [salary, raise('5100', '2026-01-01', '2026-03-10')] });
    const [{ cases, collectors }] = company().tenants[0].regulations;
    const wageTypes = [
      { wageTypeNumber: 1, name: 'Salary', valueActions: ['^^Salary * 2'] },
      { wageTypeNumber: 2, name: 'Arrears', valueActions: rules.Arrears },
    ];
    await tenant.add({
      regulations: [{ name: 'Pay', version: 2, validFrom: '2026-02-01', cases, collectors, wageTypes }],
    });
    for (const month of ['2026-01', '2026-02']) await tenant.pay(...on25th(month));
    expect((await tenant.pay(...on25th('2026-03'))).A.Arrears).toBe(100 + 200);
  });
});
