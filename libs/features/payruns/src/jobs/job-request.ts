import { currentCaseRevision } from '@wagewright/cases';
import { ApiError, type Invocation, type Payroll, type Payrun, type User } from '@wagewright/contracts';
import { allOf, type Session, sql, type Sql } from '@wagewright/database';
import type { Surroundings } from '@wagewright/engine';
import { employeeStore, isInDivision, userStore } from '@wagewright/organisation';
import {
  describeMissingEmployees,
  draftJob,
  type JobDraft,
  type JobOptions,
  regulationSettingsOf,
  type StandingJob,
} from '@wagewright/payroll';
import { currentTraceId } from '@wagewright/platform';
import { buildPlan, type BuiltPlan, loadSurroundings, PayrollLayers, payrollStore } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { Instant, quote, TICKS_PER_HOUR } from '@wagewright/values';
import { payrunStore } from '../stores';

/** Two years and a month. */
const FIXED_PAY_DAYS_TICKS = 762n * 24n * TICKS_PER_HOUR;

/** An invocation with its names resolved and its regulations compiled, as of one moment. */
export interface JobRequest extends Omit<JobDraft, 'calendarFault'> {
  readonly plan: BuiltPlan;
  readonly caseRevision: number;
  /** A query of the employees' rows. */
  readonly employees: Sql;
  /** Why the job must abort at once. */
  readonly obstacle: string | null;
}

export async function resolveNames(
  session: Session,
  tenantId: number,
  invocation: Pick<Invocation, 'payrunName' | 'userIdentifier'>,
): Promise<{ payrun: Payrun; user: User }> {
  const payrun = await payrunStore.byName(session, { tenantId }, invocation.payrunName);
  if (payrun.status !== 'Active') throw new ApiError(400, `The payrun ${quote(payrun.name)} is inactive`);
  return { payrun, user: await userStore.byName(session, { tenantId }, invocation.userIdentifier) };
}

function employeesOf({ tenant, division }: Surroundings, identifiers: readonly string[]): Sql {
  const conditions = [sql`"tenantId" = ${tenant.id}`, sql`status = 'Active'`, isInDivision(division.name)];
  if (identifiers.length > 0) conditions.push(sql`identifier = ANY(${identifiers})`);
  return sql`SELECT * FROM ${employeeStore.table.name} WHERE ${allOf(conditions)}`;
}

async function findEmployeeObstacle(
  session: Session,
  employees: Sql,
  identifiers: readonly string[],
  divisionName: string,
): Promise<string | null> {
  const limit = identifiers.length === 0 ? sql`LIMIT 1` : sql``;
  const found = await session.rows<{ identifier: string }>(
    sql`SELECT identifier FROM (${employees}) AS chosen ${limit}`,
  );
  return describeMissingEmployees(identifiers, found, divisionName);
}

/** Those that bear on the job's tax year and the one before. A draft does not count: a legal job can only take its place. */
async function readStandingJobs(
  { prisma }: Session,
  tenantId: number,
  { id: payrollId, divisionId }: Payroll,
  periodStart: Instant,
): Promise<StandingJob[]> {
  const jobs = await prisma.payrunJob.findMany({
    where: {
      ...{ tenantId, divisionId, payrollId, parentJobId: null, forecast: null },
      jobStatus: { notIn: ['Abort', 'Cancel', 'Draft'] },
      periodStart: { gte: periodStart.ticks - FIXED_PAY_DAYS_TICKS },
    },
    select: { payrunId: true, periodStart: true, periodEnd: true, payDay: true, offCycle: true },
    orderBy: { id: 'asc' },
  });
  return jobs.map((job) => ({
    ...job,
    periodStart: Instant.fromTicks(job.periodStart),
    periodEnd: Instant.fromTicks(job.periodEnd),
    payDay: job.payDay === null ? null : Instant.fromTicks(job.payDay),
  }));
}

/** Call it inside a snapshot, so that the plan and the case revision belong together. */
export async function readJobRequest(
  session: Session,
  tenantId: number,
  invocation: Invocation,
  options: JobOptions,
): Promise<JobRequest> {
  const clock = now();
  const evaluationDate = invocation.evaluationDate ?? clock;
  const { payrun, user } = await resolveNames(session, tenantId, invocation);
  const payroll = await payrollStore.get(session, { tenantId }, payrun.payrollId);
  const surroundings = await loadSurroundings(session, tenantId, payroll, evaluationDate, clock);
  const dates = { regulationDate: Instant.max(invocation.periodStart, evaluationDate), evaluationDate };
  const { regulations } = await PayrollLayers.open(session, { tenantId, payrollId: payroll.id }, dates);
  const context = {
    ...{ surroundings, payrun, user, traceId: currentTraceId() },
    regulationSettings: regulationSettingsOf(regulations),
    standingJobs: await readStandingJobs(session, tenantId, payroll, invocation.periodStart),
  };
  const { calendarFault, ...draft } = draftJob(invocation, context, options);
  const { employeeIdentifiers } = invocation;
  const employees = employeesOf(surroundings, employeeIdentifiers);

  return {
    ...draft,
    plan: await buildPlan(session, { tenantId, payroll, evaluationDate, payrun }),
    caseRevision: await currentCaseRevision(session, tenantId),
    employees,
    obstacle:
      calendarFault ??
      (await findEmployeeObstacle(session, employees, employeeIdentifiers, surroundings.division.name)),
  };
}
