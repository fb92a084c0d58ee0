import { describeFailures } from '@wagewright/contracts';
import { compareNames } from '@wagewright/engine';
import type { EmployeeFailure } from './batch-records';

export const NOBODY_CHOSEN = "The payrun's employee available function chose nobody";

export function describeSuccess(employeeCount: number): string {
  return `Calculated ${employeeCount} ${employeeCount === 1 ? 'employee' : 'employees'}`;
}

/** The messages of a job that has failed. `count` is the number of all failures, of which some may not be listed. */
export function describeAbort(
  reason: string | null,
  failures: readonly EmployeeFailure[],
  count = failures.length,
): { message: string; errorMessage: string } {
  const sorted = failures.toSorted((left, right) => compareNames(left.employeeIdentifier, right.employeeIdentifier));
  const lines = describeFailures(sorted);
  if (count > failures.length) lines.push(`${count - failures.length} more employees failed.`);
  if (reason !== null) lines.unshift(reason);
  const message = reason === null && count > 1 ? `${count} employees failed. ${lines[0]}` : (lines[0] ?? '');
  return { message, errorMessage: lines.join('\n') };
}
