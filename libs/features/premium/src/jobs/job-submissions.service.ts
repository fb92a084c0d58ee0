import { Injectable } from '@nestjs/common';
import {
  ApiError,
  type JobSubmission,
  type PayrollFrequency,
  type PayrunJobHead,
  premiumReporting,
} from '@wagewright/contracts';
import { Database, type Session, sql } from '@wagewright/database';
import { isReleased } from '@wagewright/payroll';
import { JobPay } from '@wagewright/payruns';
import type { Command } from '@wagewright/platform';
import { Decimal, isJsonObject, quote } from '@wagewright/values';
import { PERIODS_OF_YEAR } from '../rating/money';
import type { Assessment } from '../rows/assessment';
import { type Filing, Submissions } from '../submissions/submissions.service';
import { rowTable } from '../submissions/tables';
import { marksOf } from './job-marks';
import { JobRows } from './job-rows';

type JobCommand = Command<typeof premiumReporting.submitJob>;

const DAYS_OF_YEAR = 365;
const LEEWAY = 0.15;

/** Officer limits go by the policy's frequency. */
function fitsFrequency({ periodStart, periodEnd }: PayrunJobHead, frequency: PayrollFrequency): boolean {
  const days = periodEnd.dayNumber - periodStart.dayNumber + 1;
  return Math.abs((days * PERIODS_OF_YEAR[frequency].toInteger()) / DAYS_OF_YEAR - 1) <= LEEWAY;
}

function answerOf(
  outcome: JobSubmission['outcome'],
  figures: Assessment,
  submissionIdentifier: string | null,
): Omit<JobSubmission, 'notices'> {
  const rows = figures.rows.map(({ employeeKey, warnings, ...row }) => row);
  return { ...figures, outcome, submissionIdentifier, rows };
}

/** Turns a released payrun job into a submission. */
@Injectable()
export class JobSubmissions {
  constructor(
    private readonly database: Database,
    private readonly submissions: Submissions,
  ) {}

  async submit(command: JobCommand): Promise<JobSubmission> {
    const { filing, notices } = await this.database.snapshot((session) => this.prepare(session, command));
    return { ...(await this.file(filing, command.body.dryRun)), notices };
  }

  private async file(filing: Filing, isDryRun: boolean): Promise<Omit<JobSubmission, 'notices'>> {
    if (filing.rows.length === 0)
      return answerOf(
        'NoRows',
        { rows: [], greenRows: 0, redRows: 0, auditableWages: Decimal.zero, premium: Decimal.zero },
        null,
      );
    if (isDryRun) return answerOf('DryRun', await this.submissions.dryRun(filing), null);
    const { submission, assessment } = await this.submissions.submit(filing);
    const { id, identifier, greenRows, redRows, auditableWages, premium } = submission;
    return {
      outcome: assessment ? 'Submitted' : 'Duplicate',
      submissionIdentifier: identifier,
      ...{ greenRows, redRows, auditableWages, premium },
      rows: await rowTable.read(this.database, sql`"submissionId" = ${id}`),
    };
  }

  private async prepare(session: Session, command: JobCommand): Promise<{ filing: Filing; notices: string[] }> {
    const { tenantId } = command.ids;
    const { policyId, checkDate } = command.body;
    const where = { id: policyId, tenantId, status: 'Active', employer: { status: 'Active' } };
    const policy = await session.prisma.premiumPolicy.findFirst({
      where,
      select: { employerId: true, payrollFrequency: true },
    });
    if (!policy) throw new ApiError(400, `There is no active premium policy with the id ${policyId}`);
    const pay = await JobPay.open(session, command, 'period');
    const { job } = pay;
    if (!isReleased(job))
      throw new ApiError(409, `The job ${quote(job.name)} has not been released, so it cannot be reported`);

    const rows = await new JobRows(
      pay,
      await marksOf(pay, command.body),
      checkDate ?? job.periodEnd.startOfDay(),
    ).read();
    const hasOfficers = rows.some(({ content }) => isJsonObject(content) && content['is_officer'] === true);
    if (hasOfficers && !fitsFrequency(job, policy.payrollFrequency as PayrollFrequency))
      throw new ApiError(
        422,
        `The job's period does not fit the policy's frequency, ${policy.payrollFrequency}, so the limits of its officers would be wrong`,
      );
    const filing = { tenantId, employerId: policy.employerId, policyId, rows, keyPrefix: null, job };
    return { filing, notices: pay.notices.texts };
  }
}
