import { setTimeout as sleep } from 'node:timers/promises';
import type { SeededRandom } from '@wagewright/workload';
import type { ChaosCluster } from './chaos-cluster';

/** Longer than a step's lock and the check for stalled steps together. */
const FREEZE_MS = 16_000;
const LATEST_PERCENT = 70;

export interface Fault {
  readonly name: string;
  /** Settles once whatever it has stopped is back. */
  strike(cluster: ChaosCluster): Promise<unknown>;
}

export interface PlannedFault extends Fault {
  /** Of the job's employees that are done. */
  readonly atPercent: number;
}

async function freezeWorker(cluster: ChaosCluster): Promise<void> {
  const worker = cluster.member('secondWorker');
  worker.signal('SIGSTOP');
  await sleep(FREEZE_MS);
  worker.signal('SIGCONT');
}

async function killSandboxChildren(cluster: ChaosCluster): Promise<void> {
  for (const worker of ['firstWorker', 'secondWorker'] as const) cluster.member(worker).killSandboxChildren();
}

const postgresRestart: Fault = { name: 'Postgres restarted', strike: (cluster) => cluster.restart('Postgres') };

export const faults: readonly Fault[] = [
  { name: 'worker killed', strike: (cluster) => cluster.killAndReplace('firstWorker') },
  { name: 'sandbox children killed', strike: killSandboxChildren },
  { name: 'payrun service killed', strike: (cluster) => cluster.killAndReplace('payrunService') },
  { name: 'worker frozen', strike: freezeWorker },
  { name: 'Redis wiped', strike: (cluster) => cluster.servers.wipeRedis() },
  { name: 'Redis restarted', strike: (cluster) => cluster.restart('Redis') },
  { name: 'NATS restarted', strike: (cluster) => cluster.restart('NATS') },
  postgresRestart,
];

function killReportServices(cluster: ChaosCluster): Promise<unknown> {
  return Promise.all([cluster.killAndReplace('firstReportService'), cluster.killAndReplace('secondReportService')]);
}

/** These strike while a bank file is made. After the last one, the file is stored and nobody has got it. */
export const paymentFaults: readonly Fault[] = [
  { name: 'report services killed', strike: killReportServices },
  postgresRestart,
  { name: 'gateway killed', strike: (cluster) => cluster.killAndReplace('gateway') },
];

/** As many different ones as there are, up to the count. */
export function drawFaults(random: SeededRandom, from: readonly Fault[], count: number): Fault[] {
  const left = [...from];
  const draw = (): Fault[] => left.splice(random.between(0, left.length - 1), 1);
  return Array.from({ length: Math.min(count, from.length) }, draw).flat();
}

/** Different faults, in the order in which they strike. They may overlap. */
export function planFaults(random: SeededRandom, count: number): PlannedFault[] {
  return drawFaults(random, faults, count)
    .map((fault) => ({ ...fault, atPercent: random.between(0, LATEST_PERCENT) }))
    .sort((first, second) => first.atPercent - second.atPercent);
}
