// What payslips and journals say of corrections, debts and a change of currency.
import { arrearsWageType, company, fact, fetchDocument, salaryWageType, sharedPlatform } from '@wagewright/testing';

let platform;
beforeAll(async () => {
  platform = await sharedPlatform();
});

const earning = (wageType, more = {}) => ({ ...wageType, attributes: { 'report.section': 'earning', ...more } });
const documentOf = (tenant, job, route) => fetchDocument(tenant, `/payruns/jobs/${job.id}/${route}`);
const payslipText = async (tenant, job) =>
  (await documentOf(tenant, job, 'payslips?format=html')).text
    .replace(/<style[^]*<\/style>/, '')
    .replace(/(<[^>]*>|\s)+/g, ' ');

it('lists on a payslip only the corrections that are paid, and no balance to date', async () => {
  const wageTypes = [
    earning(salaryWageType),
    earning(arrearsWageType, { 'report.retroOf': 'Salary' }),
    earning({ wageTypeNumber: 120, name: 'Bonus', valueActions: ['^^Bonus'] }),
    {
      wageTypeNumber: 800,
      name: 'Owed',
      valueActions: ['41'],
      attributes: { 'report.section': 'info', 'report.balance': true },
    },
  ];
  const tenant = await platform.openTenant(company({ wageTypes, facts: [fact('A', 'Salary', '3000', '2026-01-01')] }));
  await tenant.run('2026-01');
  await tenant.enter(
    fact('A', 'Bonus', '750', '2026-01-10'),
    fact('A', 'Salary', '3100', '2026-01-01', { created: '2026-02-10' }),
  );
  const text = await payslipText(tenant, await tenant.run('2026-02'));
  expect(text).toContain('3,100.00 instead of 3,000.00');
  expect(text).toMatch(/Owed 41.00 Sample/);
  expect(text).not.toContain('750');
});

describe('a change of currency leaves earlier periods in theirs', () => {
  const salaries = [
    fact('A', 'Salary', '400000', '2026-01-01'),
    fact('A', 'Salary', '2500', '2026-02-01', { created: '2020-01-02' }),
  ];
  const field = {
    name: 'Currency',
    valueType: 'String',
    timeType: 'Period',
    attributes: { 'report.detail': 'pay.currency' },
  };
  const currencyCase = { name: 'Currency', caseType: 'Employee', fields: [field] };
  const byCase = (code, start) => (tenant) => tenant.enter(fact('A', 'Currency', code, start, { created: start }));
  const byAttribute = (code) => (tenant) =>
    tenant.add({ employees: [{ identifier: 'A', divisions: ['Office'], attributes: { 'pay.currency': code } }] });
  const byCulture = (culture) => (tenant) => tenant.add({ divisions: [{ name: 'Office', culture }] });

  it.each([
    ['a case value', byCase('JPY', '2026-01-01'), byCase('USD', '2026-02-01')],
    ["an employee's attribute", byAttribute('JPY'), byAttribute('USD')],
    ["the division's culture", byCulture('ja-JP'), byCulture('en-US')],
  ])('when it is made by %s', async (_, setYen, setDollars) => {
    const tenant = await platform.openTenant(company({ wageTypes: [earning(salaryWageType)], facts: salaries }));
    await tenant.add({ regulations: [{ name: 'Pay', updateMode: 'NoUpdate', cases: [currencyCase] }] });
    await setYen(tenant);
    const january = await tenant.run('2026-01');
    await setDollars(tenant);
    const february = await tenant.run('2026-02');

    const { Journal } = JSON.parse((await documentOf(tenant, february, 'cumulativejournal')).text);
    expect(Journal.filter(({ Name }) => Name === 'Net pay').map(({ Currency, Total }) => [Currency, Total])).toEqual([
      ['JPY', 400_000],
      ['USD', 2500],
    ]);
    expect(await payslipText(tenant, february)).toMatch(
      /\(USD\).* Net pay 2,500.00 2,500.00 .*\(JPY\).* Net pay 400,000 /,
    );
    expect(JSON.parse((await documentOf(tenant, january, 'register')).text).Register[0].Currency).toBe('JPY');
  });
});
