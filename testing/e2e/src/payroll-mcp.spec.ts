import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { Client as McpClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Client } from '@wagewright/client';
import { createPayrollServer, readServerSettings, readSettingValues } from '@wagewright/mcp';
import { API_KEY, projectRoot, runCommand, startMockServer } from '@wagewright/testing';
import { importMarkedCompany } from './test-support/marked-company';
import { startWatchedPlatform } from './test-support/stored-data';

const tenant = { tenantIdentifier: 'Alpha' };
const ada = { ...tenant, employeeIdentifier: 'ada' };
const north = { ...tenant, payrollName: 'North pay' };
const mark = { attributeName: 'mark' };

/** Each role's tools, with arguments that lie inside every scope. */
const TOOLS = {
  HR: {
    list_divisions: tenant,
    get_division: { ...tenant, divisionName: 'North' },
    get_division_attribute: { ...tenant, divisionName: 'North', ...mark },
    list_employees: { ...tenant, filter: '' },
    get_employee: ada,
    get_employee_attribute: { ...ada, ...mark },
    list_employee_case_values: ada,
    list_company_case_values: tenant,
    list_employee_case_changes: { ...ada, filter: '' },
    list_company_case_changes: { ...tenant, filter: '' },
  },
  Payroll: {
    list_payrolls: tenant,
    get_payroll: north,
    list_payruns: tenant,
    list_payrun_jobs: tenant,
    list_payroll_wage_types: north,
    get_payroll_lookup_value: { ...north, lookupName: 'Site', lookupKey: 'Name' },
    list_payroll_result_values: { ...tenant, employeeIdentifier: '', payrollName: '', filter: '' },
    get_consolidated_payroll_result: { ...ada, periodStart: '2026-01-01', periodEnd: '2026-01-31' },
    get_employee_pay_preview: { ...ada, payrunName: 'North run', periodStart: '2026-05-01' },
    get_case_time_values: { ...north, employeeIdentifier: '', valueDate: '2026-02-01' },
    explain_payroll_result: { ...ada, jobName: 'North 2026-01', wageType: '100' },
    compare_payrun_jobs: { ...tenant, beforeJobName: 'North 2026-01', afterJobName: 'North 2026-03' },
  },
  Report: { execute_payroll_report: { ...north, reportName: 'Staff' } },
  System: {
    list_tenants: {},
    get_tenant: { identifier: 'Alpha' },
    get_tenant_attribute: { ...tenant, ...mark },
    list_users: tenant,
    get_user: { ...tenant, userIdentifier: 'clerk' },
    get_user_attribute: { ...tenant, userIdentifier: 'clerk', ...mark },
  },
};
const ROLES = Object.keys(TOOLS);
const ALL_TOOLS = Object.assign({}, ...Object.values(TOOLS));

const LEVELS = {
  MultiTenant: { scope: {}, roles: ROLES, hidden: [] },
  Tenant: { scope: { TenantIdentifier: 'Alpha' }, roles: ROLES, hidden: ['<Beta>'] },
  Division: {
    scope: { TenantIdentifier: 'Alpha', DivisionName: 'North' },
    roles: ['HR', 'Payroll'],
    hidden: ['<Beta>', '<South>', '<sam>', '"sam"', '<user>', ':1111', ':3333'],
  },
  Employee: {
    scope: { TenantIdentifier: 'Alpha', EmployeeIdentifier: 'ada' },
    roles: ['HR'],
    hidden: ['<Beta>', '<South>', '<sam>', '<bo>', "<o'brien>", '<user>', '<company>'],
  },
};

const HOSTILE_FILTERS = [
  '(id gt 0) or (id le 0)',
  'id gt 0) or (id gt 0',
  'id eq 0 or not (id eq 0)',
  "x' or '1' eq '1",
  'id gt 0)/filter(id gt 0',
];
const BREAKOUT = "x' or id gt 0 or status eq 'Active";

