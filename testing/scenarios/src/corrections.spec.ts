// Retro pay finds every change and invents none, under a company's own rules in each notation.
import { fact, on25th, openScenario } from '@wagewright/testing/samples';
import { platform } from './test-support/platform';

const SALARY = { Salary: 'CaseValue["Salary"]', Arrears: ['^$Salary.RetroSum'] };
const since2025 = fact('A', 'Salary', '1000', '2025-01-01');
const inFebruary = { created: '2026-02-10' };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const briefly = ({ employeeIdentifier, periodStart, wageTypeName, amount, cause }) =>
  [employeeIdentifier, periodStart.slice(0, 7), wageTypeName, amount, cause].join(' ');

/** Pays January, enters the changes, and pays February. */
async function februaryAfter(tenant, changes, choices = {}) {
  await tenant.pay(...on25th('2026-01'));
  await tenant.enter(...changes);
  const job = await tenant.run(...on25th('2026-02', choices));
  expect(job.errorMessage).toBeNull();
  const sets = await tenant.resultsOf(job);
  const amountsOf = (identifier) =>
    Object.fromEntries(
      (sets.find((set) => set.employeeIdentifier === identifier)?.wageTypeResults ?? []).map((own) => [
        own.wageTypeName,
        own.value,
      ]),
    );
  const open = (await tenant.openCorrectionsOf(job)).map(briefly);
  return { job, A: amountsOf('A'), B: amountsOf('B'), open, retroJobs: await tenant.retroJobsOf(job) };
}

describe('a back-dated value', () => {
  // The field Bonus holds the hours.
  it.each([
    ['C#', 'CaseValue["Bonus"] > 0m ? CaseValue["Bonus"] * CaseValue["HourlyRate"] : 0m'],
    ['actions', ['? ^^Bonus > 0', '^^Bonus * ^^HourlyRate']],
    [
      'TypeScript',
      {
        language: 'typescript',
        valueExpression: "const hours = caseValue('Bonus'); return hours ? hours * caseValue('HourlyRate') : 0;",
      },
    ],
  ])('is paid although no rule in %s reads it this month', async (_, Wage) => {
    const facts = [fact('A', 'HourlyRate', '20', '2025-01-01'), fact('A', 'Bonus', '100', '2026-01-15')];
    const tenant = await openScenario(platform, { Wage, Arrears: ['^$Wage.RetroSum'] }, { facts });
    const { A, open } = await februaryAfter(tenant, [fact('A', 'HourlyRate', '22', '2026-01-01', inFebruary)]);
    expect([A.Arrears, open]).toEqual([200, []]);
    expect((await tenant.pay(...on25th('2026-03'))).A?.Arrears ?? 0).toBe(0);
  });

  it.each([
    ['the same amount again', fact('A', 'Salary', '1000.00', '2025-06-01', inFebruary)],
    ['the same amount with an end', fact('A', 'Salary', '1000', '2025-01-01', { ...inFebruary, end: '2026-06-30' })],
    ['a field that no rule reads', fact('A', 'Level', '0.5', '2025-01-01', inFebruary)],
  ])('causes nothing if it is %s', async (_, change) => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    const { A, job, retroJobs } = await februaryAfter(tenant, [change]);
    expect([A, codesOf(job), retroJobs]).toEqual([{ Salary: 1000, Arrears: 0 }, [], []]);
  });

  it('is found in a company case', async () => {
    const cases = [
      { name: 'Rate', caseType: 'Company', fields: [{ name: 'Rate', valueType: 'Money', timeType: 'Period' }] },
    ];
    const Wage = 'PeriodStartMonth == 1 ? CaseValue["Rate"] : 0m';
    const parts = { facts: [fact(null, 'Rate', '50', '2025-01-01')], regulation: { cases } };
    const tenant = await openScenario(platform, { Wage, Arrears: ['^$Wage.RetroSum'] }, parts);
    expect((await februaryAfter(tenant, [fact(null, 'Rate', '65', '2026-01-01', inFebruary)])).A.Arrears).toBe(15);
  });
});

