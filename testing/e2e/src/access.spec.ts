import { Client, routeOf } from '@wagewright/client';
import { caseHistories, employees, payrollResults, resultQueries, routes, sessions } from '@wagewright/contracts';
import { company, fact, runCommand, startMockServer, startPlatform, TenantDriver } from '@wagewright/testing';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

const PASSWORD = 'Sample-pass-1';
let platform, tenant, authority, signingKey;

beforeAll(async () => {
  const pair = await generateKeyPair('ES256');
  signingKey = pair.privateKey;
  const keys = [{ ...(await exportJWK(pair.publicKey)), kid: 'first' }];
  authority = await startMockServer(({ url }) => ({
    body: url === '/keys' ? { keys } : { jwks_uri: `${authority.url}/keys` },
  }));
  const oauth = 'PayrollServerConfiguration__Authentication__OAuth__';
  platform = await startPlatform({
    env: {
      [`${oauth}Authority`]: authority.url,
      [`${oauth}Audience`]: 'payroll',
      [`${oauth}RequireHttpsMetadata`]: 'false',
    },
  });

  const people = [
    ['clerk', 'User'],
    ['admin', 'SystemAdministrator'],
    ['A', 'Employee'],
    ['nobody', 'Employee'],
    ['guessed', 'User'],
    ['leaver', 'User'],
  ];
  const facts = [
    fact('A', 'Salary', '3000', '2026-01-01'),
    fact('B', 'Salary', '9000', '2026-01-01'),
    fact('A', 'Salary', '1', '2027-01-01', { forecast: 'Cuts', created: '2020-02-01' }),
  ];
  const file = company({
    employees: ['A', 'B'],
    facts,
    tenant: { users: people.map(([identifier, userType]) => ({ identifier, userType })) },
  });
  tenant = await TenantDriver.import(platform, file);
  for (const { id } of await tenant.call('GET', '/users'))
    await tenant.call('PUT', `/users/${id}/password`, { newPassword: PASSWORD });
});
afterAll(async () => {
  authority?.stop();
  await platform?.stop();
});

const signIn = (userIdentifier, password = PASSWORD) =>
  new Client(platform.url, null).signIn({ tenantIdentifier: tenant.identifier, userIdentifier, password });
const statusOf = async (client, method, route, body = undefined) =>
  (await client.request(method, route.startsWith('/api') ? route : tenant.route + route, { body })).status;
const idOf = async (list, identifier) =>
  (await tenant.call('GET', `/${list}?filter=identifier eq '${identifier}'`))[0].id;

describe('an API key', () => {
  it('is made, listed and revoked by command, and is shown once', async () => {
    const made = await runCommand(
      ['keys', 'create', 'Reports', '--tenant', tenant.identifier, '--read-only'],
      platform.clientEnv,
    );
    const key = made.stdout.trim();
    const client = new Client(platform.url, key);
    expect([
      await statusOf(client, 'GET', '/employees'),
      await statusOf(client, 'POST', '/employees', { identifier: 'C' }),
    ]).toEqual([200, 403]);

    const listed = await runCommand(['keys', 'list', '--json'], platform.clientEnv);
    expect(listed.stdout).not.toContain(key);
    const [{ id, ...entry }] = JSON.parse(listed.stdout);
    expect(entry).toMatchObject({ name: 'Reports', tenantId: tenant.id, readOnly: true, hint: key.slice(-4) });
    await runCommand(['keys', 'revoke', `${id}`], platform.clientEnv);
    expect(await statusOf(client, 'GET', '/employees')).toBe(401);
  });

  it.each([{ tenant: 1 }, { tenantId: 0 }, { read_only: true }])('is not made wider than meant by %j', async (slip) => {
    expect((await platform.request('POST', '/api/admin/keys', { name: 'Slip', ...slip })).status).toBe(400);
  });
});

