import type { PayrunJobHead } from '@wagewright/contracts';
import {
  type BatchOutcome,
  type Employee,
  type EmployeeOutcome,
  fromTickPeriod,
  jobCalendarOf,
  type JobFacts,
  type ResultLayout,
} from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { type NewResult, withLayout } from '../results/result-content';
import { jobDates, resultsCreatedAt } from './job-record';

export type CalculatedEmployee = EmployeeOutcome & { readonly employee: Employee };

export interface EmployeeFailure {
  readonly employeeIdentifier: string;
  readonly message: string;
}

/** What is kept of a calculated batch. */
export interface BatchRecords {
  readonly results: NewResult[];
  /** Each recalculated period of each employee is a job of its own, with one result. */
  readonly retroJobs: (PayrunJobHead & { results: NewResult[] })[];
  readonly failures: EmployeeFailure[];
}

export function pairWithEmployees(employees: readonly Employee[], outcome: BatchOutcome): CalculatedEmployee[] {
  return outcome.employees.flatMap((calculated, index) => {
    const employee = employees[index];
    return employee ? { ...calculated, employee } : [];
  });
}

export function recordsOfBatch(
  head: PayrunJobHead,
  facts: JobFacts,
  calculated: readonly CalculatedEmployee[],
  layouts: readonly ResultLayout[],
  ended: Instant,
): BatchRecords {
  const calendar = jobCalendarOf(facts);
  const created = resultsCreatedAt(head);
  return {
    results: calculated
      .filter(({ status }) => status === 'calculated')
      .map(({ employee, results }) => ({ employeeId: employee.id, created, content: withLayout(results, layouts) })),
    retroJobs: calculated.flatMap(({ employee, retro }) =>
      retro.map(({ period, results }) => ({
        ...head,
        ...jobDates(calendar, fromTickPeriod(period)),
        parentJobId: head.id,
        employeeId: employee.id,
        jobStatus: 'Complete' as const,
        jobResult: 'Incremental' as const,
        retroPayMode: 'None' as const,
        totalEmployeeCount: 1,
        processedEmployeeCount: 1,
        jobEnd: ended,
        warnings: [],
        results: [{ employeeId: employee.id, created, content: withLayout(results, layouts) }],
      })),
    ),
    failures: calculated
      .filter(({ status }) => status === 'failed')
      .map(({ employee, error }) => ({ employeeIdentifier: employee.identifier, message: error ?? '' })),
  };
}
