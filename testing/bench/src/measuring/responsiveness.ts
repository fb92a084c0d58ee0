import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@wagewright/client';
import { divisions, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { employeeIdentifier, type SampleCompany } from '@wagewright/workload';
import { median, measureMs, percentile } from './statistics';

const WARM_UP_PREVIEWS = 100;
const PREVIEWS = 101;
const READ_PAUSE_MS = 10;
const HEAD_START_MS = 500;

/** The median time for the preview of one employee, a different one each time. */
export async function timePreviews(
  client: Client,
  company: SampleCompany,
  month: number,
  employeeCount: number,
): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count < WARM_UP_PREVIEWS + PREVIEWS; count++) {
    const body = {
      ...company.invocationFor(month),
      employeeIdentifiers: [employeeIdentifier(count % employeeCount)],
    };
    times.push(await measureMs(() => client.call(payrunJobs.previewOne, { tenantId: company.tenantId }, { body })));
  }
  return median(times.slice(WARM_UP_PREVIEWS));
}

export interface UnderLoad {
  readonly smallReadP99Ms: number;
  readonly smallJobMs: number;
}

/** How another tenant fares while the large company's job runs. */
export async function timeNeighbour(
  client: Client,
  large: SampleCompany,
  month: number,
  small: SampleCompany,
): Promise<UnderLoad> {
  const reads: number[] = [];
  const ended: [SampleCompany, PayrunJob][] = [];
  const pay = async (company: SampleCompany, paidMonth: number): Promise<void> =>
    void ended.push([company, await company.pay(paidMonth)]);
  const isDone = new AbortController();
  const read = async (): Promise<void> => {
    while (!isDone.signal.aborted) {
      reads.push(await measureMs(() => client.call(divisions.list, { tenantId: small.tenantId })));
      await sleep(READ_PAUSE_MS);
    }
  };

  const [smallJobMs] = await Promise.all([
    sleep(HEAD_START_MS).then(() => measureMs(() => pay(small, 1))),
    pay(large, month).finally(() => isDone.abort()),
    read(),
  ]);
  for (const [company, job] of ended) await company.remove(job);
  return { smallReadP99Ms: percentile(reads, 99), smallJobMs };
}
