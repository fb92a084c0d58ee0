import type { Decimal } from '@wagewright/values';
import type { CaseChangeScope, CaseRelationScope, CaseScope } from './case-scopes';
import type { PayrollScope } from './payroll-scope';
import type { CollectorScope, PayrunEndScope, PayrunScope, WageTypeFacts, WageTypeScope } from './payrun-scopes';
import type { ReportRuleScope } from './report-scope';

/** All that one call of a rule can reach. It is valid only during that call. */
export type RuleScope =
  | PayrunRuleScope
  | PayrunEndRuleScope
  | WageTypeAvailableRuleScope
  | WageTypeRuleScope
  | CollectorRuleScope
  | CaseAvailableRuleScope
  | CaseChangeRuleScope
  | CaseRelationRuleScope
  | ReportRuleScope;

interface InPayroll {
  readonly payroll: PayrollScope;
}

interface InPayrun extends InPayroll {
  readonly payrun: PayrunScope;
}

/** Payrun start, and employee available, start and end. */
export interface PayrunRuleScope extends InPayrun {
  readonly kind: 'payrun';
}

export interface PayrunEndRuleScope extends InPayrun {
  readonly kind: 'payrunEnd';
  readonly end: PayrunEndScope;
}

export interface WageTypeAvailableRuleScope extends InPayrun {
  readonly kind: 'wageTypeAvailable';
  readonly wageType: WageTypeFacts;
}

/** Wage type value and result. */
export interface WageTypeRuleScope extends InPayrun {
  readonly kind: 'wageType';
  readonly wageType: WageTypeScope;
}

/** Collector start, apply and end. */
export interface CollectorRuleScope extends InPayrun {
  readonly kind: 'collector';
  readonly collector: CollectorScope;
}

export interface CaseAvailableRuleScope extends InPayroll {
  readonly kind: 'caseAvailable';
  readonly case: CaseScope;
}

/** Case build and validate. */
export interface CaseChangeRuleScope extends InPayroll {
  readonly kind: 'caseChange';
  readonly change: CaseChangeScope;
}

/** Case relation build and validate. */
export interface CaseRelationRuleScope extends InPayroll {
  readonly kind: 'caseRelation';
  readonly relation: CaseRelationScope;
}

/**
 * Runs the rules of one plan, whatever their notation. A `ruleId` is an index into `Plan.rules`.
 *
 * A failing rule throws an `Error` whose message gives the line and the cause; the engine adds the rule's place and
 * function. Scopes refuse bad calls with a `ValueError`. The engine remembers host errors and broken limits itself,
 * so a rule that catches one gains nothing.
 */
export interface RuleRunner {
  /**
   * Forgets all script state, such as static fields. It is called before each employee, each retro period and
   * second pass of an employee, each case change, and the payrun's start and end.
   */
  resetState(): void;
  /** Available, start, build and validate functions. Null gives no opinion. */
  decide(ruleId: number, scope: RuleScope): boolean | null;
  /** Wage type value and collector apply. Null is no value. */
  calculate(ruleId: number, scope: RuleScope): Decimal | null;
  /** Functions whose answer is ignored. */
  perform(ruleId: number, scope: RuleScope): void;
}
