import type { JobFailure, MissingFact } from './subjects/job-findings';

type Failure = Omit<JobFailure, 'id'>;

/** Each missing fact once, with all employees who lack it. */
export function groupMissingFacts(failures: readonly Failure[]): MissingFact[] {
  const pairs = failures.flatMap(({ employeeIdentifier, missingFacts }) =>
    missingFacts.map((message) => ({ message, employeeIdentifier })),
  );
  return Array.from(
    Map.groupBy(pairs, ({ message }) => message),
    ([message, own]) => ({ message, employeeIdentifiers: own.map(({ employeeIdentifier }) => employeeIdentifier) }),
  );
}

/** A line for each missing fact, and then one for each employee who has failed for another cause. */
export function describeFailures(failures: readonly Failure[]): string[] {
  const line = (identifiers: readonly string[], message: string): string =>
    `${identifiers.length === 1 ? 'Employee' : 'Employees'} ${identifiers.join(', ')}: ${message}`;
  return [
    ...groupMissingFacts(failures).map(({ employeeIdentifiers, message }) => line(employeeIdentifiers, message)),
    ...failures
      .filter(({ missingFacts }) => missingFacts.length === 0)
      .map(({ employeeIdentifier, message }) => line([employeeIdentifier], message)),
  ];
}
