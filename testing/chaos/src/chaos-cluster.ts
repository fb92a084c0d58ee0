import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@wagewright/client';
import { findFreePort } from '@wagewright/local-servers';
import { type ServerName, ServiceProcess, type TrialServers } from '@wagewright/trial-cluster';

const PROGRAMS = {
  gateway: 'gateway',
  caseService: 'case-service',
  regulationService: 'regulation-service',
  payrunService: 'payrun-service',
  firstWorker: 'payrun-worker',
  secondWorker: 'payrun-worker',
  firstReportService: 'report-service',
  secondReportService: 'report-service',
};
export type Member = keyof typeof PROGRAMS;

const OUTAGE_MS = 2000;

/** The services that a payrun and its bank file need, each in a process of its own. As on Kubernetes, one that is killed comes back. */
export class ChaosCluster {
  private readonly apiKey = randomUUID();
  private readonly members = new Map<Member, ServiceProcess>();

  constructor(readonly servers: TrialServers) {}

  get client(): Client {
    return new Client(this.member('gateway').url, this.apiKey);
  }

  async start(batchSize: number): Promise<void> {
    const settings = {
      ...this.servers.environment,
      WAGEWRIGHT_API_KEY: this.apiKey,
      WAGEWRIGHT_WORKERS: '1',
      WAGEWRIGHT_BATCH_SIZE: `${batchSize}`,
      WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1',
      WAGEWRIGHT_WEBHOOK_TIMEOUT: '00:00:05',
    };
    for (const [member, program] of Object.entries(PROGRAMS)) {
      const ports = {
        WAGEWRIGHT_PORT: `${await findFreePort()}`,
        WAGEWRIGHT_OPERATIONS_PORT: `${await findFreePort()}`,
      };
      const launch = {
        args: ['--no-node-snapshot', `${program}.js`],
        cwd: import.meta.dirname,
        env: { ...settings, ...ports },
      };
      this.members.set(member as Member, new ServiceProcess(launch));
    }
    await this.untilReady();
  }

  member(name: Member): ServiceProcess {
    const member = this.members.get(name);
    if (!member) throw new Error(`The ${name} has not been started`);
    return member;
  }

  /** Throws if a service has ended by itself. */
  async untilReady(): Promise<void> {
    await Promise.all([...this.members.values()].map((member) => member.untilReady()));
  }

  async killAndReplace(name: Member): Promise<void> {
    const killed = this.member(name);
    await killed.kill();
    this.members.set(name, new ServiceProcess(killed.launch));
  }

  async restart(name: ServerName): Promise<void> {
    await this.servers.halt(name);
    await sleep(OUTAGE_MS);
    await this.servers.bringBack(name);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.members.values()].map((member) => member.kill()));
  }
}
