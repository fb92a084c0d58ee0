import { caseChangesDeletedSince, caseChangesSince, type ValueScope } from '@wagewright/cases';
import { ApiError, type InputChange, type InputChanges, limits, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { fromTickPeriod, fromTicks, jobCalendarOf, type Surroundings } from '@wagewright/engine';
import { employeeFactsJson, employeeStore, isInDivision } from '@wagewright/organisation';
import { describeJob } from '@wagewright/payroll';
import { buildPlan, loadSurroundings, payrollStore } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import type { PinnedJob } from '../calculation/pinned-job';
import { jobsKnownAt, VOID_STATUSES } from '../jobs/result-revision';
import { payrunStore } from '../stores';
import { BATCHES, JOB_INPUTS, jobTable, PACKED_RESULTS, statusChangeTable } from '../tables';

const LISTED = limits.listedInputChanges;

interface Found {
  readonly count: number;
  readonly changes: readonly InputChange[];
}

export interface ChangesOfJob extends InputChanges {
  /** When the newest of the case changes was created. */
  readonly latestCreated: Instant | null;
}

function found(kind: InputChange['kind'], descriptions: readonly string[]): Found {
  const changes = descriptions.slice(0, LISTED).map((description) => ({ kind, description, employeeIdentifier: null }));
  return { count: descriptions.length, changes };
}

function membersOf({ head }: PinnedJob): Sql {
  return sql`SELECT unnest("employeeIds") FROM ${BATCHES} WHERE "jobId" = ${head.id}`;
}

function isPayable({ facts }: PinnedJob): Sql {
  return sql`status = 'Active' AND ${isInDivision(facts.division.name)}`;
}

/** A value that starts after both the period and its pay day is a later job's concern. */
function valueScopeOf(job: PinnedJob): ValueScope {
  const { tenantId, facts } = job;
  const period = fromTickPeriod(facts.period);
  // A case change can make the payrun choose an employee whom it has passed over.
  const payable = sql`SELECT id FROM ${employeeStore.table.name} WHERE "tenantId" = ${tenantId} AND ${isPayable(job)}`;
  return {
    tenantId,
    divisionId: facts.division.id,
    forecast: facts.forecast,
    employeeIds: job.employeesAreNamed ? membersOf(job) : payable,
    lastStart: Instant.max(period.end, jobCalendarOf(facts).taxDayOf(period).endOfDay()),
  };
}

async function employeeChanges(session: Session, job: PinnedJob): Promise<Found> {
  const { tenantId, facts, head, employeesAreNamed } = job;
  // An import may give a new employee any date.
  const isNew = sql`id > (SELECT "lastEmployeeId" FROM ${JOB_INPUTS} WHERE "jobId" = ${head.id})`;
  const rows = await session.rows<{ employeeIdentifier: string; description: string; totalCount: number }>(sql`
    WITH edited AS (
      SELECT id, identifier, ${isPayable(job)} AS "isPayable", ${employeeFactsJson}::jsonb AS facts
      FROM ${employeeStore.table.name} WHERE "tenantId" = ${tenantId} AND (updated > ${BigInt(facts.now)} OR ${isNew})),
    pinned AS (
      SELECT (facts->>'id')::int AS id, facts FROM ${BATCHES}, jsonb_array_elements(employees::jsonb) AS facts
      WHERE "jobId" = ${head.id} AND EXISTS (SELECT FROM edited WHERE id = ANY("employeeIds")))
    SELECT identifier AS "employeeIdentifier", (count(*) OVER ())::int AS "totalCount",
      CASE WHEN pinned.id IS NULL THEN 'The employee is in the division, and not in the job'
        WHEN NOT "isPayable" THEN 'The employee is no longer active in the division'
        ELSE 'The employee''s master data was changed' END AS description
    FROM edited LEFT JOIN pinned USING (id)
    WHERE CASE WHEN pinned.id IS NULL THEN "isPayable" AND ${!employeesAreNamed} ELSE NOT "isPayable" OR pinned.facts <> edited.facts END
    ORDER BY identifier LIMIT ${LISTED}`);
  const changes = rows.map(({ employeeIdentifier, description }) => ({
    kind: 'Employee' as const,
    description,
    employeeIdentifier,
  }));
  return { count: rows[0]?.totalCount ?? 0, changes };
}

/** The jobs with results of the same employees that count now and did not then, or the other way round. */
async function earlierJobChanges(session: Session, job: PinnedJob): Promise<Found> {
  const { tenantId, resultRevision, head } = job;
  const hasMoved = sql`
    job.id <> ${head.id} AND job.forecast IS NULL
    AND job.id IN (SELECT "jobId" FROM ${statusChangeTable.name} WHERE revision > ${resultRevision})`;
  const moved = await session.rows<{ id: number; name: string; counts: boolean }>(sql`
    SELECT job.id, job.name, job."jobStatus" NOT IN ${VOID_STATUSES} AS counts
    FROM ${jobTable.name} AS job LEFT JOIN (${jobsKnownAt(tenantId, resultRevision, hasMoved)}) AS known USING (id)
    WHERE job."tenantId" = ${tenantId} AND ${hasMoved}
      AND (job."jobStatus" NOT IN ${VOID_STATUSES}) <> coalesce(known.status NOT IN ${VOID_STATUSES}, false)
      AND EXISTS (
        SELECT FROM ${PACKED_RESULTS} WHERE "jobId" = job.id AND "layoutId" IS NOT NULL AND "employeeId" IN (${membersOf(job)}))
    ORDER BY job.id`);
  const deleted = await session.prisma.deletedJob.findMany({
    where: {
      tenantId,
      divisionId: head.divisionId,
      storedRevision: { lte: resultRevision },
      deletedRevision: { gt: resultRevision },
    },
    select: { id: true, name: true },
    orderBy: { id: 'asc' },
  });
  return found('EarlierJob', [
    ...moved.map((other) => `The ${describeJob(other)} ${other.counts ? 'counts now' : 'no longer counts'}`),
    ...deleted.map((other) => `The ${describeJob(other)} was deleted`),
  ]);
}

/** Through JSON, as the pinned side was stored. A calendar that is new bears on nothing until something names it. */
function organisationChanges(pinned: Surroundings, today: Surroundings): Found {
  const differ = (left: unknown, right: unknown): boolean => JSON.stringify(left) !== JSON.stringify(right);
  const calendars = pinned.calendars.filter((calendar) =>
    differ(
      calendar,
      today.calendars.find(({ name }) => name === calendar.name),
    ),
  );
  return found('Organisation', [
    ...(differ(pinned.tenant, today.tenant) ? ['The tenant was changed'] : []),
    ...(differ(pinned.division, today.division) ? ['The division was changed'] : []),
    ...calendars.map(({ name }) => `The calendar ${name} was changed`),
  ]);
}

/** Whether someone chose the job's evaluation date, which is otherwise the moment of its start. */
export function hasChosenEvaluationDate({ facts }: PinnedJob): boolean {
  return facts.evaluationDate !== facts.now;
}

async function definitionChanges(session: Session, job: PinnedJob): Promise<Found[]> {
  const { tenantId, facts, planHash } = job;
  const clock = now();
  const evaluationDate = hasChosenEvaluationDate(job) ? fromTicks(facts.evaluationDate) : clock;
  const payrun = await payrunStore.get(session, { tenantId }, facts.payrun.id);
  const payroll = await payrollStore.get(session, { tenantId }, payrun.payrollId);
  const isSamePlan = await buildPlan(session, { tenantId, payroll, evaluationDate, payrun }).then(
    ({ hash }) => hash === planHash && payrun.retroBackCycles === facts.payrun.retroBackCycles,
    (error: unknown) => {
      // Regulations that no longer make a plan are not those of the job.
      if (error instanceof ApiError) return false;
      throw error;
    },
  );
  return [
    found('Regulations', isSamePlan ? [] : ['The regulations, a lookup or the payrun were changed']),
    organisationChanges(facts, await loadSurroundings(session, tenantId, payroll, evaluationDate, clock)),
  ];
}

export function describeCount(count: number): string {
  return `${count === 0 ? 'No' : count} ${count === 1 ? 'change' : 'changes'} since this was calculated`;
}

function foundEntered(entered: Awaited<ReturnType<typeof caseChangesSince>>): Found {
  return {
    count: entered[0]?.totalCount ?? 0,
    changes: entered.map(({ caseName, employeeIdentifier, isCancellation }) => ({
      kind: 'CaseChange',
      description: `${caseName ?? 'A case'} was ${isCancellation ? 'cancelled' : 'entered'}`,
      employeeIdentifier,
    })),
  };
}

/** Of its inputs, a job that an export has brought knows only which case changes it saw. */
export async function findChangesOfRestored(
  session: Session,
  tenantId: number,
  head: PayrunJobHead,
): Promise<InputChanges> {
  const { id, divisionId, forecast, periodEnd, payDay } = head;
  const { caseRevision } = await session.prisma.payrunJob.findUniqueOrThrow({
    where: { id },
    select: { caseRevision: true },
  });
  const employeeIds = sql`SELECT "employeeId" FROM ${PACKED_RESULTS} WHERE "jobId" = ${id}`;
  const lastStart = Instant.max(periodEnd, payDay?.endOfDay() ?? periodEnd);
  const scope = { tenantId, divisionId, forecast, employeeIds, lastStart };
  const { count, changes } = foundEntered(await caseChangesSince(session, scope, caseRevision, LISTED));
  return { count, message: describeCount(count), changes: [...changes] };
}

/** Compares all that a job was pinned to with what a new job would get. It calculates no pay. */
export async function findInputChanges(session: Session, job: PinnedJob): Promise<ChangesOfJob> {
  const scope = valueScopeOf(job);
  const entered = await caseChangesSince(session, scope, job.caseRevision, LISTED);
  const deleted = await caseChangesDeletedSince(session, scope, job.caseRevision);
  const parts: Found[] = [
    foundEntered(entered),
    found(
      'CaseChange',
      deleted.map((change) => `${change} was deleted`),
    ),
    await employeeChanges(session, job),
    ...(await definitionChanges(session, job)),
    await earlierJobChanges(session, job),
  ];
  const count = parts.reduce((total, part) => total + part.count, 0);
  return {
    count,
    message: describeCount(count),
    changes: parts.flatMap(({ changes }) => changes),
    latestCreated: entered[0] ? fromTicks(entered[0].latestCreated) : null,
  };
}
