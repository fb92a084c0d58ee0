import { type Client, equalTo } from '@wagewright/client';
import { ApiError, payDocuments, type PayrunJob, payrunJobs, readWith, registerSchema } from '@wagewright/contracts';
import { parseJson } from '@wagewright/values';
import { formatAmount, formatTable } from './table';

async function sharesItsPeriod(client: Client, tenantId: number, job: PayrunJob): Promise<boolean> {
  const ofPeriod = [
    equalTo('payrunId', job.payrunId),
    equalTo('periodName', job.periodName),
    `id lt ${job.id}`,
    'parentJobId eq null',
  ];
  const earlier = await client.list(payrunJobs.list, { tenantId }, ofPeriod.join(' and '));
  return earlier.some(
    ({ forecast, jobStatus }) => forecast === null && jobStatus !== 'Abort' && jobStatus !== 'Cancel',
  );
}

/** A job's results are its period's amounts so far. Where that is not what the job pays, this is a table of what it does. */
export async function formatPayDue(client: Client, tenantId: number, job: PayrunJob): Promise<string | null> {
  if (job.forecast !== null || job.parentJobId !== null) return null;
  if (!job.offCycle && !(await sharesItsPeriod(client, tenantId, job))) return null;
  try {
    const { content } = await client.download(payDocuments.register, { tenantId, payrunJobId: job.id });
    const { Register: rows } = readWith(registerSchema, parseJson(await new Response(content).text()));
    if (!rows.some(({ NetPay }) => NetPay)) return null;
    const cells = rows.map((row) => [
      row.Employee ?? 'Total',
      row.Currency ?? '',
      ...[row.TotalEarnings, row.TotalDeductions, row.NetPay].map(formatAmount),
    ]);
    return formatTable(['Employee', 'Currency', 'Earnings', 'Deductions', 'Net pay'], cells, 2);
  } catch (error) {
    // A job without a register still shows its results.
    if (error instanceof ApiError) return null;
    throw error;
  }
}
