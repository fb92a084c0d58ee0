import { routeOf } from '@wagewright/client';
import { fact, on25th, openScenario, sharedPlatform } from '@wagewright/testing';

let platform, tenant, employeeId;
beforeAll(async () => {
  platform = await sharedPlatform();
  const rules = {
    Nothing: 'null',
    Salary: {
      valueExpression:
        'AddCustomResult("First", 1m); AddCustomResult("Second", 2m); SetPayrunResult("Note", PeriodName); return CaseValue["Salary"];',
      collectors: ['Gross'],
    },
    Tagged:
      'AddCustomResult("Third", 3m); SetResultTags(new[] { "Fixed" }); SetResultAttribute("account", 4000); return 5m;',
  };
  tenant = await openScenario(platform, rules, {
    facts: [fact('A', 'Salary', '3000', '2026-01-01')],
    calendar: { timeMap: 'Period' },
  });
  await tenant.pay(...on25th('2026-01'));
  await tenant.enter(fact('A', 'Salary', '3300', '2026-01-01', { created: '2026-02-10' }));
  await tenant.pay(...on25th('2026-02'));
  await tenant.enter(fact('A', 'Salary', '9999', '2026-03-01', { created: '2026-03-01', forecast: 'Plan' }));
  await tenant.pay(...on25th('2026-03', { forecast: 'Plan', completedJobStatus: null }));
  [{ id: employeeId }] = await tenant.call('GET', '/employees');
});

const get = (route, query) => tenant.call('GET', routeOf(route, {}, query));
const periodStarts = ['2026-01-01', '2026-02-01', '2026-03-01'];

it.each([
  [{}, [3300, 3300]],
  [{ evaluationDate: '2026-02-01' }, [3000]],
  [{ forecast: 'Plan' }, [3300, 3300, 9999]],
  [{ jobStatus: 'Draft' }, []],
  [{ wageTypeNumbers: [], tags: 'Fixed' }, [5, 5]],
])('consolidates wage types with %j', async (query, amounts) => {
  const results = await get('/payrollresults/consolidated/wagetypes', {
    employeeId,
    periodStarts,
    wageTypeNumbers: 2,
    ...query,
  });
  expect(results.map(({ value }) => value)).toEqual(amounts);
});

it('consolidates a whole period', async () => {
  const all = await get('/payrollresults/consolidated', {
    employeeId,
    periodStart: '2026-01-01',
    periodEnd: '2026-01-31',
  });
  expect(all).toMatchObject({
    wageTypeResults: [{ value: 3300 }, { value: 5 }],
    collectorResults: [{ value: 3300 }],
    payrunResults: [{ value: '2026-01' }],
  });
});

it('lists each figure under the id that its result set gives it', async () => {
  const [set] = await tenant.resultSets();
  const [salary, tagged] = set.wageTypeResults;
  const rows = await get('/payrollresults/values', { employeeId, filter: `payrollResultId eq ${set.id}` });
  expect(rows.map((row) => [row.resultKind, row.kindName, row.resultValue, row.resultId, row.resultParentId])).toEqual([
    ['WageType', 'Salary', '3000', salary.id, set.id],
    ['WageType', 'Tagged', '5', tagged.id, set.id],
    ['Collector', 'Gross', '3000', set.collectorResults[0].id, set.id],
    ['WageTypeCustom', 'First', '1', salary.customResults[0].id, salary.id],
    ['WageTypeCustom', 'Second', '2', salary.customResults[1].id, salary.id],
    ['WageTypeCustom', 'Third', '3', tagged.customResults[0].id, tagged.id],
    ['Payrun', 'Note', '2026-01', set.payrunResults[0].id, set.id],
  ]);
  expect(rows[1]).toMatchObject({
    resultTags: ['Fixed'],
    attributes: { account: 4000 },
    jobStatus: 'Complete',
    userIdentifier: 'clerk',
    resultNumber: 3,
  });
});

it('runs a named query as a table', async () => {
  const table = await tenant.call('POST', '/queries?methodName=QueryEmployees', { Filter: "Identifier eq 'A'" });
  const names =
    'Identifier FirstName LastName Divisions Culture Calendar Attributes Id Status Created Updated TenantId Query';
  expect([table.name, table.columns.map(({ name }) => name).join(' ')]).toEqual(['Employees', names]);
  expect(table.rows).toMatchObject([
    { values: expect.arrayContaining(['A', '["Office"]', `${employeeId}`, 'Active']) },
  ]);
});

it('finds periods, cycles and amounts of a calendar', async () => {
  await tenant.call('POST', '/calendars', {
    name: 'Quarters',
    periodTimeUnit: 'Quarter',
    firstMonthOfYear: 'April',
    timeMap: 'Cycle',
  });
  const calendarName = 'Quarters';
  expect(await get('/calendars/period', { calendarName, periodMoment: '2026-02-10', offset: 1 })).toEqual({
    start: '2026-04-01T00:00:00Z',
    end: '2026-06-30T23:59:59.9999999Z',
  });
  expect((await get('/calendars/cycle', { calendarName, cycleMoment: '2026-02-10' })).start).toBe(
    '2025-04-01T00:00:00Z',
  );
  expect([
    await get('/calendars/value', { calendarName, value: 10000 }),
    await get('/calendars/value', { value: 10000 }),
  ]).toEqual([2500, 10000]);
});
