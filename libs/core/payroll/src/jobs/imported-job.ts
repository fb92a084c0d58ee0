import { ApiError, type Employee, type PayrunJobHead, type PayrunJobSet } from '@wagewright/contracts';
import { fromTicks } from '@wagewright/engine';
import { Instant, quote } from '@wagewright/values';
import { packResultSet } from '../results/pack-result-set';
import type { NewResult } from '../results/result-content';
import { tryJobCalendar } from './job-calendar';
import type { JobContext } from './job-draft';
import { jobDates, untouchedJob } from './job-record';

export interface ImportedJob {
  readonly job: PayrunJobHead;
  readonly results: readonly NewResult[];
}

export function checkImportedStatus(set: PayrunJobSet): void {
  if (set.jobStatus !== 'Complete' && set.jobStatus !== 'Forecast')
    throw new ApiError(422, `Its status is ${set.jobStatus}, not Complete or Forecast`);
}

/** The record and the packed results of a job that was calculated elsewhere. */
export function importedJob(
  set: PayrunJobSet,
  { surroundings, payrun, user, traceId }: JobContext,
  employeesByIdentifier: ReadonlyMap<string, Employee>,
): ImportedJob {
  const clock = fromTicks(surroundings.now);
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
    ...untouchedJob(clock, traceId),
    ...jobDates(calendar, period),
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
    payrollId: surroundings.payroll.id,
    divisionId: surroundings.division.id,
    createdUserId: user.id,
    totalEmployeeCount: resultSets.length,
    processedEmployeeCount: resultSets.length,
  };

  // Without a date, results count as known at their period's end, so that any later period sees them.
  const created = Instant.min(set.evaluationDate?.addTicks(-1n) ?? period.end, clock);
  const employees = new Map(employeesByIdentifier);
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
