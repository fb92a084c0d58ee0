import type { Period } from '@wagewright/values';
import type { Proration } from '../case-values/proration';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import type { Directory } from '../derivation/directory';
import type { Trace } from '../explain/trace';
import type { WarningCode } from '../model';
import type { Journal } from './journal';
import type { Task } from './task';

/** What the readers of case values and lookups need to know of the running rule. */
export interface ReaderContext {
  readonly task: Task;
  readonly payroll: DerivedPayroll;
  readonly period: Period;
  readonly proration: Proration;
  readonly derivedCulture: string;
  readonly journal: Journal;
  readonly trace: Trace | null;
  /** Unlike the journal's `warn`, this names the running rule. */
  warn(code: WarningCode, message: string): void;
  find<Item extends { readonly name: string }>(directory: Directory<Item>, name: string): Item | undefined;
}