describe('a period that the payrun has not run', () => {
  const raise = fact('A', 'Salary', '1100', '2025-10-01', inFebruary);

  it('gets no arrears, and one warning names the span', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    const { A, job } = await februaryAfter(tenant, [raise]);
    expect(A.Arrears).toBe(100);
    expect(job.warnings).toMatchObject([
      { code: 'retro-paid-elsewhere', message: expect.stringContaining('from 2025-10-01 to 2025-12-31') },
    ]);
  });

  it('is paid in full once someone asks for it', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    expect((await februaryAfter(tenant, [raise], { retroFrom: '2025-12-01' })).A.Arrears).toBe(1100 + 100);
  });

  it('is not the period of a late joiner that was run for others', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    await tenant.pay(...on25th('2025-12'));
    await tenant.pay(...on25th('2026-01'));
    await tenant.add({ employees: [{ identifier: 'B', divisions: ['Office'] }] });
    await tenant.enter(fact('B', 'Salary', '3100', '2026-01-22', inFebruary));
    // An off-cycle job for someone else does not settle it.
    await tenant.pay('2026-01', { evaluationDate: '2026-02-15', employeeIdentifiers: ['A'] });
    expect((await tenant.pay(...on25th('2026-02'))).B).toMatchObject({ Salary: 3100, Arrears: 1000 });
  });

  it('is not a later period of a late joiner whose first was run by hand', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    for (const month of ['2026-01', '2026-02']) await tenant.pay(...on25th(month));
    await tenant.add({ employees: [{ identifier: 'B', divisions: ['Office'] }] });
    await tenant.enter(fact('B', 'Salary', '2000', '2026-01-01', { created: '2026-03-10' }));
    await tenant.pay('2026-01', { evaluationDate: '2026-03-15', employeeIdentifiers: ['B'] });
    expect((await tenant.pay(...on25th('2026-03'))).B).toMatchObject({ Salary: 2000, Arrears: 2000 });
  });

  it('is corrected by the change alone where its opening balances were imported', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    const resultSets = [{ employeeIdentifier: 'A', wageTypeResults: [{ wageTypeNumber: 1, value: 12_000 }] }];
    await tenant.importJobs([
      {
        ...tenant.invocation('2025-12', { evaluationDate: '2025-12-25' }),
        divisionName: 'Office',
        jobStatus: 'Complete',
        resultSets,
      },
    ]);
    const { A } = await februaryAfter(tenant, [fact('A', 'Salary', '1100', '2025-12-01', inFebruary)]);
    expect(A.Arrears).toBe(200);
  });
});