describe('an OAuth token', () => {
  async function clientWith(claims, key = signingKey) {
    const usual = {
      iss: authority.url,
      aud: 'payroll',
      sub: 'robot',
      exp: Math.floor(Date.now() / 1000) + 600,
      tenant: tenant.identifier,
    };
    return new Client(platform.url, {
      token: await new SignJWT({ ...usual, ...claims }).setProtectedHeader({ alg: 'ES256', kid: 'first' }).sign(key),
    });
  }

  it('reaches the tenant of its claim, or with * all', async () => {
    const other = await TenantDriver.import(platform, company());
    const [bound, unbound] = [await clientWith({}), await clientWith({ tenant: '*' })];
    expect([
      await statusOf(bound, 'GET', '/employees'),
      await statusOf(bound, 'GET', `${other.route}/employees`),
    ]).toEqual([200, 401]);
    expect([
      await statusOf(bound, 'GET', '/api/admin/keys'),
      await statusOf(unbound, 'GET', '/api/admin/keys'),
    ]).toEqual([403, 200]);
    expect(
      await statusOf(await clientWith({ scope: 'openid payroll:read' }), 'POST', '/divisions', { name: 'New' }),
    ).toBe(403);
  });

  it.each([
    { exp: 1 },
    { exp: undefined },
    { aud: 'other' },
    { iss: 'https://other.invalid' },
    { tenant: undefined },
    { tenant: 'Unknown' },
  ])('is refused with %j', async (claims) =>
    expect(await statusOf(await clientWith(claims), 'GET', '/employees')).toBe(401),
  );

  it('is refused if another key, or none, has signed it', async () => {
    const forged = await clientWith({}, (await generateKeyPair('ES256')).privateKey);
    const parts = [{ alg: 'none' }, { iss: authority.url, aud: 'payroll', exp: 9e9, tenant: '*' }].map((part) =>
      Buffer.from(JSON.stringify(part)).toString('base64url'),
    );
    const unsigned = new Client(platform.url, { token: `${parts.join('.')}.` });
    expect([await statusOf(forged, 'GET', '/employees'), await statusOf(unsigned, 'GET', '/employees')]).toEqual([
      401, 401,
    ]);
  });
});

