import { currentCaseRevision } from '@wagewright/cases';
import { ApiError, type PayrunJobHead, type PayrunJobSet } from '@wagewright/contracts';
import type { Database, Session } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { now } from '@wagewright/platform';
import { loadSurroundings, payrollStore } from '@wagewright/regulations';
import { Instant, quote } from '@wagewright/values';
import { packResultSet } from '../results/pack-result-set';
import { type NewResult, ResultWriter } from '../results/result-writer';
import { jobTable } from '../tables';
import { tryJobCalendar } from './job-calendar';
import { jobDatesOf, untouchedJob } from './job-record';
import { resolveNames } from './job-request';
import { nextResultRevision } from './result-revision';

interface ImportedJob {
  readonly job: PayrunJobHead;
  readonly results: readonly NewResult[];
}

async function readImportedJob(session: Session, tenantId: number, set: PayrunJobSet): Promise<ImportedJob> {
  if (set.jobStatus !== 'Complete' && set.jobStatus !== 'Forecast')
    throw new ApiError(422, `Its status is ${set.jobStatus}, not Complete or Forecast`);
  const clock = now();
  const { payrun, user } = await resolveNames(session, tenantId, set);
  const payroll = await payrollStore.get(session, { tenantId }, payrun.payrollId);
  const surroundings = await loadSurroundings(session, tenantId, payroll, clock, clock);
  if (surroundings.division.name !== set.divisionName) {
    throw new ApiError(
      422,
      `Payrun ${quote(payrun.name)} pays division ${quote(surroundings.division.name)}, not ${quote(set.divisionName)}`,
    );
  }
  const { calendar, calendarFault } = tryJobCalendar(surroundings);
  if (calendarFault !== null) throw new ApiError(422, calendarFault);
  const period = calendar.periodAt(set.periodStart);
  if (!period.start.equals(set.periodStart))
    throw new ApiError(422, `Its periodStart lies inside the period ${period.toString()}, where no rule would find it`);

  const { resultSets, payrunName, divisionName, userIdentifier, ...given } = set;
  const job = {
    ...untouchedJob(clock),
    ...jobDatesOf(calendar, period),
    evaluationDate: clock,
    createdReason: 'Imported',
    jobEnd: clock,
    ...(Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)) as Partial<PayrunJobHead>),
    ...{
      name: set.name,
      owner: set.owner,
      tags: set.tags,
      attributes: set.attributes,
      forecast: set.forecast,
      retroPayMode: set.retroPayMode,
      jobResult: set.jobResult,
    },
    payrunId: payrun.id,
    payrollId: payroll.id,
    divisionId: payroll.divisionId,
    createdUserId: user.id,
    totalEmployeeCount: resultSets.length,
    processedEmployeeCount: resultSets.length,
  };

  // Without a date, results count as known at their period's end, so that any later period sees them.
  const created = Instant.min(set.evaluationDate?.addTicks(-1n) ?? period.end, clock);
  const employees = await employeeStore.byNames(
    session,
    { tenantId },
    resultSets.map(({ employeeIdentifier }) => employeeIdentifier),
  );
  const results = resultSets.map((resultSet): NewResult => {
    const { employeeIdentifier, wageTypeResults, collectorResults } = resultSet;
    const employee = employees.get(employeeIdentifier);
    if (!employee)
      throw new ApiError(422, `The employee ${quote(employeeIdentifier)} is unknown or has two result sets`);
    employees.delete(employeeIdentifier);
    const culture = employee.culture ?? calendar.culture;
    const first = wageTypeResults[0] ?? collectorResults[0];
    return {
      employeeId: employee.id,
      created: first?.created ?? created,
      content: packResultSet(resultSet, period, culture),
    };
  });
  return { job, results };
}

/** Stores jobs that were calculated elsewhere, all or none. */
export async function importJobs(database: Database, tenantId: number, sets: readonly PayrunJobSet[]): Promise<number> {
  const imported: ImportedJob[] = [];
  for (const [index, set] of sets.entries()) {
    const locate = (error: unknown): never => {
      throw error instanceof ApiError
        ? new ApiError(422, `Job ${quote(set.name)} at index ${index}: ${error.message}`)
        : error;
    };
    imported.push(await readImportedJob(database, tenantId, set).catch(locate));
  }

  const writer = await ResultWriter.prepare(
    database,
    tenantId,
    imported.flatMap(({ results }) => results),
  );
  await database.transaction(async (transaction) => {
    const revision = await nextResultRevision(transaction, tenantId);
    const where = { tenantId, name: { in: sets.map(({ name }) => name) } };
    const rival = await transaction.prisma.payrunJob.findFirst({ where, select: { name: true } });
    if (rival) throw new ApiError(409, `The tenant already has a job named ${quote(rival.name)}`);

    const caseRevision = await currentCaseRevision(transaction, tenantId);
    const jobs = await jobTable.insert(
      transaction,
      imported.map(({ job, results }) => ({ ...job, results })),
      () => ({ tenantId, caseRevision }),
    );
    await writer.write(transaction, jobs);
    await transaction.prisma.jobStatusChange.createMany({
      data: jobs.map(({ id, jobStatus, createdUserId }) => ({
        jobId: id,
        revision,
        jobStatus,
        userId: createdUserId,
        reason: 'Imported',
        created: now().ticks,
      })),
    });
  });
  return sets.length;
}
