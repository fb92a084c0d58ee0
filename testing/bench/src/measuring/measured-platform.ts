import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Client } from '@wagewright/client';
import type { LocalPlatform } from '@wagewright/contracts';

export interface PlatformChoice {
  readonly dataFolder: string;
  readonly cluster: boolean;
  readonly workers: number;
}

export interface MeasuredPlatform {
  readonly client: Client;
  readonly databaseUrl: string;
  readonly pid: number;
}

type Address = Pick<LocalPlatform, 'url' | 'apiKey' | 'databaseUrl'>;

/** Starts the platform for as long as the work takes. */
export async function withPlatform<Result>(
  { dataFolder, cluster, workers }: PlatformChoice,
  work: (platform: MeasuredPlatform) => Promise<Result>,
): Promise<Result> {
  const program = fileURLToPath(new URL('bench-platform.js', import.meta.url));
  const child = fork(program, [dataFolder, cluster ? 'cluster' : 'embedded'], {
    env: { ...process.env, WAGEWRIGHT_WORKERS: `${workers}` },
  });
  const exited = once(child, 'exit');
  const [address] = (await Promise.race([once(child, 'message'), exited.then(() => [])])) as Address[];
  if (!address) throw new Error('The platform did not start');
  try {
    return await work({
      client: new Client(address.url, address.apiKey),
      databaseUrl: address.databaseUrl,
      pid: child.pid ?? 0,
    });
  } finally {
    if (child.connected) child.disconnect();
    await exited;
  }
}
