import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProcessExit, SupervisedProcess } from './processes/supervise';

export const LOOPBACK = '127.0.0.1';
const MAX_PORT_ATTEMPTS = 10;
const POLL_INTERVAL_MS = 10;
const PORT_TAKEN = /address already in use|could not create any TCP\/IP sockets/i;

export interface LocalServer {
  /** Holds the credential, so it must not be logged. */
  readonly url: string;
  /** Settles when the server has ended, whether it was asked to or not. */
  readonly exited: Promise<ProcessExit>;
  stop(): Promise<void>;
}

export interface ServerLaunch {
  readonly name: string;
  readonly readyMessage: RegExp;
  readonly startTimeoutMs: number;
  readonly choosePort?: () => Promise<number>;
  spawn(port: number): Promise<SupervisedProcess>;
  /** What the latest process has logged so far. */
  readLog(): Promise<string>;
}

export interface ListeningServer {
  readonly port: number;
  readonly server: SupervisedProcess;
}

/** Free at this moment: another program may still take it before the caller does. */
export async function findFreePort(): Promise<number> {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function launchOnFreePort(launch: ServerLaunch): Promise<ListeningServer> {
  for (let attempt = 1; ; attempt++) {
    const port = await (launch.choosePort ?? findFreePort)();
    const server = await launch.spawn(port);
    if (await becomesReady(launch, server)) return { port, server };

    const outcome = server.hasExited ? 'ended while starting' : `was not ready in ${launch.startTimeoutMs / 1000} s`;
    await server.stop();
    const { error } = await server.exited;
    const log = error?.message ?? (await launch.readLog());
    if (attempt === MAX_PORT_ATTEMPTS || !PORT_TAKEN.test(log)) {
      throw new Error(`${launch.name} ${outcome}:\n${log.slice(-2000).trim()}`);
    }
  }
}

/** The log tells, where a connection could not: a stranger on the port would accept that too. */
async function becomesReady(launch: ServerLaunch, server: SupervisedProcess): Promise<boolean> {
  const deadline = performance.now() + launch.startTimeoutMs;
  while (!server.hasExited && performance.now() < deadline) {
    if (launch.readyMessage.test(await launch.readLog())) return true;
    await sleep(POLL_INTERVAL_MS);
  }
  return false;
}
