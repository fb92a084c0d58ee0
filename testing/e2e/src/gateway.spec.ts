import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { startNats, startPostgres } from '@wagewright/local-servers';
import {
  API_KEY,
  canRunCluster,
  company,
  eventually,
  fact,
  openScenario,
  projectRoot,
  startMockServer,
  startPlatform,
  temporaryFolder,
  TenantDriver,
} from '@wagewright/testing';

const SECTION = 'PayrollServerConfiguration__';
let platform, tenant;

beforeAll(async () => {
  platform = await startPlatform({
    env: {
      [`${SECTION}Cors__AllowedOrigins__0`]: 'https://pay.example',
      [`${SECTION}AuditTrail__Payrun`]: 'true',
      [`${SECTION}MaxParallelEmployees`]: 'off',
      [`${SECTION}MaxParallelPersist`]: '1',
      [`${SECTION}LogEmployeeTiming`]: 'true',
      [`${SECTION}LogHttpRequests`]: 'true',
      [`${SECTION}FunctionLogTimeout`]: '00:00:00.05',
      [`${SECTION}RateLimiting__PayrunJob__PermitLimit`]: '5',
      [`${SECTION}RateLimiting__PayrunJob__WindowSeconds`]: '3600',
      WAGEWRIGHT_MAX_WAITING_JOBS: '1',
      WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1',
    },
  });
  tenant = await TenantDriver.import(platform, company({ facts: [fact('A', 'Salary', '3000', '2026-01-01')] }));
});
afterAll(() => platform?.stop());

describe('an Idempotency-Key', () => {
  const task = { name: 'Once', instruction: 'Do it', scheduled: '2026-01-01' };
  const post = (key, body = task, headers = {}) =>
    platform.request('POST', `${tenant.route}/tasks`, body, { 'Idempotency-Key': key, ...headers });
  const countOf = (name) => tenant.call('GET', `/tasks?filter=name eq '${name}'&result=Count`);

  it('gives all repeats the first answer, also when they arrive at once', async () => {
    const answers = [...(await Promise.all(Array.from({ length: 10 }, () => post('first')))), await post('first')];
    expect(
      new Set(answers.map(({ status, text, headers }) => `${status} ${headers.get('location')} ${text}`)).size,
    ).toBe(1);
    expect(answers.filter(({ headers }) => !headers.has('idempotent-replayed'))).toMatchObject([{ status: 201 }]);
    expect(await countOf('Once')).toBe(1);
  });

  it('is refused with another body or route, and belongs to its credential', async () => {
    await post('second', { ...task, name: 'Twice' });
    expect((await post('second', { ...task, name: 'Other' })).status).toBe(422);
    expect(
      (
        await platform.request(
          'POST',
          `${tenant.route}/logs`,
          { ...task, name: 'Twice' },
          { 'Idempotency-Key': 'second' },
        )
      ).status,
    ).toBe(422);
    const { key } = await platform.call('POST', '/api/admin/keys', { name: 'Another' });
    await post('second', { ...task, name: 'Twice' }, { 'Api-Key': key });
    expect([await countOf('Twice'), await countOf('Other'), (await post('x'.repeat(256))).status]).toEqual([2, 0, 400]);
  });
});

it('answers a preflight for an allowed origin only, and OPTIONS with the methods', async () => {
  const preflight = async (Origin) =>
    (
      await fetch(`${platform.url}/api/tenants`, {
        method: 'OPTIONS',
        headers: { Origin, 'Access-Control-Request-Method': 'POST' },
      })
    ).headers;
  const allowed = await preflight('https://pay.example');
  expect([allowed.get('access-control-allow-origin'), allowed.get('access-control-max-age')]).toEqual([
    'https://pay.example',
    '600',
  ]);
  expect((await preflight('https://other.example')).has('access-control-allow-origin')).toBe(false);
  expect((await platform.request('OPTIONS', '/api/tenants')).headers.get('allow')).toBe('GET, POST, OPTIONS');
  expect((await fetch(`${platform.url}/api/tenants`, { method: 'OPTIONS' })).status).toBe(401);
});

it('keeps each state of an audited object, and none of others', async () => {
  const [regulation] = await tenant.call('GET', '/regulations');
  const below = `/regulations/${regulation.id}`;
  const [wageType] = await tenant.call('GET', `${below}/wagetypes`);
  const route = `${below}/wagetypes/${wageType.id}`;
  await tenant.call('PUT', route, { ...wageType, description: 'Changed' });
  await tenant.call('POST', `${route}/attributes/rate`, '0.10');
  const audits = await tenant.call('GET', `${route}/audits`);
  expect(audits.map(({ wageTypeId, description, attributes }) => [wageTypeId, description, attributes])).toEqual([
    [wageType.id, null, null],
    [wageType.id, 'Changed', null],
    [wageType.id, 'Changed', { rate: 0.1 }],
  ]);
  expect(await tenant.call('GET', `${route}/audits/${audits[1].id}`)).toEqual(audits[1]);
  expect(await tenant.call('GET', `${route}/audits?filter=description eq null&result=Count`)).toBe(1);
  const [first] = await tenant.call('GET', `${below}/cases`);
  expect(await tenant.call('GET', `${below}/cases/${first.id}/audits`)).toEqual([]);
});

