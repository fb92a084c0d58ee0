import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openLog } from '../log-file';
import { readBackendSettings } from './backend-settings';
import { readServerSettings } from './server-settings';
import { readSettingValues } from './setting-values';

let folder;
beforeAll(async () => (folder = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'))));
afterAll(() => rm(folder, { recursive: true }));

async function fileWith(content) {
  const file = path.join(folder, 'settings.json');
  await writeFile(file, `\uFEFF// As .NET allows\n${JSON.stringify(content)}`);
  return file;
}

const server = async (environment, options, file) => readServerSettings(readSettingValues(environment, file), options);
const backend = async (environment, file) => readBackendSettings(readSettingValues(environment, file));

it('grants every role by default, and changes one by a variable in any letter case', async () => {
  expect(await server({ mcpserver__permissions__hr: 'none', McpServer__Permissions__Report: 'WRITE' })).toMatchObject({
    isolationLevel: 'MultiTenant',
    permissions: { HR: 'None', Payroll: 'Read', Report: 'Write', System: 'Read' },
  });
});

it("grants only what a file's section lists, and lets variables win over the file", async () => {
  const file = await fileWith({
    Serilog: {},
    McpServer: { IsolationLevel: 'tenant', TenantIdentifier: 'A', Permissions: { HR: 'Read' } },
  });
  expect(await server({ McpServer__TenantIdentifier: 'B' }, {}, file)).toMatchObject({
    isolationLevel: 'Tenant',
    tenantIdentifier: 'B',
    permissions: { HR: 'Read', Payroll: 'None', Report: 'None', System: 'None' },
  });
});

it('takes the level from the options, and never widens one by them', async () => {
  expect(await server({}, { tenant: 'A', division: 'North', roles: 'hr, payroll' })).toMatchObject({
    isolationLevel: 'Division',
    divisionName: 'North',
    permissions: { HR: 'Read', Payroll: 'Read', Report: 'None', System: 'None' },
  });
  const ofEmployee = { McpServer__IsolationLevel: 'Employee', McpServer__EmployeeIdentifier: 'E' };
  expect(await server(ofEmployee, { tenant: 'A' })).toMatchObject({ isolationLevel: 'Employee' });
  expect((await server({ McpServer__TenantIdentifier: 'A' })).warnings).toEqual([
    expect.stringContaining('confines nothing'),
  ]);
});

it.each([
  [{ McpServer__IsolationLevel: 'Divison' }, 'must be one of MultiTenant'],
  [{ McpServer__IsolationLevel: '' }, 'must be one of MultiTenant'],
  [{ McpServer__IsolationLevl: 'Tenant' }, 'McpServer__IsolationLevl is no setting'],
  [{ McpServer_IsolationLevel: 'Tenant' }, 'is no setting'],
  [{ McpServer__Permissions__HR: 'No' }, 'must be one of None'],
  [{ McpServer__Permissions__Payrol: 'None' }, 'is no setting'],
  [{ McpServer__IsolationLevel: 'Tenant' }, 'needs McpServer__TenantIdentifier'],
  [{ McpServer__IsolationLevel: 'Division', McpServer__TenantIdentifier: 'A' }, 'needs McpServer__DivisionName'],
  [{ McpServer__IsolationLevel: 'Employee', McpServer__TenantIdentifier: 'A' }, 'needs McpServer__EmployeeIdentifier'],
])('refuses %j', (environment, words) => expect(server(environment)).rejects.toThrow(words));

it('takes the connection whole from the first source', async () => {
  const keys = {
    ApiSettings__BaseUrl: 'https://keys.invalid',
    ApiSettings__Port: '44354',
    ApiSettings__ApiKey: 'third',
  };
  expect(await backend(keys)).toEqual({
    url: 'https://keys.invalid:44354/',
    apiKey: 'third',
    timeoutMs: 100_000,
    allowsInsecureSsl: false,
  });
  const named = {
    ...keys,
    WAGEWRIGHT_API_KEY: 'own',
    PayrollApiConfiguration: await fileWith({ BaseUrl: 'https://file.invalid', Port: 0 }),
  };
  expect(await backend(named)).toMatchObject({ url: 'https://file.invalid/', apiKey: null });
  const PayrollApiConnection = 'BaseUrl=http://text.invalid; Port=81; Timeout=00:00:30; ApiKey=a=b;';
  expect(await backend({ ...named, PayrollApiConnection })).toMatchObject({
    url: 'http://text.invalid:81/',
    apiKey: 'a=b',
    timeoutMs: 30_000,
  });
});

it.each([
  ['the address', { ApiSettings: { BaseUrl: 'http://127.0.0.1:81' } }],
  ['a connection string', { PayrollApiConnection: 'BaseUrl=http://127.0.0.1; Port=81' }],
])("withholds the environment's key when a file gives %s", async (_, content) => {
  const file = await fileWith(content);
  expect(await backend({ WAGEWRIGHT_API_KEY: 'own', PayrollApiKey: 'own' }, file)).toMatchObject({
    url: 'http://127.0.0.1:81/',
    apiKey: null,
    warning: expect.stringContaining(`That address comes from ${file}`),
  });
});

it.each([
  [{ ApiSettings__BaseUrl: 'localhost' }, 'must be an address'],
  [{ ApiSettings__BaseUrl: 'http://a.invalid', ApiSettings__Port: '99999' }, 'from 0 to 65535'],
  [{ ApiSettings__Timeout: '100' }, 'must be a duration'],
  [{ ApiSettings__Port: '80' }, 'BaseUrl is missing'],
  [{ AllowInsecureSsl: 'yes' }, 'must be one of true, false'],
])('refuses the connection %j', (environment, words) => expect(backend(environment)).rejects.toThrow(words));

it('keeps seven log files', async () => {
  for (let day = 1; day <= 9; day++) await writeFile(path.join(folder, `mcp-2020-01-0${day}.log`), '');
  openLog(folder)({ message: 'Started' });
  const logs = (await readdir(folder)).filter((name) => name.endsWith('.log')).sort();
  expect([logs.length, logs[0]]).toEqual([7, 'mcp-2020-01-04.log']);
});
