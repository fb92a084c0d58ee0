import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runHere } from './test-support/command-line';

const ENVIRONMENT_KEYS = { WAGEWRIGHT_API_KEY: 'from-environment', PayrollApiKey: 'from-environment' };
const GET = ['HttpGet', 'tenants'];

const firstFolder = process.cwd();
const mock = createServer((request, answer) => {
  receivedKeys.push(request.headers['api-key'] ?? null);
  answer.end('[]');
});
let url;
let folder;
let receivedKeys;

beforeAll(async () => {
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${mock.address().port}`;
});
afterAll(() => void mock.close().closeAllConnections());
beforeEach(async () => {
  receivedKeys = [];
  folder = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'));
  process.chdir(folder);
});
afterEach(async () => {
  process.chdir(firstFolder);
  await rm(folder, { recursive: true });
});

const run = (words, environment) => runHere(words, { XDG_CONFIG_HOME: folder, ...environment });

async function save(name, content) {
  await mkdir(path.dirname(name), { recursive: true });
  await writeFile(name, typeof content === 'string' ? content : JSON.stringify(content));
}

async function runLines(...lines) {
  await save('Run.pecmd', [...lines, GET.join(' ')].join('\n'));
  return ['run', 'Run.pecmd'];
}

/** Each leaves the mock's address in a file, with the key if there is one, and gives the command and its variables. */
const ways = {
  async 'appsettings.json'(ApiKey) {
    await save('appsettings.json', { ApiSettings: { BaseUrl: url, ApiKey } });
    return { words: GET, file: 'appsettings.json' };
  },
  async 'apisettings.json, for a command file'(ApiKey) {
    await save('ApiSettings.json', { BaseUrl: `${url}/api/`, ApiKey });
    return { words: await runLines('Write first'), file: 'ApiSettings.json' };
  },
  async 'the file that PayrollApiConfiguration names'(ApiKey) {
    await save('config/api.json', { BaseUrl: url, ApiKey });
    return { words: GET, environment: { PayrollApiConfiguration: 'Config\\api.json' }, file: 'api.json' };
  },
  async 'a connection string that a command file stores'(ApiKey = '') {
    const words = await runLines(`UserVariable PayrollApiConnection "BaseUrl=${url}; ApiKey=${ApiKey}" /set`);
    return { words, file: 'variables.json' };
  },
  async 'a file whose name a command file stores'(ApiKey) {
    await save('api.json', { BaseUrl: url, ApiKey });
    return { words: await runLines('UserVariable PayrollApiConfiguration api.json /set'), file: 'api.json' };
  },
};

describe.each(Object.entries(ways))('an address from %s', (_, prepare) => {
  it("gets neither the environment's key nor a stored one, and the user is told the cure", async () => {
    await run(['UserVariable', 'PayrollApiKey', 'stored', '/set']);
    const { words, environment, file } = await prepare(undefined);
    for (const keys of [ENVIRONMENT_KEYS, {}]) {
      const { code, stderr } = await run(words, { ...keys, ...environment });
      expect(code).toBe(0);
      expect(stderr).toMatch(new RegExp(`No key is sent to ${url}\\. .*${file}.* --url or WAGEWRIGHT_URL`));
    }
    expect(receivedKeys).toEqual([null, null]);
  });

  it('gets the key that is written beside it', async () => {
    const { words, environment } = await prepare('from-file');
    expect(await run(words, { ...ENVIRONMENT_KEYS, ...environment })).toMatchObject({ code: 0, stderr: '' });
    expect(receivedKeys).toEqual(['from-file']);
  });
});

it("sends the environment's key to an address from an option or from the environment", async () => {
  await save('appsettings.json', { BaseUrl: url, ApiKey: 'from-file' });
  await run([...GET, '--url', url], ENVIRONMENT_KEYS);
  await run(GET, { ...ENVIRONMENT_KEYS, WAGEWRIGHT_URL: url });
  await run(GET, { ...ENVIRONMENT_KEYS, PayrollApiConnection: `BaseUrl=${url}; ApiKey=other` });
  expect(receivedKeys).toEqual(Array(3).fill('from-environment'));
});

it('ends with the code 5 at a bad setting, and with 6 at a file that is not JSON', async () => {
  await save('appsettings.json', { BaseUrl: url, Port: 'many' });
  expect(await run(GET)).toMatchObject({ code: 5, stderr: expect.stringContaining('Port must be a number') });
  await save('appsettings.json', '{');
  expect(await run(GET)).toMatchObject({ code: 6, stderr: expect.stringContaining('appsettings.json:1:2') });
  expect(receivedKeys).toEqual([]);
});
