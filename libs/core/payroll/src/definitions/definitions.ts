import type {
  Case,
  CaseField,
  CaseRelation,
  Collector,
  CommonFields,
  Lookup,
  Payroll,
  PayrollLayer,
  Payrun,
  Regulation,
  Script,
  WageType,
} from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';

/** One version of a regulation with its objects, each list in the order of creation. */
export interface RegulationDefinitions extends Regulation {
  readonly scripts: readonly Script[];
  readonly cases: readonly (Case & { readonly fields: readonly CaseField[] })[];
  readonly caseRelations: readonly CaseRelation[];
  readonly wageTypes: readonly WageType[];
  readonly collectors: readonly Collector[];
  /** A lookup's rows stay outside the plan, which names them by their hash. */
  readonly lookups: readonly (Lookup & { readonly rowsHash: string })[];
}

/** All that a plan is compiled from, wherever it was kept. */
export interface PayrollDefinitions {
  readonly payroll: Payroll;
  readonly layers: readonly PayrollLayer[];
  /** The versions of the layers' regulations that the payroll may use: its tenant's own, and those shared with it. */
  readonly regulations: readonly RegulationDefinitions[];
  /** Null for a plan that only checks case changes. */
  readonly payrun: Payrun | null;
  /** Definitions that were created after it are left out. */
  readonly evaluationDate: Instant;
}

/** Whether a definition counts at an evaluation date: it is active, and had been created by then. */
export function isInForce({ status, created }: CommonFields, evaluationDate: Instant): boolean {
  return status === 'Active' && !created?.isAfter(evaluationDate);
}
