import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { Client } from '@wagewright/client';
import { dataFolderFiles } from '@wagewright/contracts';
import { startCommand, temporaryFolder } from './command';
import { eventually } from './eventually';
import { TenantDriver } from './tenant-driver';

export const API_KEY = 'key-for-tests-only';

async function addressOf(dataFolder) {
  try {
    const { url } = JSON.parse(await readFile(path.join(dataFolder, dataFolderFiles.address), 'utf8'));
    return (await fetch(`${url}/health/ready`)).ok ? url : null;
  } catch {
    return null;
  }
}

/** Runs `wagewright serve` as a user would. Without a data folder it gets one that is removed at the end. */
export async function startPlatform({ mode = 'embedded', env = {}, dataFolder = undefined } = {}) {
  const folder = dataFolder ?? (await temporaryFolder());
  const args = ['serve', '--data', folder, '--port', '0', ...(mode === 'cluster' ? ['--cluster'] : [])];
  const server = startCommand(args, { WAGEWRIGHT_API_KEY: API_KEY, ...env });
  const url = await eventually(
    () => {
      if (server.child.exitCode !== null) throw new Error(`The platform did not start:\n${server.output.stderr}`);
      return addressOf(folder);
    },
    { what: `the ${mode} platform in ${folder} to be ready` },
  );

  async function stop(signal = 'SIGINT') {
    server.child.kill(signal);
    const outcome = await server.ended;
    if (!dataFolder) await rm(folder, { recursive: true, force: true });
    return outcome;
  }

  return { ...apiAt(url), stop, output: server.output, ended: server.ended };
}

/** The platform that spec files share, with the default settings. Other tenants come and go on it. */
export async function sharedPlatform() {
  const starter = await fetch(process.env.SHARED_PLATFORM_STARTER, { headers: { 'Api-Key': API_KEY } });
  const { folder, logFile } = await starter.json();
  const what = `the shared platform to be ready. Its log is in ${logFile}`;
  return apiAt(await eventually(() => addressOf(folder), { what }));
}

/** Ways to call a gateway as its administrator. */
export function apiAt(url) {
  /** Numbers in the answer are plain JavaScript numbers, which is exact enough to compare sample amounts. */
  async function request(method, route, body = undefined, headers = {}) {
    const answer = await fetch(url + route, {
      method,
      headers: { 'Api-Key': API_KEY, ...(body !== undefined && { 'Content-Type': 'application/json' }), ...headers },
      body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const text = await answer.text();
    return { status: answer.status, headers: answer.headers, text, body: text === '' ? null : JSON.parse(text) };
  }

  /** The body of an answer that must be a success. */
  async function call(method, route, body = undefined) {
    const answer = await request(method, route, body);
    if (answer.status >= 300) throw new Error(`${method} ${route} answered ${answer.status}: ${answer.text}`);
    return answer.body;
  }

  const clientEnv = { WAGEWRIGHT_URL: url, WAGEWRIGHT_API_KEY: API_KEY };
  const client = new Client(url, API_KEY);
  const importFile = (file) => call('POST', '/api/exchange/imports', file);
  const api = { url, request, call, client, clientEnv, importFile };
  return { ...api, openTenant: (file) => TenantDriver.import(api, file) };
}