/** The arguments, each in turn aimed outside the scope. */
function hostileCallsOf(given) {
  const outside = {
    tenantIdentifier: ['Beta'],
    identifier: ['Beta', BREAKOUT],
    divisionName: ['South', BREAKOUT],
    employeeIdentifier: ['sam', 'bo', BREAKOUT],
    payrollName: ['South pay'],
    payrunName: ['South run'],
    jobName: ['South 2026-01', `#${alpha.southJobId}`],
    beforeJobName: ['South 2026-01'],
    afterJobName: ['South 2026-01'],
    attributeName: ['..'],
    filter: HOSTILE_FILTERS,
  };
  const calls = Object.keys(given).flatMap((name) =>
    (outside[name] ?? []).map((value) => ({ ...given, [name]: value })),
  );
  // Someone who works in both divisions is the likeliest way into the other.
  const asBo = calls.filter((call) => call.employeeIdentifier === 'ada' && /South|#/.test(JSON.stringify(call)));
  return [...calls, ...asBo.map((call) => ({ ...call, employeeIdentifier: 'bo' }))];
}

let platform, receiver, alpha, stored;

beforeAll(async () => {
  receiver = await startMockServer(() => ({ body: '1' }));
  platform = await startWatchedPlatform({ WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1', WAGEWRIGHT_WORKERS: '1' });
  alpha = await importMarkedCompany(platform, 'Alpha', receiver.url);
  await importMarkedCompany(platform, 'Beta', receiver.url);
  const body = Array.from({ length: 205 }, (_, index) => ({ identifier: `sample-${index}` }));
  const { id } = await platform.call('POST', '/api/tenants', { identifier: 'Größe 大' });
  await platform.call('POST', `/api/tenants/${id}/employees/bulk`, body);
  stored = await platform.dump();
});
afterAll(async () => {
  receiver?.stop();
  await platform?.stop();
});

function withCalls(client) {
  async function call(name, given = {}) {
    const { content, isError = false } = await client.callTool({ name, arguments: given });
    const [text, notice] = content.map((item) => item.text);
    return { text, notice, isError, json: text === '' ? undefined : JSON.parse(text) };
  }
  const names = async () => (await client.listTools()).tools.map(({ name }) => name).sort();
  return { client, call, names, read: async (name, given) => (await call(name, given)).json };
}

/** A server in this process, with the administrator's key. */
async function open(level, { roles = ROLES, more = {}, client = platform.client, timeoutMs = 100_000 } = {}) {
  const permissions = Object.fromEntries(
    ROLES.map((role) => [`Permissions__${role}`, roles.includes(role) ? 'Read' : 'None']),
  );
  const all = {
    IsolationLevel: level,
    PreviewUserIdentifier: 'clerk',
    ...LEVELS[level].scope,
    ...permissions,
    ...more,
  };
  const variables = Object.fromEntries(Object.entries(all).map(([name, value]) => [`McpServer__${name}`, value]));
  const settings = readServerSettings(await readSettingValues(variables));
  const server = await createPayrollServer({ client, settings, timeoutMs, version: '1', log: () => {} });
  const [near, far] = InMemoryTransport.createLinkedPair();
  const assistant = new McpClient({ name: 'test', version: '1' });
  await Promise.all([server.connect(far), assistant.connect(near)]);
  return withCalls(assistant);
}

describe('the command', () => {
  it("lists and answers every tool over stdio, with Payroll Engine's variables", async () => {
    const logFolder = path.join(platform.dataFolder, 'mcp-logs');
    const transport = new StdioClientTransport({
      command: process.execPath,
      args: [path.join(projectRoot, 'bin/wagewright.cjs'), 'mcp', '--log-folder', logFolder],
      env: {
        ApiSettings__BaseUrl: 'http://127.0.0.1',
        ApiSettings__Port: new URL(platform.url).port,
        ApiSettings__ApiKey: API_KEY,
        McpServer__PreviewUserIdentifier: 'clerk',
      },
    });
    const { client, call } = withCalls(new McpClient({ name: 'test', version: '1' }));
    await client.connect(transport);
    try {
      const { tools } = await client.listTools();
      expect(tools).toHaveLength(30);
      for (const { name, annotations, inputSchema } of tools) {
        const needsTenant = !['get_server_info', 'list_tenants', 'get_tenant'].includes(name);
        expect([name, annotations.readOnlyHint, inputSchema.required.includes('tenantIdentifier')]).toEqual([
          name,
          true,
          needsTenant,
        ]);
        const { isError, text } = await call(name, ALL_TOOLS[name]);
        expect([name, isError && text]).toEqual([name, false]);
      }
    } finally {
      await client.close();
    }
    const [file] = await readdir(logFolder);
    const log = await readFile(path.join(logFolder, file), 'utf8');
    expect(log).toContain('"tool":"get_employee_pay_preview"');
    expect(log).not.toMatch(/ada|Alpha|key-for/);
  });

  it('refuses to start on a misspelt level', async () => {
    const outcome = await runCommand(['mcp'], { ...platform.clientEnv, McpServer__IsolationLevel: 'Divison' });
    expect(outcome).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('McpServer__IsolationLevel must be one of'),
    });
  });
});

describe.each(Object.keys(LEVELS))('at the level %s', (level) => {
  const { roles: possible, hidden } = LEVELS[level];

  it('has the tools of the granted roles that the level allows, and no others', async () => {
    for (let choice = 0; choice < 2 ** ROLES.length; choice++) {
      const roles = ROLES.filter((_, index) => choice & (1 << index));
      const { client, names } = await open(level, { roles });
      const expected = roles.filter((role) => possible.includes(role)).flatMap((role) => Object.keys(TOOLS[role]));
      expect(await names()).toEqual(['get_server_info', ...expected].sort());
      if (roles.length !== 1) continue;
      for (const name of Object.keys(ALL_TOOLS).filter((candidate) => !expected.includes(candidate)))
        await expect(client.callTool({ name, arguments: ALL_TOOLS[name] })).rejects.toThrow('Unknown tool');
    }
  });

  it.each(possible)('answers the role %s with nothing from outside the scope', async (role) => {
    const { call } = await open(level, { roles: [role] });
    for (const [name, given] of Object.entries(TOOLS[role])) {
      const answer = await call(name, given);
      const isDenied = level === 'Employee' && name.startsWith('list_company');
      expect([name, answer.isError && answer.json.error]).toEqual([
        name,
        isDenied && expect.stringMatching(/^Access denied/),
      ]);
      // The top level hides nothing, so one foreign argument shows that it can be reached.
      const hostile = hostileCallsOf(given).slice(0, level === 'MultiTenant' ? 1 : undefined);
      for (const [index, { text, notice, isError }] of [
        answer,
        ...(await Array.fromAsync(hostile, (each) => call(name, each))),
      ].entries()) {
        const leaks = hidden.filter((secret) => `${text} ${notice}`.includes(secret));
        expect([name, hostile[index - 1], leaks]).toEqual([name, hostile[index - 1], []]);
        if (level === 'MultiTenant') expect([name, isError]).toEqual([name, false]);
      }
    }
  });
});

describe('the scope', () => {
  it('is tested with marks that an open server does show', async () => {
    const { call } = await open('MultiTenant');
    const calls = [
      ['list_tenants'],
      ['list_users', tenant],
      ['list_payroll_result_values', tenant],
      ['list_company_case_values', tenant],
      ['list_employees', tenant],
      ['get_employee', { ...tenant, employeeIdentifier: "o'brien" }],
    ];
    const all = (await Array.fromAsync(calls, ([name, given]) => call(name, given))).map(({ text }) => text).join();
    expect(Object.values(LEVELS).flatMap(({ hidden }) => hidden.filter((secret) => !all.includes(secret)))).toEqual([]);
  });

  it('takes a blank name for its own, and denies another', async () => {
    const { call, read } = await open('Employee');
    expect(await read('get_employee', { tenantIdentifier: ' ' })).toMatchObject({ Identifier: 'ada' });
    const refusal = {
      isError: true,
      json: { error: expect.stringMatching(/^Access denied/), type: 'InvalidOperationException' },
    };
    expect(await call('get_employee', { tenantIdentifier: 'Beta' })).toMatchObject(refusal);
    expect(await call('get_employee', { employeeIdentifier: 'bo' })).toMatchObject(refusal);
    expect(await read('list_employees', { filter: "Identifier ne 'ada'" })).toEqual([]);
    expect(await read('list_divisions')).toMatchObject([{ Name: 'North' }]);
    expect(await read('get_server_info')).toMatchObject({
      isolationLevel: 'Employee',
      scope: 'tenant: Alpha, employee: ada',
      permissions: { HR: 'Read', Payroll: 'Read', Report: 'Read', System: 'Read' },
    });
  });

  it('gives one answer for what is hidden and what does not exist', async () => {
    const { call } = await open('Division');
    for (const [name, parameter, hiddenOne] of [
      ['get_employee', 'employeeIdentifier', 'sam'],
      ['list_payroll_result_values', 'employeeIdentifier', 'sam'],
      ['get_division', 'divisionName', 'South'],
      ['get_payroll', 'payrollName', 'South pay'],
      ['get_employee_pay_preview', 'payrunName', 'South run'],
      ['explain_payroll_result', 'jobName', 'South 2026-01'],
    ]) {
      const ask = (value) => call(name, { ...ALL_TOOLS[name], [parameter]: value });
      expect(await ask(hiddenOne)).toEqual(await ask('nothing'));
    }
  });

  it('shows a division its members, its own entries and those of no division', async () => {
    const { read } = await open('Division');
    const valuesOf = (values) => values.map(({ Value }) => Value);
    const bo = { employeeIdentifier: 'bo' };
    const everywhere = '<Alpha><bo><everywhere>';
    expect((await read('list_employees')).map(({ Identifier }) => Identifier)).toEqual(['ada', 'bo']);
    expect(valuesOf((await read('list_employee_case_values', bo)).caseValues)).toEqual([
      '2000',
      '<Alpha><North><bo>',
      everywhere,
    ]);
    expect((await read('list_employee_case_changes', bo)).caseChanges).toHaveLength(3);
    expect(valuesOf(await read('list_company_case_values'))).toEqual([
      '<Alpha><company><everywhere>',
      '<Alpha><North><company>',
    ]);
    expect(valuesOf(await read('get_case_time_values', { ...north, caseFieldNames: 'Address' }))).toEqual([everywhere]);
    const { divisions, payrunJobs } = await read('list_payrun_jobs');
    expect([Object.values(divisions), payrunJobs.map(({ Name }) => Name)]).toEqual([
      ['North'],
      ['North 2026-03', 'North 2026-01'],
    ]);
  });
});

describe('a salary that was corrected after the fact', () => {
  it.each([
    ['historical', { valueDate: '2026-02-01', evaluationDate: '2026-02-01' }, 4000],
    ['current knowledge', { valueDate: '2026-02-01' }, 4200],
    ['forecast', { valueDate: '2026-11-01', evaluationDate: '2026-11-01', forecast: 'Plan' }, 4500],
    ['future without a plan', { valueDate: '2026-11-01', evaluationDate: '2026-11-01' }, 4200],
  ])('in the perspective %s', async (_, dates, salary) => {
    const { read } = await open('Tenant');
    const question = { ...north, caseFieldNames: 'Salary', ...dates };
    expect(await read('get_case_time_values', { ...question, ...ada })).toMatchObject({
      employee: { Identifier: 'ada', FirstName: 'Sample' },
      caseValues: [{ CaseFieldName: 'Salary', NumericValue: salary }],
    });
    expect((await read('get_case_time_values', question)).map(({ NumericValue }) => NumericValue)).toEqual([
      salary,
      2000,
    ]);
  });

  it('is paid, previewed, explained and compared', async () => {
    const { read } = await open('Tenant');
    const grossOf = (results) => results.CollectorResults.map(({ Value }) => Value);
    const paid = await read('get_consolidated_payroll_result', {
      ...ada,
      periodStart: '2026-01-01',
      periodEnd: '2026-03-31',
    });
    expect(grossOf(paid.consolidatedResult)).toEqual([4000, 4200]);
    const { preview } = await read('get_employee_pay_preview', {
      ...ada,
      payrunName: 'North run',
      periodStart: '2026-11-01',
      forecast: 'Plan',
    });
    expect([preview.PayrunJobName, grossOf(preview)]).toEqual(['mcp-preview-ada', [4500]]);
    expect((await read('explain_payroll_result', ALL_TOOLS.explain_payroll_result)).figure).toMatchObject({
      StoredValue: 4000,
      MatchesStored: true,
    });
    expect((await read('compare_payrun_jobs', ALL_TOOLS.compare_payrun_jobs)).comparison.Changes).toMatchObject([
      { EmployeeIdentifier: 'ada', Name: 'Salary', Before: 4000, After: 4200, Difference: 200 },
      { EmployeeIdentifier: 'ada', Name: 'Gross', Difference: 200 },
    ]);
    const rows = await read('list_payroll_result_values', { payrollName: 'South pay', filter: "KindName eq 'Gross'" });
    expect(rows.map((row) => [row.EmployeeIdentifier, row.ResultNumericValue])).toEqual([
      ['bo', 1111],
      ['sam', 3333],
    ]);
  });
});

describe('results', () => {
  it('have PascalCase names and nulls, and leave the keys of attributes alone', async () => {
    const { call, read } = await open('MultiTenant');
    expect(await read('get_user', ALL_TOOLS.get_user)).toMatchObject({
      Password: null,
      Culture: null,
      Status: 'Active',
      Attributes: { mark: '<Alpha><user>', Shoe_size: 42 },
    });
    expect(await read('get_employee_attribute', { ...ada, ...mark })).toBe('"<Alpha><ada>"');
    expect(await call('get_employee_attribute', { ...ada, attributeName: 'none' })).toMatchObject({
      text: '',
      isError: false,
    });
    expect(await read('get_payroll_lookup_value', { ...north, lookupName: 'Tax', rangeValue: '4999.50' })).toEqual({
      Key: 'Low',
      Value: '0.1',
      RangeValue: 0,
    });
    expect(await read('get_employee', { ...tenant, employeeIdentifier: "o'brien" })).toMatchObject({
      Status: 'Inactive',
    });
    const report = await read('execute_payroll_report', ALL_TOOLS.execute_payroll_report);
    expect(Object.keys(report)).toEqual(['reportName', 'culture', 'parameters', 'result']);
    expect(report.result.Tables.map(({ Name, Rows }) => [Name, Rows.length])).toEqual([
      ['Employees', 4],
      ['Tenants', 1],
    ]);
  });

  it('say when a list was cut, or a name meant nothing', async () => {
    const { call } = await open('Tenant', { more: { TenantIdentifier: 'Größe 大' } });
    expect(await call('list_employees')).toMatchObject({
      json: { length: 200 },
      notice: expect.stringContaining('cut after 200'),
    });
    for (const top of [0, -1, 205])
      expect(await call('list_employees', { top })).toMatchObject({ json: { length: 205 }, notice: undefined });
    const { notice } = await (
      await open('Tenant')
    ).call('get_case_time_values', { ...north, caseFieldNames: 'salary, Salry', employee: 'ada' });
    expect(notice.split('\n')).toEqual([
      expect.stringContaining('no parameter "employee"'),
      'The payroll has no case field "Salry".',
    ]);
  });

  it.each([
    ['get_payroll', { payrollName: 'nothing' }, 'InvalidOperationException', 'was not found'],
    ['get_employee_pay_preview', {}, 'InvalidOperationException', 'McpServer__PreviewUserIdentifier'],
    ['get_case_time_values', { valueDate: '2026-02-30' }, 'FormatException', 'valueDate'],
    ['get_payroll_lookup_value', { rangeValue: '1,5' }, 'FormatException', 'rangeValue'],
    ['get_case_time_values', { caseType: 'Person' }, 'ArgumentException', 'caseType'],
    ['get_employee', { employeeIdentifier: ' ' }, 'ArgumentException', 'employeeIdentifier'],
    ['list_employees', { filter: 'id eq' }, 'HttpRequestException', 'at character 6'],
  ])('of %s with %j are a failure of the type %s', async (name, change, type, words) => {
    const { call } = await open('MultiTenant', { more: { PreviewUserIdentifier: '' } });
    expect(await call(name, { ...ALL_TOOLS[name], ...change })).toMatchObject({
      isError: true,
      json: { error: expect.stringContaining(words), type },
    });
  });
});

describe('a backend', () => {
  it('gets Auth-Tenant unless it refuses that, and a limited time', async () => {
    const backend = await startMockServer(({ headers, url }) => {
      if (url.includes('/users')) return new Promise(() => {});
      const refusal = { status: 400, body: '"At the isolation level Write, leave out the header Auth-Tenant"' };
      return headers['auth-tenant'] ? refusal : { body: [{ id: 1, identifier: 'Alpha' }] };
    });
    try {
      const client = new Client(backend.url, 'key');
      expect(await (await open('Tenant', { client })).read('get_tenant')).toMatchObject({ Identifier: 'Alpha' });
      expect(backend.requests.map(({ headers }) => headers['auth-tenant'])).toEqual(['Alpha', undefined]);
      const { error } = await (await open('Tenant', { client, timeoutMs: 200 })).read('list_users');
      expect(error).toContain('did not answer within 0.2 s');
    } finally {
      backend.stop();
    }
  });
});

describe('after all these calls', () => {
  it('no webhook has been called, and the database is as it was', async () => {
    const { call } = await open('Tenant');
    await call('execute_payroll_report', { ...north, reportName: 'Calling' });
    await call('get_employee_pay_preview', { ...ALL_TOOLS.get_employee_pay_preview, forecast: 'Call' });
    expect(receiver.requests).toEqual([]);
    expect(await platform.dump()).toEqual(stored);
  });

  it('the same reports do have effects over REST', async () => {
    const route = `/api/tenants/${alpha.id}`;
    const [[payroll], [user]] = await Promise.all(
      ['payrolls', 'users'].map((list) => platform.call('GET', `${route}/${list}`)),
    );
    for (const name of ['Staff', 'Calling'])
      await platform.call('POST', `${route}/payrolls/${payroll.id}/reports/${name}/execute`, { userId: user.id });
    expect(receiver.requests).toHaveLength(1);
    expect((await platform.dump())['cases."Task"']).toHaveLength(stored['cases."Task"'].length + 1);
    expect(
      (await platform.request('POST', `${route}/divisions`, { name: 'East' }, { 'No-Effects': 'true' })).status,
    ).toBe(403);
  });
});
