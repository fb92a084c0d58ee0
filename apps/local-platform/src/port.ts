import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { LocalPlatformOptions } from '@wagewright/contracts';

async function tryPort(host: string, port: number): Promise<number> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening');
  const bound = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return bound;
}

export async function choosePort({ host, port, mayMovePort }: LocalPlatformOptions): Promise<number> {
  try {
    return await tryPort(host, port);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (mayMovePort) return tryPort(host, 0);
    throw new Error(`Port ${port} is taken by another program; choose another with --port`, { cause: error });
  }
}

/** Where a client on this machine finds a server that listens on the host. */
export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