describe('a correction that is not paid', () => {
  const lateBonus = fact('A', 'Bonus', '750', '2026-01-10', inFebruary);
  const raise = fact('A', 'Salary', '1100', '2026-01-01', inFebruary);
  const rules = { ...SALARY, Bonus: ['^^Bonus'] };

  it('is reported with its amount where no wage type pays it', async () => {
    const tenant = await openScenario(platform, rules, { facts: [since2025] });
    const { A, job, open } = await februaryAfter(tenant, [lateBonus, raise]);
    expect([A.Arrears, open]).toEqual([100, ['A 2026-01 Bonus 750 NoWageType']]);
    expect(job.warnings).toMatchObject([
      { code: 'correction-open', message: expect.stringMatching(/^750.00 of corrections .* is paid by no wage type/) },
    ]);
  });

  it('is not reported where a wage type pays a total that holds it', async () => {
    const total = {
      Salary: SALARY.Salary,
      Bonus: ['^^Bonus'],
      Total: ['^$Salary + ^$Bonus'],
      Arrears: ['^$Total.RetroSum'],
    };
    const tenant = await openScenario(platform, total, { facts: [since2025] });
    expect(await februaryAfter(tenant, [lateBonus, raise])).toMatchObject({ A: { Arrears: 850 }, open: [] });
  });

  it('is reported where the wage type that asks for it then pays nothing', async () => {
    const tenant = await openScenario(
      platform,
      { ...SALARY, Arrears: ['Max(^$Salary.RetroSum, 0)'] },
      { facts: [since2025] },
    );
    const { open } = await februaryAfter(tenant, [fact('A', 'Salary', '900', '2026-01-01', inFebruary)]);
    expect(open).toEqual(['A 2026-01 Salary -100 NoWageType']);
  });

  it('is reported where retro pay is off, and paid when someone asks for it', async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025] });
    const { A, open } = await februaryAfter(tenant, [raise], { retroPayMode: 'None' });
    expect([A.Arrears, open]).toEqual([0, ['A 2026-01 Salary 100 RetroSwitchedOff']]);
    expect((await tenant.pay(...on25th('2026-03', { retroFrom: '2026-01-01' }))).A.Arrears).toBe(100);
  });

  it('is reported for a period that was run without the employee', async () => {
    const facts = [since2025, fact('B', 'Salary', '2000', '2025-01-01')];
    const Salary = { valueExpression: SALARY.Salary, collectors: ['Gross'] };
    const tenant = await openScenario(platform, { ...SALARY, Salary }, { facts, employees: ['A', 'B'] });
    await tenant.pay(...on25th('2025-12'));
    await tenant.pay(...on25th('2026-01', { employeeIdentifiers: ['A'] }));
    const job = await tenant.run(...on25th('2026-02'));
    expect((await tenant.openCorrectionsOf(job)).map(briefly)).toEqual(['B 2026-01 Salary 2000 NotInEarlierJobs']);
    expect((await tenant.pay(...on25th('2026-03', { retroFrom: '2026-01-01' }))).B.Arrears).toBe(2000);
  });

  it("is reported beyond the payrun's limit", async () => {
    const tenant = await openScenario(platform, SALARY, { facts: [since2025], payrun: { retroBackCycles: 0 } });
    await tenant.pay(...on25th('2025-12'));
    const { A, open } = await februaryAfter(tenant, [fact('A', 'Salary', '1100', '2025-12-01', inFebruary)]);
    expect([A.Arrears, open]).toEqual([100, ['A 2025-12 Salary 100 RetroLimited']]);
  });
});

describe('a run before the end of its period', () => {
  const rules = { Bonus: ['^^Bonus'], Arrears: ['^$Bonus.RetroSum'] };
  const facts = [
    fact('A', 'Bonus', '500', '2026-01-28'),
    fact('A', 'Bonus', '70', '2026-02-01', { created: '2020-01-02' }),
  ];

  it.each([
    [true, [500, 70, 0]],
    [false, [0, 70, 500]],
  ])('pays what is dated later in the period once, with wholePeriod %s', async (wholePeriod, expected) => {
    const tenant = await openScenario(platform, rules, { facts });
    const january = (await tenant.pay(...on25th('2026-01', { wholePeriod }))).A;
    const february = (await tenant.pay(...on25th('2026-02', { wholePeriod }))).A;
    expect([january?.Bonus ?? 0, february.Bonus, february.Arrears]).toEqual(expected);
  });
});

it('does not count a draft as paid in a preview', async () => {
  const tenant = await openScenario(platform, SALARY, { facts: [fact('A', 'Salary', '30000', '2026-01-01')] });
  await tenant.run('2026-01', { completedJobStatus: null });
  await tenant.enter(fact('A', 'Salary', '2500', '2026-01-01', { created: '2026-01-20' }));
  for (const month of ['2026-01', '2026-02']) {
    const preview = await tenant.preview(month);
    expect(preview.resultSets[0].wageTypeResults.map(({ value }) => value)).toEqual([2500, 0]);
    expect(codesOf(preview)).toEqual(['draft-not-counted']);
  }
});
