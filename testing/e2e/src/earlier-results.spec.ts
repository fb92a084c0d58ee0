// Earlier results are fetched figure by figure, and plans are kept between jobs. Neither may change an amount.
import { fact, on25th, openScenario, startPlatform } from '@wagewright/testing';

let platform;
beforeAll(
  async () => (platform = await startPlatform({ env: { WAGEWRIGHT_WORKERS: '1', WAGEWRIGHT_BATCH_SIZE: '2' } })),
);
afterAll(() => platform?.stop());

const employees = ['A', 'B', 'C'];
const facts = employees.map((name, index) => fact(name, 'Salary', `${1000 * (index + 1)}`, '2026-01-01'));
const inRegulation = (parts) => ({ regulations: [{ name: 'Pay', updateMode: 'NoUpdate', ...parts }] });

it.each([2, 6, 45])('sums the year so far of %d wage types, in the first batch and in later ones', async (count) => {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const parts = Object.fromEntries(numbers.map((number) => [`Part${number}`, [`^^Salary + ${number}`]]));
  const rules = { ...parts, Year: [numbers.map((number) => `^$Part${number}.Cycle`).join(' + ')] };
  const tenant = await openScenario(platform, rules, { employees, facts });
  for (const month of ['2026-01', '2026-02']) await tenant.pay(...on25th(month));
  const pay = await tenant.pay(...on25th('2026-03'));
  expect(employees.map((name) => pay[name].Year)).toEqual(
    [1000, 2000, 3000].map((salary) => 2 * (count * salary + (count * (count + 1)) / 2)),
  );
});

it('finds a figure whose place has moved with a new wage type', async () => {
  const tenant = await openScenario(platform, { Salary: ['^^Salary'], Year: ['^$Salary.Cycle'] }, { employees, facts });
  await tenant.pay(...on25th('2026-01'));
  await tenant.add(inRegulation({ wageTypes: [{ wageTypeNumber: 0.5, name: 'Early', valueActions: ['7'] }] }));
  await tenant.pay(...on25th('2026-02'));
  expect((await tenant.pay(...on25th('2026-03'))).C).toMatchObject({ Early: 7, Year: 6000 });
});

it('previews each change of a rule, script, lookup or field at once, and none before it was made', async () => {
  const script = (rate) => ({ scripts: [{ name: 'Rate', value: `export const rate = ${rate};` }] });
  const lookup = (value) => ({ lookups: [{ name: 'Extra', values: [{ key: 'A', value }] }] });
  const rule = { language: 'typescript', valueExpression: "caseValue('Salary') * rate + lookup('Extra', 'A')" };
  const tenant = await openScenario(
    platform,
    { Pay: rule },
    { facts: [fact('A', 'Salary', '3100', '2026-01-02')], regulation: { ...script(1), ...lookup('1') } },
  );
  const preview = async (evaluationDate = '2026-06-01') => {
    const invocation = tenant.invocation('2026-01', { evaluationDate, employeeIdentifiers: ['A'] });
    return (await tenant.call('POST', '/payruns/jobs/preview', invocation)).wageTypeResults.map(({ value }) => value);
  };
  const after = (parts) => tenant.add(inRegulation(parts)).then(() => preview());

  expect(await preview()).toEqual([3001]);
  expect(await after(script(2))).toEqual([6001]);
  expect(await after(lookup('5'))).toEqual([6005]);
  expect(
    await after({ wageTypes: [{ wageTypeNumber: 2, name: 'Late', valueActions: ['9'], created: '2026-05-01' }] }),
  ).toEqual([6005, 9]);
  expect(await preview('2026-04-01')).toEqual([6005]);
  const field = { name: 'Salary', valueType: 'Money', timeType: 'Period' };
  expect(await after({ cases: [{ name: 'Salary', updateMode: 'NoUpdate', fields: [field] }] })).toEqual([6205, 9]);
});
