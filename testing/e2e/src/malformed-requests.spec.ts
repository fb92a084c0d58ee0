import { routeOf } from '@wagewright/client';
import { createSampleTenant, sampleRequestFor } from '@wagewright/conformance';
import { idNamesOf, isListOperation, routes } from '@wagewright/contracts';
import { API_KEY, startPlatform } from '@wagewright/testing';
import fc from 'fast-check';

let platform, sample;
beforeAll(async () => {
  platform = await startPlatform({ env: { WAGEWRIGHT_AUDIT_INPUT: 'true' } });
  sample = await createSampleTenant(platform.client, 'Sample');
});
afterAll(() => platform?.stop());

const SEED = 20261219;
/** Deletions would take away what the other requests aim at. */
const tried = routes.filter(({ method, id }) => method !== 'DELETE' && id !== 'StopApplication');

const ODD_JSON = [
  ...[
    'null',
    'true',
    '-1',
    '0.5',
    '2147483648',
    '1e400',
    '-1e-400',
    '9'.repeat(40),
    '79228162514264337593543950335',
    '[]',
    '{}',
    '[null]',
    '[[1]]',
  ],
  ...[
    '""',
    '" "',
    '"a\\u0000b"',
    '"\\ud800"',
    '"0001-01-01T00:00:00.0000001"',
    '"9999-12-31T23:59:59.9999999Z"',
    '"2026-02-30"',
    '"__proto__"',
  ],
  ...[
    '{"__proto__":{"a":1}}',
    '{"a\\u0000":1}',
    '{"constructor":null}',
    `"${'x'.repeat(5000)}"`,
    `"${'語'.repeat(128)}"`,
    '"\'; DROP TABLE x; --"',
  ],
  `${'['.repeat(60)}${']'.repeat(60)}`,
];
const ODD_TEXT = [
  '',
  ' ',
  '0',
  '-1',
  '1.5',
  '2147483647',
  '99999999999999999999999999999999',
  'a\0b',
  "'",
  '%',
  'ü',
  'null',
  '0001-01-01T00:00:01',
  '9999-12-31T23:59:59.9999999',
  'x'.repeat(300),
];

async function expectCleanAnswer(route, url, body = undefined) {
  const answer = await fetch(platform.url + url, {
    method: route.method,
    body,
    headers: { 'Api-Key': API_KEY, 'Content-Type': 'application/json' },
  });
  const text = await answer.text();
  const isClean = answer.status < 500 && !/\n\s+at |\\n\s+at |node_modules/.test(text);
  if (!isClean)
    throw new Error(
      `${route.method} ${url.slice(0, 400)} with ${String(body).slice(0, 600)}: ${answer.status} ${text.slice(0, 300)}`,
    );
  return answer.status;
}

function placesIn(value, path = []) {
  const inner = value !== null && typeof value === 'object' ? Object.entries(value) : [];
  return [path, ...inner.flatMap(([key, part]) => placesIn(part, [...path, key]))];
}

function withJsonAt(value, [key, ...rest], marker) {
  if (key === undefined) return marker;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: withJsonAt(value[key], rest, marker),
  });
}

it('answers odd values at any place of any body', async () => {
  let count = 0;
  for (const [index, route] of tried.filter(({ body }) => body).entries()) {
    const request = sampleRequestFor(route, sample);
    const fields = Object.fromEntries(Object.keys(route.body.shape ?? {}).map((name) => [name, null]));
    const given = JSON.parse(JSON.stringify(request.body ?? {}));
    const body = route.body.shape ? { ...fields, ...given } : given;
    const url = routeOf(route.path, { shareId: 1, ...sample.idsFor(route.path) }, request.query);
    const choices = fc.sample(fc.tuple(fc.nat(), fc.constantFrom(...ODD_JSON)), {
      seed: SEED + index,
      numRuns: 30,
      unbiased: true,
    });
    for (const [number, json] of choices) {
      const places = placesIn(body);
      await expectCleanAnswer(
        route,
        url,
        JSON.stringify(withJsonAt(body, places[number % places.length], '<here>')).replace('"<here>"', () => json),
      );
      count += 1;
    }
  }
  expect(count).toBeGreaterThan(2000);
});