it('reads, sets and deletes an attribute as JSON text', async () => {
  const route = '/attributes/a%2Fb.c';
  expect((await tenant.request('POST', route, '{"rate": 0.10000000000000000001}')).status).toBe(201);
  expect(await tenant.call('GET', route)).toBe('{"rate":0.10000000000000000001}');
  expect(Object.keys((await tenant.call('GET', '')).attributes)).toEqual(['a/b.c']);
  expect([
    (await tenant.request('POST', route, 'green')).status,
    (await tenant.request('POST', route, '')).status,
  ]).toEqual([400, 400]);
  expect([await tenant.call('DELETE', route), (await tenant.request('GET', route)).status]).toEqual([true, 404]);
});

it('bounds the waiting jobs, then the starts, and logs timing without pay', async () => {
  const gate = Promise.withResolvers();
  const receiver = await startMockServer(() => gate.promise);
  const valueExpression =
    'var rate = InvokeWebhook<decimal>("Rate"); var sum = 0m; for (var i = 0; i < 3000000; i++) sum += rate / 3; return 4321.5m;';
  const webhooks = [{ name: 'Rates', action: 'CaseFunctionRequest', receiverAddress: receiver.url }];
  const slow = await openScenario(platform, { Slow: valueExpression }, { tenant: { webhooks } });
  try {
    const { body: waiting } = await slow.start('2026-01');
    expect((await tenant.start('2026-01')).status).toBe(503);
    expect(await tenant.call('GET', '/payruns/jobs')).toMatchObject([
      { jobStatus: 'Abort', errorMessage: expect.stringContaining('waiting') },
    ]);
    gate.resolve({ body: '1' });
    expect((await slow.waitFor(waiting.id)).errorMessage).toBe(null);
  } finally {
    receiver.stop();
  }

  for (const month of ['2026-01', '2026-02', '2026-03']) await tenant.pay(month);
  const refused = await tenant.start('2026-04');
  expect([refused.status, Number(refused.headers.get('retry-after')) > 3000]).toEqual([429, true]);

  await eventually(() => platform.output.stderr.includes('"route":"/api/tenants/:tenantId/payruns/jobs","status":429'));
  const log = platform.output.stderr;
  expect(log).toMatch(/"employeeCount":1,"ms":\d+,"msPerEmployee":[\d.]+,"msg":"A job has ended"/);
  expect(log).toMatch(/"place":"wage type 1 \(Slow\) of regulation Pay".*"A rule was slow"/);

  expect(log).not.toMatch(/4321\.5|key-for-tests/);
});

it('reports its settings, and stops when asked to', async () => {
  expect((await platform.call('GET', '/api/admin/information')).runtime).toMatchObject({
    maxParallelEmployees: 1,
    auditTrail: { payrun: true, input: false },
    cors: { isActive: true, allowedOrigins: ['https://pay.example'] },
    rateLimiting: { isActive: true, payrunJobStartPermitLimit: 5, payrunJobStartWindowSeconds: 3600 },
  });
  await platform.call('POST', '/api/admin/application/stop');
  expect((await platform.ended).code).toBe(0);
});

((await canRunCluster()) ? it : it.skip)('shares the rate limit between gateways', async () => {
  const dataFolder = await temporaryFolder();
  const [postgres, nats] = [await startPostgres({ dataFolder }), await startNats()];
  const settings = {
    DATABASE_URL: postgres.url,
    NATS_URL: nats.url,
    REDIS_URL: 'redis://unused.invalid',
    WAGEWRIGHT_API_KEY: API_KEY,
    WAGEWRIGHT_RATE_LIMIT: '6',
  };
  const gateways = await Array.fromAsync([1, 2], async () => {
    const free = await startMockServer(() => null);
    free.stop();
    const env = { ...settings, WAGEWRIGHT_RATE_LIMIT_WINDOW_SECONDS: '3600', WAGEWRIGHT_PORT: new URL(free.url).port };
    return {
      url: free.url,
      child: spawn(process.execPath, [path.join(projectRoot, 'dist/gateway.js')], { env, stdio: 'ignore' }),
    };
  });
  try {
    for (const { url } of gateways) await eventually(() => fetch(`${url}/health/live`).catch(() => null));
    const ask = ({ url }) => fetch(`${url}/api/admin/information`, { headers: { 'Api-Key': API_KEY } });
    const answers = await Promise.all([...gateways, ...gateways, ...gateways, ...gateways, ...gateways].map(ask));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 200, 200, 200, 429, 429, 429, 429]);
    expect(answers.filter(({ headers }) => headers.has('retry-after'))).toHaveLength(4);

    expect((await fetch(`${gateways[0].url}/health/live`)).status).toBe(200);
  } finally {
    await Promise.all(gateways.map(({ child }) => child.kill() && once(child, 'exit')));
    await nats.stop();
    await postgres.stop();
    await rm(dataFolder, { recursive: true });
  }
});
