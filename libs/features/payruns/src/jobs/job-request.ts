import { ApiError, type Invocation, type Payrun, type PayrunJobHead, type User } from '@wagewright/contracts';
import { allOf, type Session, sql, type Sql } from '@wagewright/database';
import { type JobFacts, type JobState, type Surroundings, toTickPeriod } from '@wagewright/engine';
import { employeeStore, isInDivision, toJsonText, userFactsOf, userStore } from '@wagewright/organisation';
import { now } from '@wagewright/platform';
import { buildPlan, type BuiltPlan, loadSurroundings, payrollStore } from '@wagewright/regulations';
import { currentCaseRevision } from '@wagewright/cases';
import { quote } from '@wagewright/values';
import { payrunStore } from '../stores';
import { tryJobCalendar } from './job-calendar';
import { jobDatesOf, untouchedJob } from './job-record';

/** An invocation with its names resolved and its regulations compiled, as of one moment. */
export interface JobRequest {
  readonly job: PayrunJobHead;
  readonly facts: JobFacts;
  readonly state: JobState;
  readonly plan: BuiltPlan;
  readonly caseRevision: number;
  /** A query of the employees' rows. */
  readonly employees: Sql;
  /** Why the job must abort at once. */
  readonly obstacle: string | null;
}

export interface JobOptions {
  readonly isPreview: boolean;
  readonly maxRetroPeriods: number;
}

const NAMED_IN_MESSAGE = 20;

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
  if (identifiers.length === 0) {
    const found = await session.rows(sql`${employees} LIMIT 1`);
    return found.length > 0 ? null : `Division ${divisionName} has no active employees`;
  }
  const found = await session.rows<{ identifier: string }>(sql`SELECT identifier FROM (${employees}) AS chosen`);
  const known = new Set(found.map(({ identifier }) => identifier));
  const missing = identifiers.filter((identifier) => !known.has(identifier));
  if (missing.length === 0) return null;
  const others = missing.length > NAMED_IN_MESSAGE ? ` and ${missing.length - NAMED_IN_MESSAGE} more` : '';
  return `These are not active employees of division ${divisionName}: ${missing.slice(0, NAMED_IN_MESSAGE).join(', ')}${others}`;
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
  const { calendar, calendarFault } = tryJobCalendar(surroundings);
  const period = calendar.periodAt(invocation.periodStart);
  const {
    name,
    owner,
    tags,
    attributes,
    forecast,
    retroPayMode,
    jobResult,
    storeEmptyResults,
    logLevel,
    employeeIdentifiers,
  } = invocation;
  const employees = employeesOf(surroundings, employeeIdentifiers);

  return {
    job: {
      ...untouchedJob(clock),
      ...jobDatesOf(calendar, period),
      ...{ name, owner, tags, attributes, forecast, retroPayMode, jobResult, evaluationDate },
      payrunId: payrun.id,
      payrollId: payroll.id,
      divisionId: payroll.divisionId,
      createdUserId: user.id,
      createdReason: invocation.reason,
    },
    facts: {
      ...surroundings,
      ...options,
      ...{ forecast, retroPayMode, jobResult, storeEmptyResults, logLevel },
      user: userFactsOf(user),
      payrun: { id: payrun.id, name: payrun.name, retroBackCycles: payrun.retroBackCycles },
      period: toTickPeriod(period),
    },
    state: { attributes: toJsonText(attributes), runtimeValues: [] },
    plan: await buildPlan(session, { tenantId, payroll, evaluationDate, payrun }),
    caseRevision: await currentCaseRevision(session, tenantId),
    employees,
    obstacle:
      calendarFault ??
      (await findEmployeeObstacle(session, employees, employeeIdentifiers, surroundings.division.name)),
  };
}
