import { ApiError, type PayrunJobHead, type PremiumFinding } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { isReleased } from '@wagewright/payroll';
import { readJob } from '@wagewright/payruns';
import { rowTable, submissionTable } from '../submissions/tables';

async function stillCounts(session: Session, tenantId: number, jobId: number): Promise<boolean> {
  try {
    return isReleased(await readJob(session, tenantId, jobId));
  } catch (error) {
    if (error instanceof ApiError) return false;
    throw error;
  }
}

/**
 * The employees whose pay in this job the policy has billed, whatever date or class it had then. So has it the pay of
 * a job that took the place of a withdrawn one.
 */
export async function readJobRepeats(
  session: Session,
  tenantId: number,
  policyId: number,
  job: PayrunJobHead,
): Promise<Map<number | null, PremiumFinding[]>> {
  const repeats = new Map<number | null, PremiumFinding[]>();
  const ofPeriod = sql`"policyId" = ${policyId} AND "jobPeriodStart" = ${job.periodStart.ticks}`;
  for (const { id, identifier, payrunJobId } of await submissionTable.read(session, ofPeriod)) {
    const isSameJob = payrunJobId === job.id;
    if (!isSameJob && (await stillCounts(session, tenantId, payrunJobId ?? 0))) continue;
    const finding = isSameJob
      ? { message: `This pay was billed in submission ${identifier}`, suggestion: 'Nothing to do: it is billed once' }
      : {
          message: `This period was billed in submission ${identifier}, for job ${payrunJobId}, which has been withdrawn since`,
          suggestion: 'Tell the carrier of any difference, which the audit settles',
        };
    const billed = await session.rows<{ employeeId: number }>(
      sql`SELECT "employeeId" FROM ${rowTable.name} WHERE "submissionId" = ${id} AND "isGreen"`,
    );
    for (const { employeeId } of billed) repeats.set(employeeId, [{ field: 'row', ...finding }]);
  }
  return repeats;
}
