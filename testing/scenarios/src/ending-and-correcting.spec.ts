// The operations End and Correct, the warnings of plain values, and cancelling a mistake.
import { company, salaryWageType } from '@wagewright/testing/samples';
import { cancellationOf, correction, ending, entry, forEmployee } from './test-support/employer';
import { platform } from './test-support/platform';

const salary = (amount, start, end) => entry('Salary', amount, start, end);

/** Enters the changes one by one, and gives the salaries of April to July with the warnings of the last change. */
async function outcomeOf(changes, parts = {}) {
  const tenant = await platform.openTenant(company({ wageTypes: [salaryWageType], ...parts }));
  await tenant.enter(...forEmployee('A', ...changes.slice(0, -1)));
  const earlierCount = (await tenant.logs()).length;
  await tenant.enter(...forEmployee('A', changes.at(-1)));
  const warnings = (await tenant.logs()).slice(earlierCount).map(({ message }) => message);
  const salaries = [];
  for (const month of ['04', '05', '06', '07'])
    salaries.push((await tenant.preview(`2026-${month}`)).resultSets[0]?.wageTypeResults[0]?.value ?? 0);
  return { salaries, warnings };
}

const saying = (...texts) => texts.map((text) => expect.stringContaining(text));
const fromApril = () => salary(3100, '2026-04-01');
const fromJuly = () => salary(4000, '2026-07-01');

it.each([
  ['an ending stops the value', [fromApril(), ending('Salary', '2026-05-15')], [3100, 1500, 0, 0], []],
  [
    'an ending lets no older value return',
    [salary(2000, '2025-01-01'), fromApril(), ending('Salary', '2026-05-31')],
    [3100, 3100, 0, 0],
    [],
  ],
  [
    'an ending removes a later value, and says so',
    [fromApril(), fromJuly(), ending('Salary', '2026-05-31')],
    [3100, 3100, 0, 0],
    saying('also removes the later value from 2026-07-01'),
  ],
  ['a value after an ending counts', [fromApril(), ending('Salary', '2026-04-30'), fromJuly()], [3100, 0, 0, 4000], []],
  [
    'a plain value with an end lets the older one return, and says so',
    [fromApril(), salary(3100, '2026-04-01', '2026-05-15')],
    [3100, 3100, 3100, 3100],
    saying('from 2026-05-16 the value that was entered earlier counts again'),
  ],
  [
    'a plain value hides a later one, and says so',
    [fromApril(), fromJuly(), salary(3410, '2026-05-01')],
    [3100, 3410, 3410, 3410],
    saying('takes the place of the later value from 2026-07-01'),
  ],
  [
    'the same value from a later day leaves the earlier start, and says so',
    [fromApril(), salary(3100, '2026-05-01')],
    [3100, 3100, 3100, 3100],
    saying('has had this value since 2026-04-01'),
  ],
  [
    'the same amount long after its start is no mistake',
    [fromApril(), salary(3100, '2026-07-01')],
    [3100, 3100, 3100, 3100],
    [],
  ],
  [
    'a plain value lifts an end, and says so',
    [fromApril(), ending('Salary', '2026-05-31'), salary(3410, '2026-05-01')],
    [3100, 3410, 3410, 3410],
    saying('had an end on 2026-05-31'),
  ],
  [
    'a correction keeps a later value',
    [fromApril(), fromJuly(), correction('Salary', 3410, '2026-05-01')],
    [3100, 3410, 3410, 4000],
    [],
  ],
  [
    'a correction keeps a span without pay, and an end',
    [
      salary(3000, '2026-04-01'),
      salary(0, '2026-04-11', '2026-04-20'),
      ending('Salary', '2026-05-31'),
      correction('Salary', 3300, '2026-04-01'),
    ],
    [2200, 3300, 0, 0],
    [],
  ],
])('%s', async (_, changes, salaries, warnings) => {
  expect(await outcomeOf(changes)).toEqual({ salaries, warnings });
});

describe('cancelling', () => {
  it.each([
    ['an ending', () => ending('Salary', '2026-04-30')],
    ['a correction', () => correction('Salary', 9000, '2026-04-01')],
    ['a value that hid a later one', () => salary(9000, '2026-05-01')],
    ['the same value with an end', () => salary(3100, '2026-04-01', '2026-05-15')],
  ])('%s brings back all that was there', async (_, make) => {
    const changes = [fromApril(), fromJuly(), make()];
    expect((await outcomeOf([...changes, cancellationOf(changes[2])])).salaries).toEqual([3100, 3100, 3100, 4000]);
  });

  it('an earlier change leaves the later ones', async () => {
    const changes = [fromApril(), salary(9000, '2026-05-01'), fromJuly()];
    expect((await outcomeOf([...changes, cancellationOf(changes[1])])).salaries).toEqual([3100, 3100, 3100, 4000]);
  });

  it('needs withdraw where the case or its rules do not allow it', async () => {
    const fields = [{ name: 'Salary', valueType: 'Money', timeType: 'CalendarPeriod' }];
    const regulation = {
      cases: [{ name: 'Salary', caseType: 'Employee', validateExpression: '!cancellation', fields }],
    };
    const changes = [fromApril(), salary(9000, '2026-05-01')];
    await expect(outcomeOf([...changes, cancellationOf(changes[1])], { regulation })).rejects.toThrow('withdraw: true');
    const { salaries } = await outcomeOf([...changes, cancellationOf(changes[1], { withdraw: true })], { regulation });
    expect(salaries).toEqual([3100, 3100, 3100, 3100]);
  });
});

it.each([
  [[ending('Salary', '2026-05-15')], 'has no value to end'],
  [[fromApril(), ending('Salary', null)], 'give its last day as the end'],
  [[fromApril(), ending('Salary', '2026-04-30'), ending('Salary', '2026-05-31')], 'already ends on 2026-04-30'],
  [[fromApril(), correction('Salary', 3300, null)], 'needs a start and a value'],
  [[ending('Bonus', '2026-05-15')], 'does not last over time'],
  [[fromApril(), entry('Salary', 1, '2026-05-01', null, 'Withdraw')], 'must be End or Correct'],
])('refuses a faulty operation (%#)', async (changes, message) => {
  await expect(outcomeOf(changes)).rejects.toThrow(message);
});
