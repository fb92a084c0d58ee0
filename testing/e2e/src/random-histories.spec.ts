import { arrearsWageType, company, fact, payOf, startPlatform, TenantDriver } from '@wagewright/testing';
import Oracle from 'decimal.js';
import fc from 'fast-check';

const MONTHS = ['2026-01', '2026-02', '2026-03', '2026-04', '2026-05', '2026-06'];
const LAST_DAY = 180;
const dateOf = (day) => new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10);
const monthEnds = [31, 59, 90, 120, 151, 181];

/** A value from any day of the half year, entered on any other: back-dated about half of the time. */
const changes = fc.record({
  field: fc.constantFrom('Salary', 'Salary', 'Level', 'Bonus'),
  size: fc.integer({ min: 1, max: 99 }),
  start: fc.nat(LAST_DAY),
  length: fc.option(fc.nat(60), { freq: 2 }),
  entered: fc.nat(LAST_DAY),
});
const histories = fc.sample(fc.array(changes, { maxLength: 7, size: 'max' }), { seed: 20260104, numRuns: 60 });
const employees = histories.map((_, index) => `E${index}`);

const valueOf = ({ field, size }) =>
  ({ Salary: `${2000 + size * 37}.15`, Level: `0.${size}`, Bonus: `${size}.05` })[field];
const endOf = ({ field, start, length }) => (field === 'Bonus' || length === null ? null : start + length);
const inOrderOfEntry = (history) => history.toSorted((left, right) => left.entered - right.entered);

const facts = histories.flatMap((history, index) => [
  fact(employees[index], 'Salary', '3000', '2026-01-01'),
  fact(employees[index], 'Level', '1', '2026-01-01'),
  ...inOrderOfEntry(history).map((change, position) =>
    fact(employees[index], change.field, valueOf(change), dateOf(change.start), {
      end: endOf(change) === null ? null : dateOf(endOf(change)),
      created: `${dateOf(change.entered)}T0${position + 1}:00`,
    }),
  ),
]);

const wageTypes = [
  {
    wageTypeNumber: 100,
    name: 'Salary',
    valueExpression: "caseValue('Salary') * caseValue('Level')",
    collectors: ['Gross'],
  },
  arrearsWageType,
  {
    wageTypeNumber: 120,
    name: 'Bonus',
    language: 'csharp',
    valueExpression: 'CaseValue["Bonus"]',
    collectors: ['Gross'],
  },
  { wageTypeNumber: 121, name: 'BonusArrears', valueActions: ['^$Bonus.RetroSum'], collectors: ['Gross'] },
];

/** The half year's pay, day by day, with all facts known. It shares nothing with the engine. */
function payDayByDay(history) {
  const newestFirst = inOrderOfEntry(history).reverse();
  const inForce = (field, day, otherwise) => {
    const change = newestFirst.find(
      (candidate) => candidate.field === field && candidate.start <= day && day <= (endOf(candidate) ?? day),
    );
    return new Oracle(change ? valueOf(change) : otherwise);
  };
  let total = Oracle.sum(0, ...history.filter(({ field }) => field === 'Bonus').map(valueOf));
  for (let day = 0; day <= LAST_DAY; day++) {
    const month = monthEnds.findIndex((end) => day < end);
    const daysInMonth = monthEnds[month] - (monthEnds[month - 1] ?? 0);
    total = total.plus(
      inForce('Salary', day, 3000)
        .times(inForce('Level', day, 1))
        .dividedBy(daysInMonth),
    );
  }
  return total;
}

const totalOf = (months, employee) => Oracle.sum(...months.map((pay) => pay[employee].Gross));

async function runHalfYear(env, withFresh = false) {
  const platform = await startPlatform({ env });
  try {
    const tenant = await TenantDriver.import(platform, company({ employees, facts, wageTypes }));
    const fresh = withFresh && (await TenantDriver.import(platform, company({ employees, facts, wageTypes })));
    const outcome = { paid: [], fresh: [] };
    for (const [index, month] of MONTHS.entries()) {
      outcome.paid.push(await tenant.pay(month, { evaluationDate: dateOf(monthEnds[index]) }));
      if (fresh) outcome.fresh.push(await fresh.pay(month, { retroPayMode: 'None' }));
    }
    const retro = (await tenant.resultSets('parentJobId ne null')).map((set) =>
      JSON.stringify([set.payrunJobName, set.periodName, payOf([set])]),
    );
    return { ...outcome, retro: retro.sort() };
  } finally {
    await platform.stop();
  }
}

let reference;
beforeAll(
  async () => (reference = await runHalfYear({ WAGEWRIGHT_WORKERS: '1', WAGEWRIGHT_BATCH_SIZE: '1000' }, true)),
);

it('pays over all periods, retro differences included, what a fresh calculation with all facts gives', () => {
  expect(reference.retro.length).toBeGreaterThan(50);
  for (const [index, employee] of employees.entries()) {
    const paid = totalOf(reference.paid, employee);
    // Each stored amount is rounded to a millionth.
    expect([employee, paid.minus(totalOf(reference.fresh, employee)).abs().lessThan('0.00001')]).toEqual([
      employee,
      true,
    ]);
    expect([employee, paid.minus(payDayByDay(histories[index])).abs().lessThan('0.0001')]).toEqual([employee, true]);
  }
});

it.each([
  ['3', '1'],
  ['3', '7'],
  ['1', '13'],
])('gives identical results with %s workers and batches of %s', async (WAGEWRIGHT_WORKERS, WAGEWRIGHT_BATCH_SIZE) => {
  expect(await runHalfYear({ WAGEWRIGHT_WORKERS, WAGEWRIGHT_BATCH_SIZE })).toEqual({ ...reference, fresh: [] });
});
