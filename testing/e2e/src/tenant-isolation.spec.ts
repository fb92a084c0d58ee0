import { Client, importExchange, routeOf } from '@wagewright/client';
import { createSampleTenant, inSafeOrder, sampleRequestFor } from '@wagewright/conformance';
import {
  auditGroups,
  caseChanges,
  caseHistories,
  employees,
  idNamesOf,
  imports,
  namedQueries,
  PAYROLL,
  resultQueries,
  routes,
  tenants,
} from '@wagewright/contracts';
import { startPlatform } from '@wagewright/testing';

let platform, own, other, before;
const clients = {};

const read = (client, route, sample, ids = sample.idsFor(route.path), request = sampleRequestFor(route, sample)) =>
  client.request(route.method, routeOf(route.path, ids, request.query), { body: request.body });

const ofTenant = routes.filter(({ path }) => path.includes('{tenantId}'));
const ofPlatform = routes.filter(({ audience }) => audience === 'platform');

/** All that the API tells of a tenant, except what depends on the clock. */
function snapshotOf(sample) {
  const readers = ofTenant.filter(({ method, id }) => method === 'GET' && !id.startsWith('GetCalendar'));
  return Array.fromAsync(readers, async (route) => [route.id, await read(platform.client, route, sample)]);
}

async function clientWith(body) {
  return new Client(platform.url, (await platform.call('POST', '/api/admin/keys', { name: 'Test', ...body })).key);
}

beforeAll(async () => {
  const env = Object.fromEntries(
    auditGroups.map((group) => [`PayrollServerConfiguration__AuditTrail__${group}`, 'true']),
  );
  platform = await startPlatform({ env });
  own = await createSampleTenant(platform.client, 'Own');
  other = await createSampleTenant(platform.client, 'Other');
  clients.bound = await clientWith({ tenantId: own.tenantId });
  clients.readOnly = await clientWith({ readOnly: true });
  before = await snapshotOf(other);
});
afterAll(() => platform?.stop());
afterEach(async () => expect(await snapshotOf(other)).toEqual(before));

it('starts from requests that work for their own tenant', async () => {
  expect(before.filter(([, { status }]) => status !== 200)).toEqual([]);
  expect(before.length).toBeGreaterThan(150);
});

it('refuses every route without a credential, and with a wrong one', async () => {
  for (const route of routes.filter(({ id }) => id !== 'SignIn')) {
    for (const credential of [null, 'wrong', { token: 'wws_wrong' }, { token: 'a.b.c' }]) {
      expect([route.id, (await read(new Client(platform.url, credential), route, other)).status]).toEqual([
        route.id,
        401,
      ]);
    }
  }
  for (const [method, path] of [
    ['OPTIONS', '/api/tenants'],
    ['GET', '/api/unknown'],
  ]) {
    expect((await fetch(platform.url + path, { method })).status).toBe(401);
  }
});

it('lets a read-only key read, and nothing else', async () => {
  const readingPosts = [
    'BuildPayrollCase',
    'ValidatePayrollCase',
    'PreviewPayrunJob',
    'PreviewPayrunJobEmployees',
    'PreviewCaseChangePay',
    'CheckPayrunJob',
    'GetReportSet',
    'ExecuteReport',
    'ExecuteReportQuery',
    'RenderReport',
    'BuildPayrollReport',
    'ExecutePayrollReport',
    'RenderPayrollReport',
    'ExportTenant',
  ];
  for (const route of [...ofTenant, ...ofPlatform, imports.importExchange]) {
    const isRead =
      route.method === 'GET'
        ? !['GetWebhookSecret', 'GetBankFile'].includes(route.id)
        : readingPosts.includes(route.id);
    const { status } = await read(clients.readOnly, route, other, {
      ...other.idsFor(route.path),
      keyId: 1,
      shareId: 1,
    });
    expect([route.id, status === 403]).toEqual([route.id, !isRead]);
  }
});

it("keeps a tenant's key from the routes of the platform", async () => {
  for (const route of ofPlatform) {
    const { status } = await read(clients.bound, route, other, { ...other.idsFor(route.path), keyId: 1, shareId: 1 });
    expect([route.id, status]).toEqual([route.id, 403]);
  }
  expect(ofPlatform.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['CreateTenant', 'CreateApiKey', 'CreateRegulationShare', 'StopApplication']),
  );
  expect((await clients.bound.list(tenants.list, {})).map(({ identifier }) => identifier)).toEqual(['Own']);
});

