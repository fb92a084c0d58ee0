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

export const faults: readonly Fault[] = [
  { name: 'worker killed', strike: (cluster) => cluster.killAndReplace('firstWorker') },
  { name: 'sandbox children killed', strike: killSandboxChildren },
  { name: 'payrun service killed', strike: (cluster) => cluster.killAndReplace('payrunService') },
  { name: 'worker frozen', strike: freezeWorker },
  { name: 'Redis wiped', strike: (cluster) => cluster.servers.wipeRedis() },
  { name: 'Redis restarted', strike: (cluster) => cluster.restart('Redis') },
  { name: 'NATS restarted', strike: (cluster) => cluster.restart('NATS') },
  { name: 'Postgres restarted', strike: (cluster) => cluster.restart('Postgres') },
];

/** Different faults, in the order in which they strike. They may overlap. */
export function planFaults(random: SeededRandom, count: number): PlannedFault[] {
  const left = [...faults];
  return Array.from({ length: count }, () => left.splice(random.between(0, left.length - 1), 1))
    .flat()
    .map((fault) => ({ ...fault, atPercent: random.between(0, LATEST_PERCENT) }))
    .sort((first, second) => first.atPercent - second.atPercent);
}