it('answers odd values in any path and query', async () => {
  for (const [index, route] of tried.entries()) {
    const request = sampleRequestFor(route, sample);
    const ids = { shareId: 1, ...sample.idsFor(route.path) };
    const names = [...idNamesOf(route.path).slice(-1), ...Object.keys(route.query.shape)];
    if (names.length === 0) continue;
    const choices = fc.sample(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...ODD_TEXT)), {
      seed: SEED + index,
      numRuns: names.length + 1,
    });
    for (const [name, text] of choices) {
      const inQuery = name in route.query.shape;
      const url = routeOf(route.path, inQuery ? ids : { ...ids, [name]: text }, {
        ...request.query,
        ...(inQuery && { [name]: text }),
      });
      await expectCleanAnswer(route, url, JSON.stringify(request.body));
    }
  }
  expect(await expectCleanAnswer({ method: 'GET' }, '/api/tenants/%E0%A4%A')).toBe(400);
});

it('answers any query options, well formed or not, on any list', async () => {
  const constant = fc.constantFrom(
    "'a'",
    "''",
    "'O''Brien'",
    '1',
    '-0.5',
    '1e99',
    '9'.repeat(30),
    'null',
    'true',
    '2026-01-01',
    '08:30',
    "'Active'",
  );
  for (const [index, route] of routes.filter(isListOperation).entries()) {
    const field = fc.constantFrom(...Object.keys(route.item.shape), 'TA_colour', 'NA_colour', 'DA_colour', 'nothing');
    const join = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((texts) => texts.join(''));
    const test = fc.oneof(
      join(field, fc.constantFrom(' eq ', ' ne ', ' gt ', ' le ', ' add '), constant),
      join(fc.constantFrom('contains(', 'endswith(', 'tolower('), field, ',', constant, ')'),
      join(fc.constantFrom('year(', 'date(', 'time('), field, ') ge ', constant),
      join(field, ' in (', constant, ',', constant, ')'),
      join(field, '/any(e: e', fc.constantFrom('', '/Key', '/Value'), fc.constantFrom(' eq ', ' lt '), constant, ')'),
    );
    const aggregate = join(
      'aggregate(',
      field,
      ' with ',
      fc.constantFrom('sum', 'min', 'average', 'countdistinct'),
      ' as ',
      fc.oneof(field, fc.constant('total')),
      ')',
    );
    const apply = fc.oneof(
      aggregate,
      join('groupby((', field, '),', aggregate, ')'),
      join('filter(', test, ')/groupby((', field, '))/', aggregate),
    );
    const option = fc.oneof(
      fc.record({ filter: test }),
      fc.record({ apply }),
      fc.record({ orderBy: field }),
      fc.record({ select: field }),
    );
    for (const options of fc.sample(option, { seed: SEED + index, numRuns: 25, unbiased: true })) {
      const query = { ...sampleRequestFor(route, sample).query, ...options };
      expect([200, 400]).toContain(
        await expectCleanAnswer(route, routeOf(route.path, sample.idsFor(route.path), query)),
      );
    }
  }
});

it.each([
  ['broken JSON', '{"identifier": '],
  ['no body', ''],
  ['a NUL', '{"identifier":"a\0"}'],
  ['bytes that are no UTF-8', new Uint8Array([0x22, 0xff, 0xfe, 0x22])],
  ['deep nesting', '['.repeat(100_000)],
])('refuses %s on every route that needs a body', async (_, body) => {
  for (const route of tried.filter((candidate) => candidate.body && candidate.body.safeParse(null).data !== null)) {
    const url = routeOf(
      route.path,
      { shareId: 1, ...sample.idsFor(route.path) },
      sampleRequestFor(route, sample).query,
    );
    expect([route.id, await expectCleanAnswer(route, url, body)]).toEqual([
      route.id,
      body.length > route.maxBodyBytes ? 413 : 400,
    ]);
  }
});

it('refuses a body past its limit', async () => {
  const answer = await platform.request('POST', `/api/tenants/${sample.tenantId}/employees`, {
    identifier: 'x'.repeat(8 * 1024 * 1024),
  });
  expect([answer.status, answer.body]).toEqual([413, 'The body is larger than 8 MB']);
});

it('has logged no fault of its own', () => {
  expect(platform.output.stderr).not.toContain('"level":50');
});
