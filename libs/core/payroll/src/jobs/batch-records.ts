import type { OpenCorrection, PayrunJobHead } from '@wagewright/contracts';
import {
  type BatchOutcome,
  type Employee,
  type EmployeeOutcome,
  fromTickPeriod,
  fromTicks,
  jobCalendarOf,
  type JobFacts,
  type ResultLayout,
} from '@wagewright/engine';
import { Decimal, type Instant } from '@wagewright/values';
import { type NewResult, withLayout } from '../results/result-content';
import { jobDates, resultsCreatedAt } from './job-record';

export type CalculatedEmployee = EmployeeOutcome & { readonly employee: Employee };

export interface EmployeeFailure {
  readonly employeeIdentifier: string;
  readonly message: string;
  readonly missingFacts: string[];
}

/** What is kept of a calculated batch. */
export interface BatchRecords {
  readonly results: NewResult[];
  /** Each recalculated period of each employee is a job of its own, with one result. */
  readonly retroJobs: (PayrunJobHead & { results: NewResult[] })[];
  readonly failures: EmployeeFailure[];
  readonly openCorrections: OpenCorrection[];
}

export function pairWithEmployees(employees: readonly Employee[], outcome: BatchOutcome): CalculatedEmployee[] {
  return outcome.employees.flatMap((calculated, index) => {
    const employee = employees[index];
    return employee ? { ...calculated, employee } : [];
  });
}

export function listOpenCorrections({ employee, openCorrections }: CalculatedEmployee): OpenCorrection[] {
  return openCorrections.map(({ period, wageTypeNumber, wageTypeName, amount, cause }) => ({
    id: 0,
    employeeId: employee.id,
    employeeIdentifier: employee.identifier,
    periodStart: fromTicks(period.start),
    periodEnd: fromTicks(period.end),
    wageTypeNumber: Decimal.parse(wageTypeNumber),
    wageTypeName,
    amount: Decimal.parse(amount).normalized(),
    cause,
  }));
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
        retroFrom: null,
        offCycle: false,
        offCycleWageTypes: [],
        totalEmployeeCount: 1,
        processedEmployeeCount: 1,
        jobEnd: ended,
        warnings: [],
        results: [{ employeeId: employee.id, created, content: withLayout(results, layouts) }],
      })),
    ),
    failures: calculated
      .filter(({ status }) => status === 'failed')
      .map(({ employee, error, missingFacts }) => ({
        employeeIdentifier: employee.identifier,
        message: error ?? '',
        missingFacts: [...missingFacts],
      })),
    openCorrections: calculated.flatMap(listOpenCorrections),
  };
}
