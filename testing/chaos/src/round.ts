import { payrunJobs } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import type { SampleCompany } from '@wagewright/workload';
import type { ChaosCluster } from './chaos-cluster';
import type { PlannedFault } from './faults';
import type { FinishReceiver } from './finish-receiver';
import { until } from './until';

export const MONTH = 3;

/** All that must be the same whatever happens. */
export interface Outcome {
  readonly status: string;
  readonly message: string;
  readonly processed: number;
  readonly retroJobs: number;
  readonly results: number;
  readonly digest: string;
  readonly finishMessages: number;
}

export interface RoundResult {
  readonly outcome: Outcome;
  /** How many faults struck only after the job's end. */
  readonly lateFaults: number;
}

interface Progress {
  readonly done: number;
  /** In ticks. */
  readonly jobEnd: string | null;
}

const PROGRESS = 'SELECT "processedEmployeeCount" AS done, "jobEnd"::text FROM payruns."PayrunJob" WHERE id = $1';
const OUTCOME = `
  SELECT "jobStatus" AS status, message, "processedEmployeeCount" AS processed, stored.*,
    (SELECT count(*)::int FROM payruns."PayrunJob" WHERE "parentJobId" = $1) AS "retroJobs"
  FROM payruns."PayrunJob", (
    SELECT count(*)::int AS results,
      md5(string_agg(ROW(result."employeeId", "periodStart", "layoutId", amounts, details)::text, '' ORDER BY result."employeeId", "periodStart")) AS digest
    FROM payruns."PackedResult" AS result JOIN payruns."PayrunJob" AS job ON job.id = result."jobId"
    WHERE $1 IN (job.id, job."parentJobId")) AS stored
  WHERE id = $1`;

/** Runs the job while the faults strike, and deletes it afterwards. Nothing helps it to its end. */
export async function playRound(
  cluster: ChaosCluster,
  company: SampleCompany,
  receiver: FinishReceiver,
  faults: readonly PlannedFault[],
): Promise<RoundResult> {
  const { client, servers } = cluster;
  const { tenantId } = company;
  const job = await client.call(payrunJobs.start, { tenantId }, { body: company.invocationFor(MONTH) });
  const readProgress = async (): Promise<Progress | undefined> => (await servers.rows<Progress>(PROGRESS, [job.id]))[0];

  const recoveries: Promise<unknown>[] = [];
  const strikeTimes: Instant[] = [];
  for (const fault of faults) {
    await until(`The moment for "${fault.name}"`, async () => {
      const progress = await readProgress();
      return progress && (progress.jobEnd !== null || progress.done * 100 >= fault.atPercent * job.totalEmployeeCount);
    });
    recoveries.push(fault.strike(cluster));
    strikeTimes.push(Instant.fromUnixMilliseconds(Date.now()));
  }
  const [jobEnd] = await Promise.all([
    until("The job's end", async () => (await readProgress())?.jobEnd ?? undefined),
    ...recoveries,
  ]);
  // The services run on this machine, so their clock is ours.
  const lateFaults = strikeTimes.filter(({ ticks }) => ticks >= BigInt(jobEnd)).length;
  await cluster.untilReady();

  const readOutcome = async (): Promise<Omit<Outcome, 'finishMessages'>> =>
    until('The results', async () => (await servers.rows<Outcome>(OUTCOME, [job.id]))[0]);
  if ((await readOutcome()).status === 'Complete')
    await until('The webhook', async () => receiver.countMessages(job.id) > 0);
  // Only now, so that a resumed worker has had its chance to write again.
  const outcome = { ...(await readOutcome()), finishMessages: receiver.countMessages(job.id) };
  await until('The deletion of the job', () => company.remove(job).then(() => true));
  return { outcome, lateFaults };
}
