import { routes } from '@wagewright/contracts';
import { company, fact, salaryWageType, sharedPlatform, TenantDriver } from '@wagewright/testing';

let platform;
let tenant;
beforeAll(async () => {
  platform = await sharedPlatform();
  const employees = ["O'Brien", 'Müller', '100%', 'Zed'];
  tenant = await TenantDriver.import(
    platform,
    company({ employees, facts: [fact('Zed', 'Salary', '3000', '2026-01-01')] }),
  );
});

const bytes = (text) => new TextEncoder().encode(text);

describe('access', () => {
  it('serves health, the description and its page to anyone', async () => {
    for (const path of ['/health/live', '/health/ready', '/docs', '/docs/swagger-ui-bundle.js']) {
      expect([path, (await fetch(platform.url + path)).status]).toEqual([path, 200]);
    }
    const text = await (await fetch(`${platform.url}/api/openapi.json`)).text();
    const { paths, components } = JSON.parse(text);
    expect(Object.values(paths).flatMap(Object.keys)).toHaveLength(routes.length);
    expect(components.schemas.WageType.required).toEqual(['wageTypeNumber', 'name']);
    const referred = [...text.matchAll(/"\$ref":"#\/components\/schemas\/([^"]*)"/g)].map(([, name]) => name);
    expect(referred.filter((name) => !components.schemas[name])).toEqual([]);
  });

  it("treats another tenant's ids like unknown ones", async () => {
    const other = await TenantDriver.import(platform, company());
    const [regulation] = await tenant.call('GET', '/regulations');
    const [division] = await tenant.call('GET', '/divisions');
    const job = await tenant.run('2025-01');
    expect((await other.request('GET', `/regulations/${regulation.id}`)).status).toBe(400);
    expect((await other.request('GET', `/regulations/${regulation.id}/wagetypes`)).status).toBe(404);
    expect((await other.request('DELETE', `/payruns/jobs/${job.id}`)).status).toBe(400);
    expect((await other.request('POST', '/payrolls', { name: 'Stray', divisionId: division.id })).body).toContain(
      'no division',
    );
    expect(
      (await platform.request('GET', `${tenant.route}/users`, undefined, { 'Auth-Tenant': other.identifier })).status,
    ).toBe(401);
  });
});

describe('a resource', () => {
  it('is created, read, replaced and deleted', async () => {
    const created = await tenant.request(
      'POST',
      '/Calendars/',
      bytes(
        '{"NAME":"Weekly","periodTimeUnit":"week","created":"2021-02-03T04:05:06.1234567","attributes":{"rate":0.10000000000000000001}}',
      ),
    );
    const route = `/calendars/${created.body.id}`;
    expect([created.status, created.headers.get('location')]).toEqual([
      201,
      `${tenant.route}/Calendars/${created.body.id}`,
    ]);
    const read = await tenant.request('GET', route);
    expect(read.body).toMatchObject({
      name: 'Weekly',
      periodTimeUnit: 'Week',
      created: '2021-02-03T04:05:06.1234567Z',
    });
    expect(read.text).toContain('"rate":0.10000000000000000001');

    await tenant.call('PUT', route, { id: created.body.id, name: 'Weekly', created: '2000-01-01' });
    expect(await tenant.call('GET', route)).toMatchObject({
      periodTimeUnit: 'CalendarMonth',
      attributes: null,
      created: read.body.created,
    });
    await tenant.call('DELETE', `${route}/`);
    expect((await tenant.request('GET', route)).status).toBe(400);
  });

  it('is refused when its key is taken, and kept while something uses it', async () => {
    expect((await tenant.request('POST', '/employees', { identifier: 'Zed' })).body).toContain('exists already');
    const [division] = await tenant.call('GET', '/divisions');
    expect((await tenant.request('DELETE', `/divisions/${division.id}`)).status).toBe(409);
    expect((await tenant.request('PUT', `/divisions/${division.id}`, { ...division, name: 'Other' })).body).toContain(
      'cannot be renamed',
    );
  });

  it('cannot be a script whose removal would break a rule', async () => {
    const scripts = [{ name: 'Rates', value: 'export const rate = 0.5;' }];
    const owner = await TenantDriver.import(
      platform,
      company({ regulation: { scripts }, wageTypes: [{ ...salaryWageType, valueExpression: 'rate' }] }),
    );
    const [regulation] = await owner.call('GET', '/regulations');
    const [script] = await owner.call('GET', `/regulations/${regulation.id}/scripts`);
    const answer = await owner.request('DELETE', `/regulations/${regulation.id}/scripts/${script.id}`);
    expect(answer).toMatchObject({ status: 422, body: expect.stringContaining('wage type 100 (Salary)') });
  });

  it('goes with its tenant, jobs and all', async () => {
    const doomed = await TenantDriver.import(platform, company({ facts: [fact('A', 'Salary', '1', '2026-01-01')] }));
    await doomed.run('2026-01');
    await doomed.call('DELETE', '');
    expect((await doomed.request('GET', '/employees')).status).toBe(401);
  });
});