it("refuses another tenant's id at every place of every path", async () => {
  for (const route of ofTenant) {
    const names = idNamesOf(route.path).filter((name) => !name.endsWith('Name'));
    const [ownIds, otherIds] = [own.idsFor(route.path), other.idsFor(route.path)];
    const mixes = names.flatMap((name, index) => [[name], names.slice(index)]);
    for (const foreign of mixes) {
      const ids = { ...ownIds, ...Object.fromEntries(foreign.map((name) => [name, otherIds[name]])) };
      // A PUT needs the path's id in its body.
      const request = sampleRequestFor(route, foreign.includes(names.at(-1)) ? other : own);
      const { status } = await read(clients.bound, route, own, ids, request);
      expect([route.id, foreign, [400, 401, 403, 404].includes(status)]).toEqual([route.id, foreign, true]);
    }
  }
});

/** Copies of a request, each with one id taken from the other tenant's request. */
function* withOneForeignId(mine, theirs) {
  if (mine === null || typeof mine !== 'object' || (!Array.isArray(mine) && mine.constructor !== Object)) return;
  for (const [key, value] of Object.entries(mine)) {
    const isId = /(^id|Id)$/.test(key) && typeof value === 'number' && value !== theirs[key];
    for (const [name, changed] of isId ? [[key, theirs[key]]] : withOneForeignId(value, theirs[key])) {
      yield [name, Object.assign(Array.isArray(mine) ? [...mine] : { ...mine }, { [key]: changed })];
    }
  }
}

it("refuses another tenant's id at every place of every body and query", async () => {
  const tried = [];
  for (const route of ofTenant) {
    for (const [name, request] of withOneForeignId(sampleRequestFor(route, own), sampleRequestFor(route, other))) {
      const { status, text } = await read(clients.bound, route, own, undefined, request);
      tried.push(`${route.id} ${name}`);
      // An update keeps a payroll's division, and a route that does not know a parameter ignores it.
      const isIgnored =
        (route.id === 'UpdatePayroll' && name === 'divisionId') ||
        (request.query?.[name] && !(name in route.query.shape));
      if (!isIgnored)
        expect([route.id, name, [400, 404, 422].includes(status) || text]).toEqual([route.id, name, true]);
    }
  }
  expect(tried).toEqual(
    expect.arrayContaining(['AddPayrollCase employeeId', 'CreatePayrun payrollId', 'CreateTask scheduledUserId']),
  );
});

it("finds nothing of another tenant's through filters, cancellations, layers, queries and imports", async () => {
  const { employeeId, divisionId, caseChangeId, jobSequenceId } = other.idsFor(
    '/api/tenants/{tenantId}/employees/{employeeId}/cases',
  );
  const ids = own.idsFor(PAYROLL);
  const { bound } = clients;
  expect(await bound.list(resultQueries.listValues, ids, { employeeId })).toEqual([]);
  expect(await bound.list(caseHistories.Company.listValues, ids, { divisionId, divisionScope: 'Local' })).toEqual([]);
  await expect(bound.list(employees.list, ids, { divisionId })).rejects.toMatchObject({ status: 400 });

  const cancellation = {
    userId: ids.userId,
    employeeId: ids.employeeId,
    cancellationId: caseChangeId,
    case: { caseName: 'EmployeeCase' },
  };
  await expect(bound.call(caseChanges.add, ids, { body: cancellation })).rejects.toMatchObject({ status: 404 });
  await expect(bound.call(imports.getJobSequence, { jobSequenceId })).rejects.toMatchObject({ status: 400 });
  const share = { providerTenantIdentifier: 'Other', providerRegulationName: 'Pay', consumerTenantIdentifier: 'Own' };
  for (const file of [
    { tenants: [{ identifier: 'Other' }] },
    { tenants: [{ identifier: 'New' }] },
    { regulationShares: [share] },
  ]) {
    await expect(importExchange(bound, file, false)).rejects.toMatchObject({ status: 403 });
  }

  for (const client of [bound, platform.client]) {
    const table = await client.call(namedQueries.execute, ids, {
      query: { methodName: 'QueryTenants' },
      body: { TenantId: `${other.tenantId}` },
    });
    expect(table.rows.map(({ values }) => values[0])).toEqual(['Own']);
  }
});

it("lets a tenant's key do all that its own tenant's routes do", async () => {
  // The samples have no message to send again, and no draft.
  const untried = ['ResendWebhookMessage', 'RecalculatePayrunJob'];
  const calls = inSafeOrder(
    ofTenant.filter(
      ({ method, audience, id }) => method !== 'DELETE' && audience !== 'platform' && !untried.includes(id),
    ),
  );
  for (const route of calls) {
    const { status, text } = await read(clients.bound, route, own);
    expect([route.id, status < 300 || text]).toEqual([route.id, true]);
  }
});