describe('a password', () => {
  it('follows the rules, needs the old one to change, and is never returned', async () => {
    const user = await tenant.call('POST', '/users', {
      identifier: 'new',
      password: PASSWORD,
      passwordAvailable: true,
    });
    const route = `/users/${user.id}/password`;
    expect(user.passwordAvailable).toBe(false);
    await expect(signIn('new')).rejects.toMatchObject({ status: 401 });
    expect((await tenant.request('PUT', route, { newPassword: 'lowercase-1' })).status).toBe(400);
    expect(await tenant.call('PUT', route, { newPassword: ' ' })).toBe(false);
    const set = await tenant.request('PUT', route, { newPassword: PASSWORD });
    expect([set.body.passwordAvailable, set.text.includes(PASSWORD)]).toEqual([true, false]);
    expect((await tenant.call('PUT', `/users/${user.id}`, user)).passwordAvailable).toBe(true);

    const session = await signIn('new');
    expect(
      (await tenant.request('PUT', route, { existingPassword: 'wrong', newPassword: 'Other-pass-2' })).status,
    ).toBe(400);
    await tenant.call('PUT', route, { existingPassword: PASSWORD, newPassword: 'Other-pass-2' });
    expect([
      (await tenant.request('POST', route, PASSWORD)).status,
      (await tenant.request('POST', route, 'Other-pass-2')).status,
    ]).toEqual([400, 200]);
    expect(await statusOf(session, 'GET', '/api/sessions/current')).toBe(401);
  });

  it('gets five tries, also at once, until an administrator resets it', async () => {
    const tries = await Promise.all(
      Array.from({ length: 8 }, () => signIn('guessed', 'wrong').catch(({ status }) => status)),
    );
    expect(tries.sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    const locked = await platform.request('POST', '/api/sessions', {
      tenantIdentifier: tenant.identifier,
      userIdentifier: 'guessed',
      password: PASSWORD,
    });
    expect([locked.status, Number(locked.headers.get('retry-after')) > 800]).toEqual([429, true]);

    const route = `/users/${await idOf('users', 'guessed')}/password`;
    await tenant.call('DELETE', route);
    await tenant.call('PUT', route, { newPassword: PASSWORD });
    expect(await statusOf(await signIn('guessed'), 'GET', '/employees')).toBe(200);
  });
});

describe('a session', () => {
  it('ends on signing out, and when its user becomes inactive', async () => {
    const [first, second] = [await signIn('leaver'), await signIn('leaver')];
    await first.call(sessions.signOut, {});
    const { user } = await second.call(sessions.get, {});
    expect(await statusOf(first, 'GET', '/employees')).toBe(401);
    await tenant.call('PUT', `/users/${user.id}`, { ...user, status: 'Inactive' });
    expect(await statusOf(second, 'GET', '/employees')).toBe(401);
    await expect(signIn('leaver')).rejects.toMatchObject({ status: 401 });
  });

  it('keeps staff from administration and from acting as another, and administrators in their tenant', async () => {
    const [clerk, admin] = [await signIn('clerk'), await signIn('admin')];
    const adminId = await idOf('users', 'admin');
    expect(await statusOf(clerk, 'POST', '/users', { identifier: 'friend' })).toBe(403);
    expect(await statusOf(clerk, 'PUT', `/users/${adminId}/password`, { newPassword: 'Other-pass-2' })).toBe(403);
    expect(await statusOf(clerk, 'GET', '/webhooks')).toBe(403);
    expect(
      await statusOf(clerk, 'POST', '/payruns/jobs', tenant.invocation('2026-01', { userIdentifier: 'admin' })),
    ).toBe(403);
    expect(await statusOf(admin, 'POST', '/users', { identifier: 'friend' })).toBe(201);
    expect(await statusOf(admin, 'POST', '/api/tenants', { identifier: 'Mine' })).toBe(403);
  });

  it('shows an employee their own released pay and legal values, and nothing else', async () => {
    await tenant.pay('2026-01');
    await tenant.pay('2026-02', { completedJobStatus: 'Draft' });
    const [employee, stranger] = [await signIn('A'), await signIn('nobody')];
    const ids = { tenantId: tenant.id, employeeId: await idOf('employees', 'A') };
    const otherId = await idOf('employees', 'B');

    const sets = await employee.list(payrollResults.listSets, ids);
    expect(sets.map((set) => [set.employeeIdentifier, set.periodName, `${set.wageTypeResults[0].value}`])).toEqual([
      ['A', '2026-01', '3000'],
    ]);
    expect((await employee.list(resultQueries.listValues, ids)).map(({ resultValue }) => resultValue)).toEqual([
      '3000',
      '3000',
    ]);
    expect((await employee.list(employees.list, ids)).map(({ identifier }) => identifier)).toEqual(['A']);
    expect((await employee.list(caseHistories.Employee.listChangeValues, ids)).map(({ value }) => value)).toEqual([
      '3000',
    ]);
    expect([await stranger.list(employees.list, ids), await stranger.list(payrollResults.list, ids)]).toEqual([[], []]);

    const [othersSet] = await tenant.resultSets("employeeIdentifier eq 'B'");
    const foreignIds = {
      ...ids,
      employeeId: otherId,
      userId: await idOf('users', 'clerk'),
      payrollResultId: othersSet.id,
    };
    const ownLists = [
      'QueryEmployees',
      'QueryPayrollResults',
      'QueryPayrollResultSets',
      'GetSession',
      'SignOut',
      'SignIn',
    ];
    for (const { id, method, path } of routes.filter((route) => !ownLists.includes(route.id))) {
      const route = routeOf(path, new Proxy(foreignIds, { get: (known, name) => known[name] ?? 1 }), {
        employeeId: otherId,
        periodStart: '2026-01-01',
        periodEnd: '2026-01-31',
        caseFieldName: 'Salary',
      });
      const status = await statusOf(employee, method, route, method === 'PUT' ? {} : undefined);
      expect([id, status]).toEqual([id, path.includes('{payrollResultId}') ? 400 : 403]);
    }
  });
});
