import { company, sharedPlatform, TenantDriver } from '@wagewright/testing';

let platform, tenant;
beforeAll(async () => {
  platform = await sharedPlatform();
  const employees = [
    {
      identifier: "O'Brien",
      culture: 'en-IE',
      divisions: ['Office', 'Yard'],
      created: '2024-03-05T08:30:00Z',
      attributes: { grade: 9, since: '2020-02-29', team: 'Red' },
    },
    {
      identifier: 'Müller',
      culture: 'de-DE',
      divisions: ['Yard'],
      created: '2025-03-06T17:45:00Z',
      attributes: { grade: 10.5, since: '2021-06-01T12:00:00Z', union: true },
    },
    {
      identifier: 'Zed',
      culture: 'de-DE',
      divisions: [],
      created: '2025-12-31T23:59:59.9999999Z',
      status: 'Inactive',
      attributes: { grade: 'none', since: '2021-02-30' },
    },
  ];
  tenant = await TenantDriver.import(
    platform,
    company({ tenant: { employees, divisions: [{ name: 'Office' }, { name: 'Yard' }] } }),
  );
});

const ask = (query) => tenant.request('GET', `/employees?${new URLSearchParams(query)}`);
const identifiersOf = async (query) => (await ask(query)).body.map(({ identifier }) => identifier);

it.each([
  ['year(created) eq 2025 and month(created) eq 3', ['Müller']],
  ['day(created) eq 31 or hour(created) eq 8', ["O'Brien", 'Zed']],
  ['minute(created) in (30, 45)', ["O'Brien", 'Müller']],
  ['date(created) eq 2025-12-31', ['Zed']],
  ["time(created) gt 08:30:00 and time(created) le '17:45'", ['Müller']],
  ["divisions/any(d: d eq 'Yard')", ["O'Brien", 'Müller']],
  ['not divisions/any()', ['Zed']],
  ["attributes/any(a: a/Key eq 'team' and a/Value eq 'Red')", ["O'Brien"]],
  ["attributes/any(a: a/Key eq 'team' and a/Value eq 9)", []],
  ['attributes/any(a: a/Value eq true)', ['Müller']],
  ['NA_grade gt 9', ['Müller']],
  ['NA_grade eq null', ['Zed']],
  ["startswith(TA_team, 'R')", ["O'Brien"]],
  ['DA_since ge 2021-01-01', ['Müller']],
  ["status gt 'active'", ['Zed']],
  ["contains(identifier, '''') eq false and id ne '0'", ['Müller', 'Zed']],
])('filters by %s', async (filter, identifiers) => {
  expect(await identifiersOf({ filter })).toEqual(identifiers);
});

it.each([
  { filter: "identifier/any(i: i eq 'x')" },
  { filter: "divisions/all(d: d eq 'Yard')" },
  { filter: "divisions/any(d: identifier eq 'Zed')" },
  { filter: 'firstName eq lastName' },
  { filter: "ta_team eq 'Red'" },
  { filter: 'year(identifier) eq 1' },
  { filter: 'id add 1 eq 2' },
  { orderBy: 'divisions' },
  { select: 'nothing' },
  { apply: 'topcount(1, id)' },
  { apply: 'aggregate(identifier with sum as total)' },
  { $filter: "identifier eq 'Zed'" },
  { expand: 'divisions' },
  { search: 'Zed' },
])('refuses %j', async (query) => {
  expect((await ask(query)).status).toBe(400);
});

it('orders by attributes, narrows by division, and empties what is not selected', async () => {
  expect(await identifiersOf({ orderBy: 'NA_grade desc' })).toEqual(['Müller', "O'Brien", 'Zed']);
  const [office] = await tenant.call('GET', '/divisions');
  expect((await ask({ divisionId: office.id, result: 'Count' })).body).toBe(1);
  const { body } = await ask({ select: 'Identifier', top: 1 });
  expect(body).toMatchObject([
    { id: expect.any(Number), identifier: "O'Brien", culture: null, divisions: [], created: '0001-01-01T00:00:00Z' },
  ]);
});

it('groups and aggregates', async () => {
  const apply =
    "filter(identifier ne 'Nobody')/groupby((culture), aggregate($count as people, NA_grade with sum as grades, created with max as created))";
  expect((await ask({ apply, orderBy: 'people desc' })).body).toMatchObject([
    { culture: 'de-DE', people: 2, grades: 10.5, created: '2025-12-31T23:59:59.9999999Z', identifier: null },
    { culture: 'en-IE', people: 1, grades: 9 },
  ]);
  expect((await ask({ apply: 'aggregate(NA_grade with average as mean)', status: 'Active' })).body).toMatchObject([
    { mean: 9.75 },
  ]);
});

describe('in bulk', () => {
  let large;
  const numbered = (count) =>
    Array.from({ length: count }, (_, index) => ({
      identifier: `sample-${index}`,
      attributes: { note: 'x'.repeat(1000) },
    }));
  beforeAll(async () => (large = await TenantDriver.import(platform, company({ employees: [] }))));

  it('adds all employees or none', async () => {
    expect((await large.request('POST', '/employees/bulk', [...numbered(3), { identifier: 'sample-1' }])).status).toBe(
      409,
    );
    expect(await large.call('POST', '/employees/bulk', numbered(9000))).toBe(9000);
    expect(
      (await large.request('POST', '/employees/bulk', [{ identifier: 'new' }, { identifier: 'sample-1' }])).status,
    ).toBe(409);
  });

  it('streams a long list whole and in order', async () => {
    const { body, headers } = await large.request('GET', '/employees?orderBy=firstName&skip=5&result=ItemsWithCount');
    expect([body.count, headers.get('transfer-encoding')]).toEqual([9000, 'chunked']);
    expect(body.items.map(({ identifier }) => identifier)).toEqual(
      numbered(9000)
        .slice(5)
        .map(({ identifier }) => identifier),
    );
    const many = await Promise.all(
      Array.from({ length: 20 }, () => large.call('GET', '/employees?top=2500&select=identifier')),
    );
    expect(many.map(({ length }) => length)).toEqual(Array(20).fill(2500));
  });

  it('adds lookups with their values, and more values to one by its id', async () => {
    const [{ id }] = await large.call('GET', '/regulations');
    const route = `/regulations/${id}/lookups/sets`;
    await large.call('POST', route, [{ name: 'Codes', values: [{ key: 'A', value: '1' }] }, { name: 'Empty' }]);
    const [codes] = await large.call('GET', route);
    await large.call('POST', route, [{ ...codes, values: [{ key: 'B', value: '2' }] }]);
    expect((await large.request('POST', route, [{ name: 'Third' }, { name: 'Codes' }])).status).toBe(400);
    expect((await large.call('GET', route)).map(({ name, values }) => [name, values.map(({ key }) => key)])).toEqual([
      ['Codes', ['A', 'B']],
      ['Empty', []],
    ]);
  });
});