describe('a list', () => {
  const list = (query) => tenant.request('GET', `/employees?${new URLSearchParams(query)}`);

  it.each([
    [{ filter: "Identifier eq 'O''Brien'" }, ["O'Brien"]],
    [{ filter: "contains(identifier,'%') or startswith(lastName,'Mü')" }, ['Müller', '100%']],
    [{ filter: "not (identifier in ('Zed','100%')) and created lt 2021-01-01T00:00:00Z" }, ["O'Brien", 'Müller']],
    [
      {
        filter: "culture ne 'de-CH' and calendar eq null and status eq 0",
        orderBy: 'identifier desc',
        skip: 1,
        top: 2,
      },
      ["O'Brien", 'Müller'],
    ],
    [{ filter: "identifier eq 'x'' or ''1''=''1'" }, []],
    [{ Status: 'inactive' }, []],
  ])('answers %j', async (query, identifiers) => {
    expect((await list(query)).body.map(({ identifier }) => identifier)).toEqual(identifiers);
  });

  it('counts all matches, whatever the page', async () => {
    expect((await list({ result: 'ItemsWithCount', top: 1 })).body).toMatchObject({
      count: 4,
      items: [{ identifier: "O'Brien" }],
    });
  });

  it.each([
    { filter: "tolower(identifier) eq 'zed'" },
    { filter: 'identifier eq lastName' },
    { filter: 'salary gt 1' },
    { filter: "id eq 'one'" },
    { filter: `${'('.repeat(40)}id eq 1${')'.repeat(40)}` },
    { orderBy: 'id; DROP TABLE x' },
    { apply: 'groupby(culture)' },
    { top: '-1' },
  ])('refuses %j instead of ignoring it', async (query) => {
    expect((await list(query)).status).toBe(400);
  });
});

it.each([
  ['bad JSON', bytes('{"identifier":'), 400],
  ['another encoding', Uint8Array.of(0x22, 0xfc, 0x22), 400],
  ['a list', bytes('[]'), 400],
  ['deep nesting', bytes('['.repeat(100_000)), 400],
  ['a NUL', bytes('{"identifier":"a","attributes":{"a\\u0000":1}}'), 400],
])('refuses a body with %s', async (_, body, status) => {
  expect((await tenant.request('POST', '/employees', body)).status).toBe(status);
});

it('gives each result inside a packed set an id and a route', async () => {
  const valueExpression =
    'AddCustomResult("Part", 1.5m); SetResultTags(new[] { "Tagged" }); SetPayrunResult("Note", "Text"); return 2;';
  const wageTypes = [salaryWageType, { wageTypeNumber: 100.1, name: 'Detailed', language: 'csharp', valueExpression }];
  const owner = await TenantDriver.import(
    platform,
    company({ wageTypes, facts: [fact('A', 'Salary', '12345678901234567890.123456', '2026-01-01')] }),
  );
  await owner.run('2026-01');
  const [{ id }] = await owner.call('GET', '/payrollresults');
  expect((await owner.request('GET', `/payrollresults/${id}/collectors`)).text).toContain(
    '"value":12345678901234567890.123456',
  );
  const [detailed] = await owner.call('GET', `/payrollresults/${id}/wagetypes?filter=wageTypeNumber eq 100.1`);
  expect(detailed).toMatchObject({ value: 2, tags: ['Tagged'], payrollResultId: id });
  const [custom] = await owner.call('GET', `/payrollresults/${id}/wagetypes/${detailed.id}/custom`);
  const [note] = await owner.call('GET', `/payrollresults/${id}/payruns`);
  expect([custom.source, custom.value, note.value]).toEqual(['Part', 1.5, 'Text']);
  expect(new Set([id, detailed.id, custom.id, note.id]).size).toBe(4);
});

it('stores, ignores and cancels case changes', async () => {
  const owner = await TenantDriver.import(platform, company({ facts: [fact('A', 'Salary', '3000', '2026-01-01')] }));
  const [[user], [employee], [payroll]] = await Promise.all(
    ['users', 'employees', 'payrolls'].map((name) => owner.call('GET', `/${name}`)),
  );
  const setup = { userId: user.id, employeeId: employee.id, divisionId: payroll.divisionId };
  const raise = {
    ...setup,
    case: { caseName: 'Salary', values: [{ caseFieldName: 'Salary', value: '3100', start: '2026-01-01' }] },
  };
  const add = (change) => owner.request('POST', `/payrolls/${payroll.id}/cases`, change);

  const stored = await add(raise);
  expect(stored).toMatchObject({ status: 201, body: { values: [{ numericValue: 3100, valueType: 'Money' }] } });
  expect(await add(raise)).toMatchObject({ status: 200, body: { values: [], ignoredValues: [{ value: '3100' }] } });
  expect((await owner.pay('2026-01')).A.Gross).toBe(3100);

  const cancellation = { ...setup, cancellationId: stored.body.id, case: { caseName: 'Salary' } };
  expect((await add(cancellation)).status).toBe(201);
  expect((await add(cancellation)).status).toBe(400);
  expect((await owner.pay('2026-01')).A.Gross).toBe(3000);
});
