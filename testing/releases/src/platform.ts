import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { dataFolderFiles, type PlatformAddress } from '@wagewright/contracts';
import { superviseProcess } from '@wagewright/local-servers';

const WAIT_TIMEOUT_MS = 120_000;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
/** The samples have webhooks on loopback, and an audit trail of their wage types. */
const SETTINGS = { WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1/32', WAGEWRIGHT_AUDIT_PAYRUN: 'true' };

export interface ApiRequest {
  readonly method: string;
  readonly route: string;
  /** The headers of a credential. The default is the administrator's key. */
  readonly credential?: Readonly<Record<string, string>>;
  readonly body?: unknown;
}

/** Asks until there is an answer. `subject` names what is waited for. */
export async function waitFor<Value>(subject: string, ask: () => Promise<Value | undefined>): Promise<Value> {
  for (const deadline = performance.now() + WAIT_TIMEOUT_MS; performance.now() < deadline; await sleep(100)) {
    const answer = await ask();
    if (answer !== undefined) return answer;
  }
  throw new Error(`The wait for ${subject} ended after ${WAIT_TIMEOUT_MS / 1000} s.`);
}

function launcher(checkout: string): string {
  return path.join(checkout, 'bin/wagewright.cjs');
}

function environment(settings: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('WAGEWRIGHT_'));
  return { ...Object.fromEntries(inherited), ...settings };
}

/**
 * The embedded platform of a built checkout, which may be a release or today's code. It is called with plain HTTP and
 * its own command line, since the typed client would follow a route that was renamed.
 */
export class Platform {
  private constructor(
    private readonly checkout: string,
    readonly url: string,
    readonly apiKey: string,
    readonly stop: () => Promise<void>,
  ) {}

  static async start(checkout: string, dataFolder: string): Promise<Platform> {
    const read = (name: string): Promise<string> => readFile(path.join(dataFolder, name), 'utf8');
    const server = superviseProcess(
      process.execPath,
      [launcher(checkout), 'serve', '--data', dataFolder, '--port', '0'],
      {
        env: environment(SETTINGS),
        stdio: ['ignore', 'ignore', 'pipe'],
        stopSignal: 'SIGINT',
      },
    );
    let log = '';
    server.child.stderr?.on('data', (chunk: Buffer) => (log += chunk.toString()));
    try {
      const url = await waitFor('the platform', async () => {
        if (server.hasExited) throw new Error(`The platform did not start:\n${log}`);
        const address = await read(dataFolderFiles.address).catch(() => '');
        if (address === '') return undefined;
        const { url } = JSON.parse(address) as PlatformAddress;
        return (await fetch(`${url}/health/ready`)).ok ? url : undefined;
      });
      return new Platform(checkout, url, (await read(dataFolderFiles.apiKey)).trim(), () => server.stop());
    } catch (error) {
      await server.stop();
      throw error;
    }
  }

  send({ method, route, credential = { 'Api-Key': this.apiKey }, body }: ApiRequest): Promise<Response> {
    if (body === undefined) return fetch(this.url + route, { method, headers: credential });
    const headers = { ...credential, 'Content-Type': 'application/json' };
    return fetch(this.url + route, { method, headers, body: JSON.stringify(body) });
  }

  /** The text of an answer that must be a success. */
  async text(method: string, route: string, body?: unknown): Promise<string> {
    const response = await this.send({ method, route, body });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route} answered ${response.status}: ${text}`);
    return text;
  }

  /** For ids, names and counts. Amounts would lose digits here. */
  async call<Body = { id: number }>(method: string, route: string, body?: unknown): Promise<Body> {
    return JSON.parse((await this.text(method, route, body)) || 'null') as Body;
  }

  /** The id of the one item in a list whose property has this value. */
  async findId(route: string, property: string, value: string): Promise<number> {
    const items = await this.call<({ id: number } & Record<string, unknown>)[]>('GET', route);
    const item = items.find((candidate) => candidate[property] === value);
    if (!item) throw new Error(`${route} lists nothing with the ${property} "${value}".`);
    return item.id;
  }

  async tenantRoute(identifier: string): Promise<string> {
    return `/api/tenants/${await this.findId('/api/tenants', 'identifier', identifier)}`;
  }

  /** Runs a command that must succeed, in the checkout's folder, and gives its output. */
  async run(...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)(process.execPath, [launcher(this.checkout), ...args], {
      cwd: this.checkout,
      env: environment({ WAGEWRIGHT_URL: this.url, WAGEWRIGHT_API_KEY: this.apiKey }),
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    return stdout;
  }

  /** Imports an exchange file in JSON, and waits for its jobs. */
  async import(content: string): Promise<void> {
    const folder = await mkdtemp(path.join(tmpdir(), 'wagewright-import-'));
    try {
      const file = path.join(folder, 'exchange.json');
      await writeFile(file, content);
      await this.run('import', file);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}

/** Runs the checkout's platform on an empty data folder for as long as `work` takes. */
export async function withEmptyPlatform<Result>(
  checkout: string,
  work: (platform: Platform) => Promise<Result>,
): Promise<Result> {
  const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-empty-'));
  try {
    const platform = await Platform.start(checkout, dataFolder);
    return await work(platform).finally(platform.stop);
  } finally {
    await rm(dataFolder, { recursive: true, force: true });
  }
}
