import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { equalTo } from '@wagewright/client';
import { payDocuments, payments } from '@wagewright/contracts';
import { PlainCompany } from '@wagewright/workload';
import type { ChaosCluster } from './chaos-cluster';
import type { Fault } from './faults';
import { until } from './until';

const CLERKS = 2;

/** A file's own row is the last thing that its transaction writes, after the payments. */
const FILES = 'reports."BankFile"';
const WAITING = `SELECT FROM pg_locks WHERE relation = '${FILES}'::regclass AND NOT granted`;

/** The account and the cents of each entry of a NACHA file. */
function transfersIn(file: string): [string, number][] {
  const entries = file.split('\r\n').filter((line) => line.startsWith('6'));
  return entries.map((line) => [line.slice(12, 29).trim().toLowerCase(), Number(line.slice(29, 39))]);
}

/** Says what is wrong with the books and with the files that the clerks got, or gives null. */
async function checkPayments(
  { client }: ChaosCluster,
  { tenantId, employeeCount }: PlainCompany,
  jobId: number,
  received: readonly string[],
): Promise<string | null> {
  const files = await client.list(payments.listFiles, { tenantId }, equalTo('payrunJobId', jobId));
  if (files.length !== 1) return `The job has ${files.length} bank files`;
  const kept = await text(
    (await client.download(payments.getFile, { tenantId, bankFileId: files[0]?.id ?? 0 })).content,
  );
  if (received.some((file) => file !== kept)) return 'A clerk got a file that is not the one on record';
  const balances = await client.list(payments.listBalances, { tenantId });
  const unsettled = balances.filter(({ open }) => !open.isZero());
  if (unsettled.length > 0) return `${unsettled.length} balances are not 0`;
  const due = balances.map((item) => [item.employeeIdentifier, PlainCompany.netCentsOf(item.employeeId)]);
  const isRight = due.length === employeeCount && isDeepStrictEqual(transfersIn(kept).sort(), due.sort());
  return isRight ? null : 'The file does not pay each employee their net pay once';
}

/**
 * Two clerks ask for a month's bank file at once. The fault strikes when the payments are written and the file is not, and
 * both clerks then ask again. Gives what went wrong, or null.
 */
export async function playPaymentRound(
  cluster: ChaosCluster,
  company: PlainCompany,
  month: number,
  fault: Fault,
): Promise<string | null> {
  const { client, servers } = cluster;
  const job = await company.run(client, month, 'Complete');
  const received: string[] = [];
  const ask = async (): Promise<number> => {
    const ids = { tenantId: company.tenantId, payrunJobId: job.id };
    const { content } = await client.download(payDocuments.bankFile, ids, { body: { format: 'nacha' } });
    return received.push(await text(content));
  };

  await servers.withWritesHeld(FILES, async () => {
    // A request whose service dies may get no answer for minutes, so nobody waits for these.
    for (let clerk = 0; clerk < CLERKS; clerk++) ask().catch(() => undefined);
    await until("The file's last write", async () => (await servers.rows(WAITING)).length > 0);
    await fault.strike(cluster);
  });
  await cluster.untilReady();
  await Promise.all(Array.from({ length: CLERKS }, () => until('The bank file', ask)));
  return checkPayments(cluster, company, job.id, received);
}
