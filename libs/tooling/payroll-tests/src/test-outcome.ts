import type { ExpectedResults, PayrollResultSet } from '@wagewright/contracts';

export interface TestOutcome {
  readonly comparedCount: number;
  /** The test has passed if there are none. */
  readonly failures: readonly string[];
  readonly notes: readonly string[];
  readonly passes?: readonly string[];
  /** Tests that cannot run here. They are neither passed nor failed. */
  readonly skipped?: readonly string[];
  /** What was paid, under the names that the file gives its employees. */
  readonly actual?: readonly ActualResults[];
  /** The file, or one that it names, could not be read. */
  readonly isUnreadable?: boolean;
}

export interface ActualResults {
  readonly tenantIdentifier: string;
  readonly results: PayrollResultSet & Pick<ExpectedResults, 'retroPeriodStart'>;
}
