import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@wagewright/client';
import { dataFolderFiles, instanceHeader, type PlatformAddress } from '@wagewright/contracts';
import { describeMissingKey } from '@wagewright/dotnet-settings';
import { type Command, Option } from 'commander';
import { printNotice } from '../output/terminal';
import { isOnThisMachine } from './local-address';
import { withOwnPlatform } from './own-platform';

const ANSWER_TIMEOUT_MS = 5000;
const BUSY_PAUSE_MS = 250;
const BUSY_ATTEMPTS = 120;

export interface ConnectionOptions {
  readonly url?: string;
  /** The file in which `url` was found, if any. Such an address gets `apiKey`, and never the environment's key. */
  readonly urlFile?: string;
  readonly data: string;
  /** From Payroll Engine's settings. Null lets the platform at `url` say that it needs one. */
  readonly apiKey?: string | null;
  /** A client that is already connected, such as the one that the lines of a command file share. */
  readonly client?: Client;
}

type Work = (client: Client) => Promise<void>;

export function dataOption(): Option {
  return new Option('--data <folder>', 'the data folder of the embedded platform')
    .env('WAGEWRIGHT_DATA')
    .default('.wagewright');
}

export function withConnectionOptions(command: Command): Command {
  const url = new Option('--url <address>', 'a running platform, in place of the embedded one').env('WAGEWRIGHT_URL');
  return command.addOption(url).addOption(dataOption());
}

function givenApiKey(): string | undefined {
  return process.env['WAGEWRIGHT_API_KEY'] || process.env['PayrollApiKey'];
}

/** The address of the platform that runs on this folder, if one does. */
export async function runningUrl(dataFolder: string): Promise<string | null> {
  try {
    const address = JSON.parse(
      await readFile(path.join(dataFolder, dataFolderFiles.address), 'utf8'),
    ) as PlatformAddress;
    const answer = await fetch(`${address.url}/health/ready`, { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) });
    return answer.headers.get(instanceHeader) === address.instance ? address.url : null;
  } catch {
    return null;
  }
}

/**
 * The address of a data folder's platform comes from a file in that folder, which anyone may have left there. So it gets
 * the environment's key only if it is on this machine, where the embedded platform runs.
 */
async function dataFolderClient(url: string, dataFolder: string): Promise<Client> {
  const environmentKey = givenApiKey();
  if (environmentKey && (await isOnThisMachine(url))) return new Client(url, environmentKey);
  const folderKey = await readFile(path.join(dataFolder, dataFolderFiles.apiKey), 'utf8').catch(() => '');
  if (folderKey.trim()) return new Client(url, folderKey.trim());
  throw new Error(
    environmentKey
      ? `${path.join(dataFolder, dataFolderFiles.address)} names ${url}, which is not on this machine. To send it your key, name it with --url or WAGEWRIGHT_URL.`
      : `Set WAGEWRIGHT_API_KEY to the key of ${url}`,
  );
}

async function createClient(url: string, { urlFile, data, apiKey }: ConnectionOptions): Promise<Client> {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`"${url}" is not an address such as http://127.0.0.1:8640`);
  const environmentKey = urlFile ? undefined : givenApiKey();
  if (environmentKey) return new Client(url, environmentKey);
  // A folder's key is only ever sent to that folder's platform.
  if ((await runningUrl(data)) === url.replace(/\/+$/, '')) return dataFolderClient(url, data);
  if (!apiKey && apiKey !== null) throw new Error(`Set WAGEWRIGHT_API_KEY to the key of ${url}`);
  if (urlFile && !apiKey) printNotice(`Warning: ${describeMissingKey(url, urlFile)}`);
  return new Client(url, apiKey);
}

export async function joinRunningPlatform(dataFolder: string): Promise<Client | null> {
  const url = await runningUrl(dataFolder);
  return url === null ? null : dataFolderClient(url, dataFolder);
}

function startFor(dataFolder: string, cluster: boolean, work: Work): Promise<void> {
  const options = { dataFolder: path.resolve(dataFolder), host: '127.0.0.1', port: 0, mayMovePort: true, cluster };
  return withOwnPlatform(options, ({ url, apiKey }) => work(new Client(url, apiKey)));
}

/** Uses the given address, or joins the embedded platform, or starts that for the work. */
export async function withClient(options: ConnectionOptions, work: Work): Promise<void> {
  const { url, data, client } = options;
  if (client) return work(client);
  if (url) return work(await createClient(url, options));
  for (let attempt = 1; ; attempt += 1) {
    const running = await joinRunningPlatform(data);
    if (running) return work(running);
    try {
      return await startFor(data, false, work);
    } catch (error) {
      // Another command is just starting or stopping the platform.
      if ((error as Error).name !== 'DataFolderBusyError' || attempt === BUSY_ATTEMPTS) throw error;
      await sleep(BUSY_PAUSE_MS);
    }
  }
}

/** Uses the given address, or else an empty platform that is thrown away afterwards. */
export async function withTestClient(options: ConnectionOptions & { cluster?: boolean }, work: Work): Promise<void> {
  if (options.url) return withClient(options, work);
  const folder = await mkdtemp(path.join(tmpdir(), 'wagewright-'));
  try {
    await startFor(folder, options.cluster ?? false, work);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
