import { arrearsWageType, company, fact, salaryWageType, startPlatform, TenantDriver } from '@wagewright/testing';

let platform;
beforeAll(async () => (platform = await startPlatform({ env: { WAGEWRIGHT_BATCH_SIZE: '2' } })));
afterAll(() => platform?.stop());

const tax = { wageTypeNumber: 200, name: 'Tax', valueActions: ["^$Salary * ^#Rates('Tax')"] };
const rates = (value) => [{ name: 'Rates', values: [{ key: 'Tax', value }] }];
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** January pays 2,800. February pays 3,000 x 14/28 + 3,400 x 14/28 = 3,200, and 200 more for January. */
async function openWithHistory() {
  const facts = [
    fact('A', 'Salary', '2800', '2026-01-01'),
    fact('A', 'Salary', '3000', '2026-01-01', { created: '2026-02-02', reason: 'Late raise' }),
    fact('A', 'Salary', '3400', '2026-02-15', { created: '2026-02-03', reason: 'Promotion' }),
  ];
  const tenant = await TenantDriver.import(
    platform,
    company({ facts, wageTypes: [salaryWageType, arrearsWageType, tax], regulation: { lookups: rates('0.1') } }),
  );
  const january = await tenant.run('2026-01', { evaluationDate: '2026-01-25' });
  const february = await tenant.run('2026-02', { evaluationDate: '2026-02-25' });
  const explain = (question, job = february) =>
    tenant.call('GET', `/payruns/jobs/${job.id}/explanation?employeeIdentifier=A&${question}`);
  const verify = (job = february) => tenant.call('GET', `/payruns/jobs/${job.id}/verification`);
  return { tenant, january, february, explain, verify };
}

it('explains a figure down to the rule, the lookup row and who entered each value', async () => {
  const { explain } = await openWithHistory();
  const { storedValue, matchesStored, explanation } = await explain('wageType=Tax');
  expect([storedValue, matchesStored]).toEqual([320, true]);
  const nodes = nodesOf(explanation);
  expect(nodes.find(({ rule }) => rule).rule).toMatchObject({
    regulation: 'Pay',
    level: 1,
    source: tax.valueActions[0],
  });
  expect(nodes.find(({ kind }) => kind === 'lookupRow').value).toBe('0.1');
  expect(nodes.filter(({ kind }) => kind === 'caseValue')).toMatchObject([
    {
      start: '2026-02-01T00:00:00Z',
      proration: { base: 3000, days: 14, periodDays: 28 },
      entry: { userIdentifier: 'clerk', reason: 'Late raise' },
    },
    {
      start: '2026-02-15T00:00:00Z',
      proration: { base: 3400, days: 14, periodDays: 28 },
      entry: { reason: 'Promotion' },
    },
  ]);
});

it('explains retro pay, and the corrected period behind it', async () => {
  const { tenant, explain } = await openWithHistory();
  const gross = await explain('collector=Gross');
  expect(gross.storedValue).toBe(3400);
  expect(
    nodesOf(gross.explanation)
      .filter(({ kind }) => kind === 'retroDifference')
      .map(({ value }) => Number(value)),
  ).toEqual([200]);
  const [retroJob] = await tenant.call('GET', '/payruns/jobs?filter=parentJobId ne null');
  expect(await explain('wageType=100', retroJob)).toMatchObject({
    periodName: '2026-01',
    storedValue: 3000,
    matchesStored: true,
  });
});

it('reproduces an old job after its rule, its lookup, the salary and an earlier job have all changed', async () => {
  const { tenant, january, explain, verify } = await openWithHistory();
  await tenant.add({
    regulations: [{ name: 'Pay', wageTypes: [{ ...tax, valueActions: ['999'] }], lookups: rates('0.5') }],
  });
  // It even claims to have been known all along.
  await tenant.enter(fact('A', 'Salary', '9000', '2026-01-01', { created: '2026-02-04' }));
  await tenant.changeStatus(january, 'Cancel', { patchMode: true });
  expect((await tenant.pay('2026-02', { evaluationDate: '2026-02-25' })).A).toMatchObject({ Salary: 9000, Tax: 999 });

  expect(await verify()).toEqual({
    totalEmployeeCount: 1,
    checkedEmployeeCount: 1,
    nextBatch: null,
    differenceCount: 0,
    differences: [],
    deletedInputs: [],
  });
  const { explanation, storedValue, matchesStored } = await explain('wageType=200');
  expect([storedValue, matchesStored]).toEqual([320, true]);
  expect(nodesOf(explanation).find(({ rule }) => rule).rule.source).toBe(tax.valueActions[0]);
});

it('reports a deleted case change, and the difference that it makes', async () => {
  const { tenant, explain, verify } = await openWithHistory();
  const [employee] = await tenant.call('GET', '/employees');
  const [promotion] = await tenant.call('GET', `/employees/${employee.id}/cases/changes?filter=reason eq 'Promotion'`);
  await tenant.call('DELETE', `/employees/${employee.id}/cases/changes/${promotion.id}`);
  const { differences, deletedInputs } = await verify();
  expect(deletedInputs).toEqual([`Case change ${promotion.id} (Salary)`]);
  expect(differences).toContainEqual({
    employeeIdentifier: 'A',
    periodName: '2026-02',
    figure: 'Wage type 100 (Salary)',
    stored: '3200',
    recalculated: '3000',
  });
  expect((await explain('wageType=100')).matchesStored).toBe(false);
});

it('reports a deleted earlier job', async () => {
  const { tenant, january, verify } = await openWithHistory();
  await tenant.call('DELETE', `/payruns/jobs/${january.id}`);
  expect((await verify()).deletedInputs).toEqual([`The results of job ${january.id} (2026-01)`]);
});

it('lists joiners, leavers and the changes past a threshold', async () => {
  const facts = [
    fact('Joiner', 'Salary', '1000', '2026-02-01'),
    fact('Leaver', 'Salary', '2000', '2026-01-01', { end: '2026-01-31' }),
    fact('Little', 'Salary', '3000', '2026-01-01'),
    fact('Little', 'Salary', '3050', '2026-02-01', { created: '2021-01-01' }),
    fact('Much', 'Salary', '4000', '2026-01-01'),
    fact('Much', 'Salary', '3600', '2026-02-01', { created: '2021-01-01' }),
  ];
  const tenant = await TenantDriver.import(
    platform,
    company({ employees: ['Joiner', 'Leaver', 'Little', 'Much'], facts }),
  );
  const [before, after] = [await tenant.run('2026-01'), await tenant.run('2026-02')];
  const compare = (options) =>
    tenant.call('GET', `/payruns/jobs/${after.id}/comparison?beforeJobId=${before.id}&${options}`);

  expect(await compare('threshold=50')).toMatchObject({
    joiners: ['Joiner'],
    leavers: ['Leaver'],
    totals: [{ name: 'Salary', before: 9000, after: 7650, difference: -1350 }, { name: 'Gross' }],
    changes: [
      { employeeIdentifier: 'Much', name: 'Salary', difference: -400 },
      { employeeIdentifier: 'Much', name: 'Gross' },
    ],
  });
  expect((await compare('thresholdPercent=1')).changeCount).toBe(4);
  expect((await compare('thresholdPercent=10')).changeCount).toBe(0);
});
