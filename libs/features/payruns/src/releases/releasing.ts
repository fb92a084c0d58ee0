import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Transaction } from '@wagewright/database';
import { isSwitchedOn, type Warning } from '@wagewright/engine';
import { tenantStore } from '@wagewright/organisation';
import { isVoid, releasedStatuses } from '@wagewright/payroll';
import { withLeanHeap } from '@wagewright/platform';
import { readJob } from '../jobs/job-record';
import { Ledger } from '../ledger/ledger';
import { describePayments } from '../ledger/payment-summary';
import { keepResults } from '../results/paid-results';
import { JobPay } from '../statements/job-pay';
import { type PaySources, readPaySources } from '../statements/pay-sources';
import { jobTable, RELEASES, statusChangeTable } from '../tables';
import { refuseIfBuiltOn } from './dependent-jobs';
import { postDues, reverseDues } from './dues';
import { freezeJob, freezeLineParts, freezeMissingCurrencies, type FreezeOptions, unlessRefused } from './freezing';
import { readRelease, type Release, storeRelease } from './release-record';
import { releasedEmployeeIds } from './released-employees';

const NO_NET_PAY = new ApiError(
  422,
  'No wage type or collector of the job has the attribute report.section with the value net',
);

/**
 * Freezes the definitions and enters the dues, as far as a net pay and currencies are known. Both can be named after the
 * release, so it can be called again. It gives the release, or why the job has no dues yet.
 */
async function post(
  ledger: Ledger,
  sources: PaySources,
  job: PayrunJobHead,
  frozen: Release,
  isHistory: boolean,
): Promise<Release | ApiError> {
  const pay = await unlessRefused(() => JobPay.of(sources, job, frozen, 'period'));
  if (pay instanceof ApiError) return pay;
  if (!pay.items.net) return NO_NET_PAY;
  const { foundIds, areAllKnown } = await freezeMissingCurrencies(sources, job);
  const release = { ...frozen, definitions: frozen.definitions ?? pay.parts.definitions, isPosted: areAllKnown };
  await storeRelease(ledger.transaction, release);
  if (!frozen.definitions) await freezeLineParts(pay);
  const employeeIds = frozen.definitions ? foundIds : await releasedEmployeeIds(ledger.transaction, job.id);
  await postDues(ledger, pay, release, employeeIds, isHistory);
  return release;
}

async function freezeAndPost(ledger: Ledger, job: PayrunJobHead, options: FreezeOptions): Promise<Release> {
  const sources = await readPaySources(ledger.transaction, ledger.tenantId, job);
  const frozen = await freezeJob(ledger.transaction, sources, job, options);
  const posted = await post(ledger, sources, job, frozen, options.isBeforeLedger);
  return posted instanceof ApiError ? frozen : posted;
}

/** For a job whose regulation or currency was not ready at its release. It throws if there is still no net pay. */
export async function postLate(ledger: Ledger, job: PayrunJobHead, release: Release): Promise<Release> {
  if (release.isPosted) return release;
  const sources = await readPaySources(ledger.transaction, ledger.tenantId, job);
  const posted = await post(ledger, sources, job, release, false);
  // A job without results has no net pay either, and its regulation is not to blame.
  if (posted === NO_NET_PAY && (await releasedEmployeeIds(ledger.transaction, job.id)).length === 0)
    throw new ApiError(422, 'The job has nothing to pay, since none of its employees has a result');
  if (posted instanceof ApiError) throw posted;
  return posted;
}

/** The jobs that an earlier version of the platform has released, each with the result revision of that, oldest first. */
export function findUnfrozenJobs(
  session: Session,
  tenantId: number | null,
): Promise<{ tenantId: number; id: number; revision: number }[]> {
  return session.rows(sql`
    SELECT job."tenantId", job.id, min(change.revision) AS revision
    FROM ${jobTable.name} AS job JOIN ${statusChangeTable.name} AS change ON change."jobId" = job.id
    WHERE ${tenantId === null ? sql`true` : sql`job."tenantId" = ${tenantId}`} AND job."parentJobId" IS NULL AND job.forecast IS NULL
      AND job."errorMessage" IS NULL AND change."jobStatus" = ANY(${releasedStatuses})
      AND NOT EXISTS (SELECT FROM ${RELEASES} WHERE "jobId" = job.id)
    GROUP BY job.id ORDER BY job.id`);
}

