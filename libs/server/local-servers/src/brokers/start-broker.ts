import { randomBytes } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launchOnFreePort, LOOPBACK, type LocalServer } from '../local-server';
import { superviseProcess, type SupervisedProcess } from '../processes/supervise';
import { findBrokerProgram } from './broker-program';

const START_TIMEOUT_MS = 60_000;
const LOG_LENGTH = 16_384;

export interface Broker {
  readonly program: string;
  readonly debianPackages: readonly string[];
  readonly scheme: string;
  readonly user: string;
  readonly readyMessage: RegExp;
  configuration(port: number, password: string): readonly string[];
  arguments(configurationFile: string): readonly string[];
}

export interface BrokerOptions {
  /** Of a server that has ended, whose port and password this one takes over. */
  readonly formerUrl?: string;
  readonly moreConfiguration?: (port: number) => readonly string[];
}

/** Starts a server that stores nothing. Its password goes by a private file, since any user can read arguments. */
export async function startBroker(
  broker: Broker,
  { formerUrl, moreConfiguration }: BrokerOptions,
): Promise<LocalServer> {
  const { command, env } = await findBrokerProgram(broker.program, broker.debianPackages);
  const former = formerUrl === undefined ? null : new URL(formerUrl);
  const password = former?.password ?? randomBytes(24).toString('hex');
  const folder = await mkdtemp(path.join(tmpdir(), `wagewright-${broker.program}-`));
  const configurationFile = path.join(folder, 'server.conf');
  let log = '';

  async function spawn(port: number): Promise<SupervisedProcess> {
    const lines = [...broker.configuration(port, password), ...(moreConfiguration?.(port) ?? [])];
    await writeFile(configurationFile, `${lines.join('\n')}\n`, { mode: 0o600 });
    log = '';
    const server = superviseProcess(command, broker.arguments(configurationFile), {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const output of [server.child.stdout, server.child.stderr]) {
      output?.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-LOG_LENGTH)));
    }
    return server;
  }

  const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    const { port, server } = await launchOnFreePort({
      name: broker.program,
      readyMessage: broker.readyMessage,
      startTimeoutMs: START_TIMEOUT_MS,
      choosePort: former ? () => Promise.resolve(Number(former.port)) : undefined,
      spawn,
      readLog: () => Promise.resolve(log),
    });
    await rm(configurationFile);
    return {
      url: `${broker.scheme}://${broker.user}:${password}@${LOOPBACK}:${port}`,
      exited: server.exited,
      stop: () => server.stop().then(removeFolder),
    };
  } catch (error) {
    await removeFolder();
    throw error;
  }
}
