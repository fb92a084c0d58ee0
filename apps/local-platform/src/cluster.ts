import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startNats, startRedis, superviseProcess } from '@wagewright/local-servers';
import type { Parts } from './parts';

/** The gateway is last, so that it stops first. */
const SERVICES = ['payrun-worker', 'payrun-service', 'regulation-service', 'case-service', 'gateway'];
const READY_TIMEOUT_MS = 120_000;
const POLL_INTERVAL_MS = 100;

async function isReady(url: string): Promise<boolean> {
  const answer = await fetch(`${url}/health/ready`).catch(() => null);
  await answer?.arrayBuffer();
  return answer?.ok ?? false;
}

/** Each service as a process of its own, on NATS and Redis. */
export async function startCluster(
  parts: Parts,
  environment: NodeJS.ProcessEnv,
  programFolder: string,
  url: string,
): Promise<void> {
  const nats = parts.add('NATS', await startNats());
  const redis = parts.add('Redis', await startRedis());
  for (const service of SERVICES) {
    const apiKey = service === 'gateway' ? environment['WAGEWRIGHT_API_KEY'] : undefined;
    const env = { ...environment, NATS_URL: nats.url, REDIS_URL: redis.url, WAGEWRIGHT_API_KEY: apiKey };
    parts.add(
      `The ${service}`,
      superviseProcess(process.execPath, [path.join(programFolder, `${service}.js`)], { env }),
    );
  }

  const deadline = Date.now() + READY_TIMEOUT_MS;
  while (!(await isReady(url))) {
    const failure = await Promise.race([parts.failure, sleep(POLL_INTERVAL_MS, null)]);
    if (failure !== null) throw new Error(failure);
    if (Date.now() > deadline) throw new Error(`The services were not ready after ${READY_TIMEOUT_MS / 1000} s`);
  }
}