/** Enters at most `most` of those jobs in the ledger, with the documents that they have today. */
export async function freezeEarlierJobs(transaction: Transaction, tenantId: number, most = Infinity): Promise<void> {
  const ledger = await Ledger.open(transaction, tenantId, null);
  for (const { id, revision } of (await findUnfrozenJobs(transaction, tenantId)).slice(0, most)) {
    const job = await readJob(transaction, tenantId, id);
    const stands = releasedStatuses.includes(job.jobStatus);
    const release = await freezeAndPost(ledger, job, { isBeforeLedger: true, revision: stands ? null : revision });
    if (stands) continue;
    await reverseDues(ledger, release, job.finishedReason ?? job.jobStatus, true);
    await storeRelease(transaction, { ...release, isVoid: true });
  }
}

/** Call it in the transaction that releases a legal job, before its status history says so. */
export async function releaseJob(
  transaction: Transaction,
  tenantId: number,
  job: PayrunJobHead,
  author: string,
): Promise<void> {
  await freezeEarlierJobs(transaction, tenantId);
  // An earlier version let a released job go back to Forecast.
  if (await readRelease(transaction, tenantId, job.id))
    throw new ApiError(409, `Job ${job.id} has been released and taken back before. Run the period again.`);
  const ledger = await Ledger.open(transaction, tenantId, author);
  await withLeanHeap(() => freezeAndPost(ledger, job, { isBeforeLedger: false, revision: null }));
}

export interface Voiding {
  readonly author: string | null;
  /** Such as `aborted`. */
  readonly action: string;
  readonly reason: string;
  /** Whether the job may have payments. Null leaves that to the tenant's policy. */
  readonly allowPaid: boolean | null;
}

/** Reverses the dues of a job that stops counting, if it was released. Its payments stand, and the warning names them. */
export async function voidRelease(
  transaction: Transaction,
  tenantId: number,
  job: PayrunJobHead,
  { author, action, reason, allowPaid }: Voiding,
): Promise<Warning[]> {
  await freezeEarlierJobs(transaction, tenantId);
  const release = await readRelease(transaction, tenantId, job.id);
  if (!release || release.isVoid) return [];
  if (release.definitions && !isVoid(job.jobStatus)) await refuseIfBuiltOn(transaction, job, action);
  await reverseDues(await Ledger.open(transaction, tenantId, author), release, reason, false);
  await storeRelease(transaction, { ...release, isVoid: true });
  const paid = await describePayments(transaction, [job.id]);
  if (paid === null) return [];
  const { attributes } = await tenantStore.get(transaction, {}, tenantId);
  if (!(allowPaid ?? !isSwitchedOn(attributes?.['policy.confirmPaidVoids']))) {
    const cure =
      'If a file never went to the bank, mark it as never sent. Otherwise confirm with allowPaid (--allow-paid)';
    throw new ApiError(
      409,
      `Job ${job.id} has been paid: ${paid}. That stays paid when the job is ${action}. ${cure}.`,
    );
  }
  const message = `The job was ${action} after it had been paid: ${paid}. That counts as paid, so later bank files take it off. If a file never went to the bank, mark it as never sent.`;
  return [{ code: 'void-after-payment', message }];
}

/** Call it before a void job is deleted. Its journal must be reversed, and the documents of later jobs build on its results. */
export async function keepForDocuments(transaction: Transaction, tenantId: number, job: PayrunJobHead): Promise<void> {
  const { prisma } = transaction;
  const release = await readRelease(transaction, tenantId, job.id);
  if (!release) return;
  const isCounted = async (): Promise<boolean> =>
    (await prisma.jobRelease.count({ where: { tenantId, payrollId: job.payrollId, countedJobIds: { has: job.id } } })) >
    0;
  const hasFile = async (): Promise<boolean> => (await prisma.bankFile.count({ where: { jobId: job.id } })) > 0;
  if (release.definitions || (await isCounted()) || (await hasFile())) {
    await keepResults(transaction, job.id);
    await storeRelease(transaction, { ...release, deletedJob: job });
  } else await prisma.jobRelease.deleteMany({ where: { jobId: job.id } });
}

/** For a new job of a period whose void jobs have been paid. */
export async function warnOfEarlierPayments(
  session: Session,
  tenantId: number,
  job: PayrunJobHead,
): Promise<Warning[]> {
  const voided = await session.prisma.jobRelease.findMany({
    where: { tenantId, payrollId: job.payrollId, periodStart: job.periodStart.ticks, isVoid: true },
    select: { jobId: true },
  });
  const paid =
    voided.length === 0
      ? null
      : await describePayments(
          session,
          voided.map(({ jobId }) => jobId),
        );
  if (paid === null) return [];
  const message = `A job that has been taken back has already paid for this period: ${paid}. This job's bank file pays only the difference. If a file never went to the bank, mark it as never sent.`;
  return [{ code: 'period-paid-before', message }];
}
