import type { Instant } from '@wagewright/values';
import type { ReportQuestion, ReportState, TextDataSet, TextTable } from '../model';
import type { PayrollScope } from './payroll-scope';

export interface ReportScope {
  readonly name: string;
  readonly state: ReportState;
  /** As it was before the end function. */
  readonly dataSet: TextDataSet | null;
  /** Set by a function that works on the data set. It is called when the function has ended. */
  readDataSet: (() => TextDataSet) | null;
  query(question: ReportQuestion): TextTable[];
  addLog(message: string, key: string | null, reportDate: Instant | null): void;
}

/** Report build, start and end. Its `payroll` has no period, case values or lookups. */
export interface ReportRuleScope {
  readonly kind: 'report';
  readonly payroll: PayrollScope;
  readonly report: ReportScope;
}
