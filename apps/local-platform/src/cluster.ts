import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startNats, startRedis, type SupervisedProcess, superviseProcess } from '@wagewright/local-servers';
import type { Part, Parts } from './parts';

/** The gateway is last, so that it stops first. Each has its own distance from the first operations port. */
const SERVICES = {
  'payrun-worker': 0,
  'payrun-service': 1,
  'report-service': 2,
  'regulation-service': 3,
  'case-service': 4,
  'premium-service': 6,
  gateway: 5,
};
/** The variables, under any of their names, that only one service may see. */
const SECRETS = Object.entries({
  gateway: /^(WAGEWRIGHT_API_KEY|PayrollApiKey|PayrollServerConfiguration__Authentication__ApiKey)$/i,
  'premium-service': /^WAGEWRIGHT_PREMIUM_SECRET$/,
});
const READY_TIMEOUT_MS = 120_000;
const POLL_INTERVAL_MS = 100;

async function isReady(url: string): Promise<boolean> {
  const answer = await fetch(`${url}/health/ready`).catch(() => null);
  await answer?.arrayBuffer();
  return answer?.ok ?? false;
}

/** A gateway that ends without a fault was asked to, and the platform then stops with it. */
function stoppableGateway(parts: Parts, gateway: SupervisedProcess): Part {
  const failure = Promise.withResolvers<undefined>();
  void gateway.exited.then(({ code }) => (code === 0 ? parts.requestStop() : failure.resolve(undefined)));
  return { stop: () => gateway.stop(), exited: failure.promise };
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
  const firstOperationsPort = Number(environment['WAGEWRIGHT_OPERATIONS_PORT']);
  for (const [service, offset] of Object.entries(SERVICES)) {
    const operations = firstOperationsPort ? { WAGEWRIGHT_OPERATIONS_PORT: `${firstOperationsPort + offset}` } : {};
    const own = Object.entries(environment).filter(([name]) =>
      SECRETS.every(([owner, names]) => owner === service || !names.test(name)),
    );
    const env = { ...Object.fromEntries(own), ...operations, NATS_URL: nats.url, REDIS_URL: redis.url };
    const started = superviseProcess(process.execPath, [path.join(programFolder, `${service}.js`)], { env });
    parts.add(`The ${service}`, service === 'gateway' ? stoppableGateway(parts, started) : started);
  }

  const deadline = Date.now() + READY_TIMEOUT_MS;
  while (!(await isReady(url))) {
    const failure = await Promise.race([parts.failure, sleep(POLL_INTERVAL_MS, null)]);
    if (failure !== null) throw new Error(failure);
    if (Date.now() > deadline) throw new Error(`The services were not ready after ${READY_TIMEOUT_MS / 1000} s`);
  }
}
