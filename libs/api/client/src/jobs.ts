import {
  type Draft,
  type Exchange,
  type ImportReport,
  imports,
  type JobSequence,
  type PayrunJob,
  payrunJobs,
} from '@wagewright/contracts';
import type { Client } from './client';

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 250;

export type JobProgress = (job: PayrunJob) => void;

async function poll<Result>(ask: () => Promise<Result | null>): Promise<Result> {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.3, LONGEST_PAUSE_MS)) {
    const result = await ask();
    if (result !== null) return result;
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

export function waitForJob(
  client: Client,
  tenantId: number,
  payrunJobId: number,
  onProgress?: JobProgress,
): Promise<PayrunJob> {
  return poll(async () => {
    const job = await client.call(payrunJobs.get, { tenantId, payrunJobId });
    onProgress?.(job);
    return job.jobEnd ? job : null;
  });
}

/** The jobs that an import has started, once all have ended. */
export async function waitForJobSequence(
  client: Client,
  { jobSequenceId }: ImportReport,
  onProgress?: JobProgress,
): Promise<JobSequence['jobs']> {
  if (jobSequenceId === null) return [];
  return poll(async () => {
    const { isFinished, jobs } = await client.call(imports.getJobSequence, { jobSequenceId });
    const running = jobs.find(({ state }) => state === 'Running');
    if (onProgress && running?.payrunJobId) await waitForJob(client, running.tenantId, running.payrunJobId, onProgress);
    return isFinished ? jobs : null;
  });
}

export function importExchange(client: Client, content: unknown, bulk: boolean): Promise<ImportReport> {
  return client.call(imports.importExchange, {}, { query: { bulk }, body: content as Draft<Exchange> });
}
