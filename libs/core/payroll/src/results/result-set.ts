import type { PayrollResultSet, PayrunJobHead } from '@wagewright/contracts';
import type { NewResult } from './result-content';
import { unpackResultSet } from './unpack-result-set';

interface Named {
  readonly id: number;
  readonly name: string;
}

/** The objects that a result set names. */
export interface ResultOwners {
  readonly tenant: { readonly id: number };
  readonly division: Named;
  readonly payroll: Named;
  readonly payrun: Named;
  readonly employee: { readonly id: number; readonly identifier: string };
}

/** A result that does not come from the database, such as a preview's, in the form that the API gives. */
export function toResultSet(
  job: PayrunJobHead,
  { tenant, division, payroll, payrun, employee }: ResultOwners,
  { id, created, content }: Omit<NewResult, 'employeeId'> & { readonly id: number },
): PayrollResultSet {
  const { periodName, periodStart, periodEnd, cycleName, cycleStart, cycleEnd } = job;
  const head = {
    ...{ periodName, periodStart, periodEnd, cycleName, cycleStart, cycleEnd },
    id,
    status: 'Active' as const,
    created,
    updated: created,
    tenantId: tenant.id,
    forecast: job.forecast,
    payrollId: payroll.id,
    payrollName: payroll.name,
    payrunId: payrun.id,
    payrunName: payrun.name,
    payrunJobId: job.id,
    payrunJobName: job.name,
    parentJobId: job.parentJobId,
    employeeId: employee.id,
    employeeIdentifier: employee.identifier,
    divisionId: division.id,
    divisionName: division.name,
  };
  return unpackResultSet(head, content);
}
