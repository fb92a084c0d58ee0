import { jobDocuments, paths } from '@wagewright/auditor';
import { waitForJob } from '@wagewright/client';
import { type Draft, type Invocation, payDocuments, payrunJobs } from '@wagewright/contracts';
import type { JobStatus } from '@wagewright/values';
import type { ReleasedStatus } from '../plan/plan';
import { names } from './company-setup';
import { type Office, unlessRefused } from './office';

const DOCUMENTS = {
  payslips: payDocuments.payslips,
  register: payDocuments.register,
  journal: payDocuments.ledgerJournal,
};

export interface CalculatedJob {
  readonly id: number;
  readonly period: number;
  readonly isOffCycle: boolean;
  readonly calculatedStep: number;
}

export interface ReleasedJob extends CalculatedJob {
  readonly status: ReleasedStatus;
  /** The identifiers on its payslips. */
  readonly employees: readonly string[];
  state: 'standing' | 'void' | 'deleted';
}

/** Runs, releases and takes back jobs, and files their documents. */
export class Jobs {
  private readonly released: ReleasedJob[] = [];

  constructor(private readonly office: Office) {}

  get standing(): ReleasedJob[] {
    return this.released.filter(({ state }) => state === 'standing');
  }

  hasRegularJob(period: number): boolean {
    return this.standing.some((job) => job.period === period && !job.isOffCycle);
  }

  async calculate(period: number, choices: Draft<Invocation>): Promise<CalculatedJob> {
    const { office } = this;
    const body = {
      ...{ evaluationDate: office.tick(), name: `Period ${period}, step ${office.step}`, reason: 'Simulated pay' },
      ...{ payrunName: names.payrun, userIdentifier: names.user, wholePeriod: true },
      ...{ periodStart: office.calendar.period(period).start, ...choices },
    };
    const { id } = await office.client.call(payrunJobs.start, office.ids, { body });
    return this.finish(id, period);
  }

  async recalculate({ id: payrunJobId, period }: CalculatedJob): Promise<CalculatedJob> {
    const { client, ids } = this.office;
    const body = { userIdentifier: names.user, evaluationDate: this.office.tick() };
    return this.finish((await client.call(payrunJobs.recalculate, { ...ids, payrunJobId }, { body })).id, period);
  }

  async changeStatus(payrunJobId: number, body: JobStatus, patchMode = false): Promise<void> {
    const { client, ids } = this.office;
    const query = { userId: ids.userId, reason: 'Simulated', patchMode, allowStale: true };
    await client.call(payrunJobs.changeStatus, { ...ids, payrunJobId }, { query, body });
  }

  /** Call it once a job has reached the status. */
  async fileDocuments(job: CalculatedJob, status: ReleasedStatus): Promise<ReleasedJob> {
    const { id, ...timing } = job;
    this.office.events.push({ type: 'released', job: id, ...timing });
    await this.fetchDocuments(id, ['payslips'], (path) => path);
    const payslips = this.office.folder.get(paths.ofJob(id, 'payslips')) ?? '';
    const { Payslips = [] } = JSON.parse(payslips) as { Payslips?: { Employee: string }[] };
    const released: ReleasedJob = { ...job, status, employees: Payslips.map((row) => row.Employee), state: 'standing' };
    this.released.push(released);
    return released;
  }

  /** Gives false if a later job builds on it. */
  async takeBack(job: ReleasedJob, deletes: boolean): Promise<boolean> {
    const { client, ids, events } = this.office;
    const request: Promise<unknown> = deletes
      ? client.call(payrunJobs.remove, { ...ids, payrunJobId: job.id })
      : this.changeStatus(job.id, job.status === 'Release' ? 'Abort' : 'Cancel', job.status === 'Complete');
    // The latest job has none after it, so that refusal would be a fault.
    if (job === this.standing.at(-1)) await request;
    else if ((await unlessRefused(409, /builds? on it/, request)) === null) return false;
    job.state = deletes ? 'deleted' : 'void';
    events.push({ type: 'takenBack', job: job.id, isDeleted: deletes });
    return true;
  }

  async fetchYearEndDocuments(): Promise<void> {
    for (const { id, state, employees } of this.released) {
      if (state !== 'deleted') await this.fetchDocuments(id, jobDocuments, paths.atYearEnd);
      else if (employees.length > 0) await this.fetchDocuments(id, ['journal'], paths.atYearEnd);
    }
  }

  private async fetchDocuments(
    payrunJobId: number,
    documents: readonly (keyof typeof DOCUMENTS)[],
    placeOf: (path: string) => string,
  ): Promise<void> {
    const { office } = this;
    await Promise.all(
      documents.map((document) => {
        const download = office.client.download(DOCUMENTS[document], { ...office.ids, payrunJobId });
        return office.keep(placeOf(paths.ofJob(payrunJobId, document)), download);
      }),
    );
  }

  private async finish(id: number, period: number): Promise<CalculatedJob> {
    const { client, ids, step } = this.office;
    const { errorMessage, offCycle } = await waitForJob(client, ids.tenantId, id);
    if (errorMessage !== null) throw new Error(`The job for period ${period} failed: ${errorMessage}`);
    return { id, period, isOffCycle: offCycle, calculatedStep: step };
  }
}
